examples:
  - name: a pontoon with a crew
    like: a coaster
    given: {stability_criteria: pontoon, crew: 7}
    expect: {doubt:manned_pontoon: true, doubt:powered_pontoon: false, qualification:alternative_criteria: true}
    basis: model-computed

  - name: a pontoon with an engine
    like: a coaster
    given: {stability_criteria: pontoon, power: 900}
    expect: {doubt:powered_pontoon: true, doubt:manned_pontoon: false}
    basis: model-computed

  - name: a ferry with no passengers and no speed
    like: a coaster
    given: {ship_type: passenger, passengers: 0, speed: 0}
    expect: {doubt:no_passengers: true, doubt:no_speed: true}
    basis: model-computed

  - name: a service speed far under her speed
    like: a coaster
    given: {ship_type: passenger, speed: 18, service_speed: 7}
    expect: {doubt:slow_service: true}
    basis: model-computed

  - name: figures for crowding, and no passengers
    like: a coaster
    given: {crowding_lever: 4, crowding_moment: 100}
    expect: {doubt:crowding_lever_unused: true, doubt:crowding_moment_unused: true}
    basis: model-computed

  - name: a crowding moment under that of the passengers
    like: a coaster
    given: {passengers: 400, crowding_lever: 4, crowding_moment: 100}
    expect: {doubt:small_crowding_moment: true}
    basis: model-computed

  - name: bilge keels in square feet
    like: a coaster
    given: {bilge_keel_area: 215}
    expect: {doubt:large_keels: true}
    basis: model-computed

  - name: the windage of the deckhouse alone
    like: a coaster
    given: {windage_area: 90}
    expect: {doubt:windage_under_hull_side: true}
    basis: model-computed

  - name: a windage lever from the waterline
    like: a coaster
    given: {windage_lever: 3.5}
    expect: {doubt:low_windage_lever: true}
    basis: model-computed

  - name: a centre of windage below half the freeboard
    like: a coaster
    given: {windage_height: 0.6}
    expect: {doubt:low_windage_height: true}
    basis: model-computed

  - name: a deck edge angle from a lighter draught
    like: a coaster
    given: {conditions/laden: {draught: 6, deck_edge_angle: 17}}
    expect: {doubt:late_deck_edge: true}
    basis: model-computed

  - name: a fine block coefficient that decides nothing
    like: a coaster
    given: {vessel: {block_coefficient: 0.45}}
    expect: {doubt:fine_block: false}
    basis: model-computed

  - name: a fine block coefficient that decides the weather criterion
    like: a fine block coefficient that decides nothing
    given: {flooding_angle: 27}
    expect: {check:weather_energy: pass, doubt:fine_block: true}
    basis: model-computed

  - name: a containership with her two coefficients swapped
    like: a containership with no coamings takes her plain depth
    given: {vessel: {block_coefficient: 0.8}, waterplane_coefficient: 0.7}
    expect: {doubt:full_block: true, doubt:waterplane_under_block: true}
    basis: model-computed

  - name: a roll beyond vanishing stability
    given:
      vessel: {ship_type: cargo, length_rule: 80, length_waterline: 82, beam: 13, depth: 7}
      conditions:
        - {id: departure, displacement: 3800, draught: 5, vcg: 4.6, gm: 1, windage_area: 200, windage_lever: 5}
      gz_curves:
        - {condition: departure, heel: 5, gz: 0.08}
        - {condition: departure, heel: 10, gz: 0.1}
        - {condition: departure, heel: 15, gz: 0}
        - {condition: departure, heel: 20, gz: -0.15}
        - {condition: departure, heel: 30, gz: -0.5}
    expect: {doubt:capsizes_to_windward: true, qualification:no_flooding_angle: true}
    basis: model-computed

  - name: reliefs that a pass names
    like: a coaster
    given: {voluntary_stability_criteria: true, wind_pressure: 300, survives_flooding: true}
    expect: {
      qualification:voluntary: true, qualification:lower_wind_pressure: true,
      qualification:survives_flooding: true, qualification:no_deck_edge_angle: true}
    basis: model-computed

  - name: the timber criteria are named
    like: a coaster
    given: {timber_deck_cargo: true}
    expect: {qualification:timber_criteria: true}
    basis: model-computed

  - name: an approved GM is named
    like: a coaster
    given: {ship_type: fishing, approved_minimum_gm: 0.2}
    expect: {qualification:lower_gm: true}
    basis: model-computed

  - name: a shallow ship lies outside the range of the roll formula
    like: a coaster
    given: {conditions/laden: {draught: 3.5}}
    expect: {qualification:roll_out_of_range: true}
    basis: model-computed
