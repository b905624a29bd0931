examples:
  - name: a negative GM that no check reads
    like: an open skiff of option 5
    given:
      conditions/light: {gm: -0.15}
    expect:
      conditions/light: {doubt:negative_gm: true}
    verdict: incomplete
    basis: model-computed

  - name: an engine of no power
    like: an open skiff of option 5
    given:
      vessel: {stability_option_under_6m: 3, power: 0, capsize_recovery_test_passed: true,
               flotation_elements_comply: true}
    expect:
      doubt:engine_without_power: true
      conditions/offset: {qualification:offset_load_waived: true}
    verdict: incomplete
    basis: model-computed

  - name: power with no engine
    like: an open skiff of option 5
    given:
      vessel: {engine_installation: none, power: 20}
    expect: {doubt:power_without_engine: true}
    verdict: incomplete
    basis: model-computed

  - name: a failed starting test on a boat said to be inboard
    like: an open skiff of option 5
    given:
      vessel: {starting_freeboard: 0.05}
    expect: {doubt:starting_freeboard_unread: true}
    verdict: incomplete
    basis: model-computed

  - name: a light craft that is heavier than a condition
    like: an open skiff of option 5
    given:
      vessel: {light_craft_mass: 1}
    expect: {doubt:light_craft_over_a_condition: true}
    verdict: incomplete
    basis: model-computed

  - name: a waived height test is named
    like: a swamped test at 133 % of the load waives the height
    expect: {qualification:height_waived: true}
    basis: model-computed

  - name: a transom that passes by its lower height
    like: an open skiff of option 5
    given:
      vessel: {stability_option_under_6m: 1, engine_installation: outboard}
      openings: {at_outboard_mount: true, distance_from_bow: 5.4, height_above_waterline: 0.3}
    expect: {qualification:lower_height_claimed: true}
    basis: model-computed

  - name: one small vent stands for all the openings
    like: an open skiff of option 5
    given:
      openings: {area: 0.01}
    expect: {qualification:listed_areas_only: true}
    verdict: pass
    basis: model-computed

  - name: a wind heel far under that of GM
    like: an open skiff of option 5
    given:
      vessel: {length_waterline: 5}
      conditions/light: {gm: 0.1, draught: 0.2}
    expect:
      conditions/light: {phi_W_expected: 19.019, doubt:wind_heel_understated: true}
    verdict: incomplete
    basis: model-computed

  - name: a wind heel that even the windage area alone contradicts
    like: an open skiff of option 5
    given:
      conditions/light: {gm: 0.05}
    expect:
      conditions/light: {phi_W_expected: 23.901, doubt:wind_heel_understated: true}
    verdict: incomplete
    basis: model-computed

  - name: a failed wind test, with too little windage for it to count
    like: an open skiff of option 5
    given:
      conditions/light: {windage_area: 4, wind_heel: 20}
    expect:
      conditions/light: {doubt:wind_heel_untested: true}
    verdict: incomplete
    basis: model-computed
