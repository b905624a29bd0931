examples:
  - name: a hull with a panel in each main zone
    given:
      vessel: {length_hull: 8, length_waterline: 7.2}
      materials: [{id: hull, kind: steel}]
      panels:
        - {id: B, zone: bottom, x: 4, short_side: 60, thickness: 4, material: hull}
        - {id: S, zone: side, x: -0.8, short_side: 400}
        - {id: D, zone: deck, x: 8, short_side: 400}
    expect:
      panels/B: {doubt:too_thick: false, doubt:all_panels_narrow: false}
      panels/S: {doubt:aft_of_hull: false}
      panels/D: {doubt:forward_of_hull: false}
      qualification:zones_without_panels: false
    basis: model-computed

  - name: a panel aft of the hull
    like: a hull with a panel in each main zone
    given:
      panels/B: {x: -1.2}
    expect: {panels/B: {doubt:aft_of_hull: true}}
    basis: model-computed

  - name: a panel forward of the hull
    like: a hull with a panel in each main zone
    given:
      panels/B: {x: 9}
    expect: {panels/B: {doubt:forward_of_hull: true}}
    basis: model-computed

  - name: steel of 40 mm
    like: a hull with a panel in each main zone
    given:
      panels/B: {thickness: 40}
    expect: {panels/B: {doubt:too_thick: true}}
    basis: model-computed

  - name: a keel plate may be that thick, but is not the bottom
    like: steel of 40 mm
    given:
      panels/B: {zone: keel}
    expect: {panels/B: {doubt:too_thick: false}, qualification:zones_without_panels: true}
    basis: model-computed

  - name: sides in cm
    like: a hull with a panel in each main zone
    given:
      panels: {short_side: 40}
    expect: {panels/B: {doubt:all_panels_narrow: true}}
    basis: model-computed

  - name: an open boat needs no deck
    like: a hull with a panel in each main zone
    given:
      vessel: {decking: open}
      panels/D: {zone: side}
    expect: {qualification:zones_without_panels: false}
    basis: model-computed

  - name: a speed of 0
    like: a hull with a panel in each main zone
    given: {speed: 0}
    expect: {doubt:no_speed: true}
    basis: model-computed
