examples:
  - name: a sound freighter
    like: a flush-decked ship of 80 m
    given: {waterplane_coefficient_forward: 0.84, depth_bow: 9.5, bow_projected_area: 40}
    verdict: pass
    basis: model-computed

  - name: type A for a ship that is no tanker
    like: a sound freighter
    given: {freeboard_type: A, tanker: false}
    expect: {doubt:type_a_not_tanker: true}
    basis: model-computed

  - name: type A with no word of the cargo
    like: a sound freighter
    given: {freeboard_type: A}
    expect: {doubt:type_a_not_tanker: false, qualification:type_a_on_trust: true}
    basis: model-computed

  - name: type A for a trawler
    like: a sound freighter
    given: {freeboard_type: A, ship_type: fishing, voluntary_load_line: true}
    expect: {doubt:type_a_not_cargo: true, qualification:guidance_only: true}
    basis: model-computed

  - name: a passenger ship as a tanker
    like: a sound freighter
    given: {ship_type: passenger, tanker: true}
    expect: {doubt:tanker_not_cargo: true, qualification:tanker_of_type_b: true}
    basis: model-computed

  - name: an open ship
    like: a sound freighter
    given: {decking: open}
    expect: {doubt:not_decked: true}
    basis: model-computed

  - name: a reduced freeboard
    like: a sound freighter
    given: {freeboard_type: B-60, length_rule: 120}
    expect: {qualification:damage_stability: true}
    basis: model-computed

  - name: the original edition
    like: a sound freighter
    given: {load_line_edition: original}
    expect: {qualification:original_edition: true}
    basis: model-computed

  - name: a length well under that between perpendiculars
    like: a sound freighter
    given: {length_pp: 98}
    expect: {doubt:short_length: true}
    basis: model-computed

  - name: a block coefficient under the design one
    like: a sound freighter
    given: {block_coefficient: 0.85}
    expect: {doubt:two_block_coefficients: true}
    basis: model-computed

  - name: a block coefficient under that of the displacement
    like: a sound freighter
    given: {beam: 13, displacement: 4600}
    expect: {doubt:block_against_displacement: true}
    basis: model-computed

  - name: a draught with its decimal mark out of place
    like: a sound freighter
    given: {draught: 0.49}
    expect: {doubt:light_draught: true}
    basis: model-computed

  - name: a displacement over that of the summer draught
    like: a sound freighter
    given: {displacement: 4200, displacement_summer: 3900}
    expect: {doubt:heavier_than_summer: true}
    basis: model-computed

  - name: a loading condition deeper than the draught checked
    like: a sound freighter
    given:
      conditions: [{id: full, draught: 5.4}, {id: ballast}]
    expect: {doubt:deeper_condition: true}
    basis: model-computed

  - name: freeboards less than depth less draught
    like: a sound freighter
    given: {freeboard_amidships: 1.2, least_freeboard: 1.1}
    expect: {doubt:lower_amidships: true, doubt:lower_elsewhere: true}
    basis: model-computed

  - name: a ship that is deeper forward
    like: a sound freighter
    given: {deepest_draught_forward: 5.5}
    expect: {doubt:deeper_forward: true}
    basis: model-computed

  - name: sheer ordinates in the wrong order
    like: a sound freighter
    given:
      vessel: {sheer_aft_perpendicular: 0.1, sheer_aft_sixth: 0.4, sheer_aft_third: 0.9, sheer_forward_perpendicular:
          0.2, sheer_forward_sixth: 0.8, sheer_forward_third: 1.8}
    expect: {doubt:sheer_aft_out_of_order: true, doubt:sheer_forward_out_of_order: true}
    basis: model-computed

  - name: sheer in feet
    like: a sound freighter
    given: {sheer_forward_perpendicular: 6}
    expect: {doubt:bow_under_sheer: true}
    basis: model-computed

  - name: a bow higher than its sheer explains
    like: a sound freighter
    given: {sheer_forward_perpendicular: 1}
    expect: {doubt:bow_above_forecastle: true}
    basis: model-computed

  - name: a bow as high as its sheer and forecastle
    like: a sound freighter
    given:
      vessel: {sheer_forward_perpendicular: 1}
      superstructures: [{kind: forecastle, length: 8, height: 2}]
    expect: {doubt:bow_above_forecastle: false, qualification:bow_on_short_forecastle: false}
    basis: model-computed

  - name: a bow that relies on a short forecastle
    like: a sound freighter
    given:
      superstructures: [{kind: forecastle, length: 4, height: 2.3}]
    expect: {qualification:bow_on_short_forecastle: true}
    basis: model-computed

  - name: a bow area in square feet
    like: a sound freighter
    given: {bow_projected_area: 215}
    expect: {doubt:bow_area_too_large: true}
    basis: model-computed

  - name: a trunk that runs through the poop
    like: a sound freighter
    given:
      superstructures: [{id: poop, kind: poop, length: 20, height: 2.3}, {id: trunk, kind: trunk, length: 75, height:
          2, breadth_ratio: 0.7}]
    expect:
      doubt:cover_longer_than_ship: true
      superstructures/trunk: {qualification:trunk_on_trust: true}
    basis: model-computed

  - name: a poop's height in feet
    like: a sound freighter
    given:
      superstructures: [{kind: poop, length: 20, height: 7.5}]
    expect: {doubt:several_tiers: true}
    basis: model-computed

  - name: a row for each tier of the poop
    like: a sound freighter
    given:
      superstructures: [{id: lower, kind: poop, length: 20, height: 2.3}, {id: upper, kind: poop, length: 15, height:
          2.3}]
    expect:
      superstructures/upper: {doubt:listed_twice: true}
    basis: model-computed

  - name: a bridge that stands on the poop
    like: a sound freighter
    given:
      superstructures: [{id: poop, kind: poop, length: 20, height: 2.3}, {id: bridge, kind: bridge, x_aft: 5, length:
          12, height: 2.3}]
    expect:
      superstructures/bridge: {doubt:bridge_overlaps: true}
    basis: model-computed

  - name: a full superstructure of half the length
    like: a sound freighter
    given:
      superstructures: [{kind: full, length: 40, height: 2.3}]
    expect: {doubt:full_but_short: true}
    basis: model-computed

  - name: a deckhouse entered as a bridge
    like: a sound freighter
    given:
      superstructures: [{kind: bridge, x_aft: 30, length: 20, height: 2.3, breadth_ratio: 0.5}]
    expect: {doubt:deckhouse: true, doubt:bridge_overlaps: false}
    basis: model-computed
