examples:
  - name: an open skiff of option 5
    given:
      vessel: {design_category: D, stability_option_under_6m: 5, propulsion: motor, decking: open, length_hull: 5.4,
               beam_hull: 1.8, displacement: 2.5, light_craft_mass: 0.7, engine_installation: inboard,
               closing_appliances_comply: true, gunwale_load_test_passed: true, water_removal_complies: true}
      openings:
        - {height_above_waterline: 0.5, y: -0.9, area: 7, distance_from_bow: 2.7, distance_from_side: 0,
           recess_type: none}
      conditions:
        - {id: light, load_case: minimum_operating, displacement: 0.9, windage_area: 5, wind_heel: 10}
        - {id: offset, load_case: offset_load, displacement: 2.5, offset_heel: 15, offset_freeboard: 0.2}
    expect:
      h_max: missing
      h_DR: 0.402156
      phi_D_approx: 29.0546
      conditions/light: {phi_D: 29.0546, phi_W: 10, check:wind_heel: pass, check:wind_heel_flooding: pass}
      category_attained: D
    verdict: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: the heel in wind may use 70 % of the flooding angle
    like: an open skiff of option 5
    given:
      conditions/light: {flooding_angle: 14}
    expect:
      conditions/light: {check:wind_heel_flooding: fail}
    basis: model-computed

  - name: the crew heel the boat past its limit and past flooding
    like: an open skiff of option 5
    given:
      vessel: {crew_limit: 6, crew_area_breadth: 1.6}
      conditions/offset: {offset_heel: missing}
      gz_curves:
        - {condition: offset, heel: 15, gz: 0.06}
        - {condition: offset, heel: 30, gz: 0.12}
        - {condition: offset, heel: 45, gz: 0.18}
    expect:
      phi_OR: 23.8747
      conditions/offset: {phi_O: 30.4228, check:offset_heel: fail, check:offset_flooding: fail}
    tolerance: 0.001 %
    basis: model-computed

  - name: category B is out of scope
    like: an open skiff of option 5
    given: {design_category: B}
    verdict: out_of_scope
    basis: model-computed

  - name: a large sail puts a motor boat out of scope
    like: an open skiff of option 5
    given: {sail_area: 13}
    expect: {sail_ratio: 0.0705749}
    verdict: out_of_scope
    tolerance: 0.001 %
    basis: model-computed

  - name: a hatch under 0.1 m fails in category D
    like: an open skiff of option 5
    given: {hull_hatch_height: 0.09}
    expect: {check:hull_hatch_height: fail}
    basis: model-computed

  - name: a swamped test at 133 % of the load waives the height
    like: an open skiff of option 5
    given: {stability_option_under_6m: 1, swamped_load_exemption: true}
    expect: {check:openings_listed: not_applicable, check:downflooding_height: not_applicable}
    basis: model-computed

  - name: empty tables never pass
    like: an open skiff of option 5
    given: {openings: [], conditions: []}
    expect: {check:openings_listed: incomplete, check:conditions_listed: incomplete, category_attained: missing}
    basis: model-computed

  - name: tests that are declared as failed fail
    like: an open skiff of option 5
    given: {stability_option_under_6m: 6, closing_appliances_comply: false, gunwale_load_test_passed: false,
            flotation_test_passed: false, flotation_elements_comply: false, water_removal_complies: false}
    expect:
      check:closing_appliances: fail
      check:gunwale_load: fail
      check:flotation: fail
      check:flotation_elements: fail
      check:water_removal: fail
    basis: model-computed

  - name: a decked catamaran that is declared to fail
    like: an open skiff of option 5
    given: {stability_option_under_6m: 2, decking: fully_enclosed, recess_size_complies: false, hull_count: 2,
            habitable: true, inversion_requirements_met: false}
    expect: {check:recess_size: fail, check:multihull: fail}
    basis: model-computed

  - name: a habitable catamaran that is declared to comply
    like: a decked catamaran that is declared to fail
    given: {inversion_requirements_met: true}
    expect: {check:multihull: pass}
    basis: model-computed

  - name: a boat of 3 kW that recovers from a capsize
    like: an open skiff of option 5
    given: {stability_option_under_6m: 3, power: 3, capsize_recovery_test_passed: true}
    expect: {check:option: pass, check:capsize_recovery: pass}
    basis: model-computed
