# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a launch with one section by its breadths
    given:
      vessel: {length_tonnage_deck: 12, beam: 4.2}
      tonnage_sections: [{area: 1}, {id: aft, area: 4}, {id: mid, clear_depth: 1.8}, {area: 5}, {area: 0}]
      tonnage_breadths:
        - {id: top, tonnage_section: mid, clear_breadth: 4}
        - {id: middle, tonnage_section: mid, clear_breadth: 3.4}
        - {id: bottom, tonnage_section: mid, clear_breadth: 1}
    expect: {doubt:empty_section: false, doubt:half_breadths: false, qualification:nothing_above_deck: true}
    basis: model-computed

  - name: an area less than its breadths give
    like: a launch with one section by its breadths
    given: {tonnage_sections/mid: {area: 4}}
    expect: {tonnage_sections/mid: {doubt:area_under_breadths: true}}
    basis: model-computed

  - name: an area that its breadths give
    like: a launch with one section by its breadths
    given: {tonnage_sections/mid: {area: 5.6}}
    expect: {tonnage_sections/mid: {doubt:area_under_breadths: false}}
    basis: model-computed

  - name: a breadth of 0 halfway down
    like: a launch with one section by its breadths
    given: {tonnage_breadths/middle: {clear_breadth: 0}}
    expect: {tonnage_sections/mid: {doubt:empty_breadth: true}}
    basis: model-computed

  - name: a breadth of 0 at the keel
    like: a launch with one section by its breadths
    given: {tonnage_breadths/bottom: {clear_breadth: 0}}
    expect: {tonnage_sections/mid: {doubt:empty_breadth: false}}
    basis: model-computed

  - name: a section of 0 between the ends
    like: a launch with one section by its breadths
    given: {tonnage_sections/aft: {area: 0}}
    expect: {doubt:empty_section: true}
    basis: model-computed

  - name: half-breadths
    like: a launch with one section by its breadths
    given: {beam: 8}
    expect: {doubt:half_breadths: true}
    basis: model-computed

  - name: an engine room larger than the hull
    like: a launch with one section by its breadths
    given: {spaces: [{use: machinery, clear_volume: 60}]}
    expect: {doubt:spaces_beyond_hull: true}
    basis: model-computed

  - name: a fishing vessel as a tug
    like: a launch with one section by its breadths
    given: {towing_vessel: true, ship_type: fishing}
    expect: {doubt:tug_with_other_work: true}
    basis: model-computed

  - name: a space with no use
    like: a launch with one section by its breadths
    given: {spaces: [{id: store, clear_volume: 3}]}
    expect: {spaces/store: {qualification:space_without_use: true}}
    basis: model-computed

  - name: an exempt wheelhouse
    like: a launch with one section by its breadths
    given: {spaces: [{id: house, above_deck: true, exempt: true}]}
    expect: {spaces/house: {qualification:exempt_space: true}}
    basis: model-computed
