# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a houseboat
    given:
      ship_type: recreational
      engine_installation: outboard
      hull_shape: barge
      length_hull: 40 ft
      beam_hull: 14 ft
      depth_overall: 3 ft
      deck_structure_length: 32 ft
      deck_structure_breadth: 12 ft
      deck_structure_height: 7.5 ft
    expect: {GRT: 42, doubt:structure_without_height: false, qualification:no_deck_structure: false}
    basis: model-computed

  - name: a house with two of its dimensions has no tonnage
    like: a houseboat
    given: {deck_structure_height: missing}
    expect: {T_structure: missing, GRT: missing}
    basis: model-computed

  - name: a house with no length
    like: a houseboat
    given: {deck_structure_length: 0}
    expect: {doubt:structure_without_length: true}
    basis: model-computed

  - name: a house with no breadth
    like: a houseboat
    given: {deck_structure_breadth: 0}
    expect: {doubt:structure_without_breadth: true}
    basis: model-computed

  - name: a house with no height
    like: a houseboat
    given: {deck_structure_height: 0}
    expect: {doubt:structure_without_height: true}
    basis: model-computed

  - name: three zeros say that there is no house
    like: a houseboat
    given: {deck_structure_length: 0, deck_structure_breadth: 0, deck_structure_height: 0}
    expect: {doubt:structure_without_height: false, qualification:no_deck_structure: false}
    basis: model-computed

  - name: no house is given
    like: each dimension is rounded to a tenth of a foot, halves upward
    expect: {qualification:no_deck_structure: true}
    basis: model-computed

  - name: a ship as wide as it is long
    like: a houseboat
    given: {hull_shape: ship, beam_hull: 38 ft}
    expect: {doubt:as_wide_as_long: true}
    basis: model-computed

  - name: a square barge
    like: a houseboat
    given: {beam_hull: 38 ft}
    expect: {doubt:as_wide_as_long: false}
    basis: model-computed

  - name: one hull of a catamaran
    like: a houseboat
    given: {hulls: [{length_hull: 40 ft, beam_hull: 4 ft, depth_overall: 3 ft}]}
    expect: {doubt:hulls_left_out: true}
    basis: model-computed

  - name: a catamaran with no table of hulls
    like: a houseboat
    given: {hull_count: 2}
    expect: {qualification:multihull_as_one_hull: true, doubt:hulls_left_out: false}
    basis: model-computed

  - name: power with no engine
    like: a houseboat
    given: {engine_installation: none, power: 60}
    expect: {doubt:power_without_engine: true}
    basis: model-computed

  - name: a sailing boat of 400 kW
    like: a houseboat
    given: {propulsion: sail, power: 400}
    expect: {doubt:sail_with_motor_power: true}
    basis: model-computed

  - name: a motor sailer
    like: a houseboat
    given: {propulsion: sail, power: 100}
    expect: {doubt:sail_with_motor_power: false}
    basis: model-computed
