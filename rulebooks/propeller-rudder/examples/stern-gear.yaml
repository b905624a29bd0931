examples:
  - name: a single-screw coaster
    given:
      length_pp: 60
      beam: 11
      draught: 4
      block_coefficient: 0.65
      speed: 12
      power: 1200
      propeller_diameter: 2.4
      propeller_blades: 4
      blade_area_ratio: 0.6
      pitch_ratio: 0.85
      propeller_speed: 230
      shaft_immersion: 2.6
      shaft_tensile_strength: 560
      shaft_diameter: 210
      rudder_area: 4.6
      rudder_height: 2.9
      rudder_balance: 0.25
      rudder_bending_lever: 1.2
      stock_yield_strength: 280
      stock_tensile_strength: 500
      stock_diameter: 230
    expect:
      w: 0.275
      J: 0.486486
      K_T: 0.200756
      K_Q: 0.0285446
      P_open: 824.545
      area_ratio_keller: 0.547805
      tau_c: 0.19254
      d_tail: 200.974
      A_rudder_req: 4.41667
      d_stock: 223.207
      check:rudder_stock: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: the test point of the polynomials
    like: a single-screw coaster
    given:
      speed: 5 m/s
      wake_fraction: 0
      propeller_speed: 300
      propeller_diameter: 2
      pitch_ratio: 1
      blade_area_ratio: 0.7
    expect: {J: 0.5, K_T: 0.271033, K_Q: 0.0434326}
    tolerance: 0.001 %
    basis: model-computed

  - name: a propeller that turns too slowly to give thrust
    like: a single-screw coaster
    given: {propeller_speed: 100}
    expect:
      J: 1.11892
      K_T: missing
      K_Q: missing
      P_open: missing
      check:absorbed_power: out_of_scope
      check:keller: out_of_scope
      check:burrill: out_of_scope
    tolerance: 0.001 %
    basis: model-computed

  - name: a given thrust is judged outside the series too
    like: a single-screw coaster
    given: {propeller_blades: 8, propeller_thrust: 150}
    expect:
      K_T: missing
      area_ratio_keller: 0.969659
      tau_c: 0.287887
      check:absorbed_power: out_of_scope
      check:keller: fail
      check:burrill: fail
    tolerance: 0.001 %
    basis: model-computed

  - name: twin screws need a wake fraction
    like: a single-screw coaster
    given: {propeller_count: 2}
    expect: {w: missing, check:absorbed_power: incomplete}
    tolerance: 0.001 %
    basis: model-computed

  - name: a weak shaft
    like: a single-screw coaster
    given: {shaft_tensile_strength: 390}
    expect: {d_line: missing, d_tail: missing, d_tube: missing, check:propeller_shaft: out_of_scope}
    tolerance: 0.001 %
    basis: model-computed

  - name: a weak stock
    like: a single-screw coaster
    given: {stock_yield_strength: 190}
    expect: {k_stock: missing, d_stock_torsion: missing, d_stock: missing, check:rudder_stock: out_of_scope}
    tolerance: 0.001 %
    basis: model-computed

  - name: a flat_side rudder behind a nozzle
    like: a single-screw coaster
    given: {rudder_profile: flat_side, rudder_position: behind_nozzle}
    expect: {C_R_ahead: 141.145, C_R_astern: 28.8705}
    tolerance: 0.001 %
    basis: model-computed

  - name: a hollow rudder behind a nozzle
    like: a single-screw coaster
    given: {rudder_profile: hollow, rudder_position: behind_nozzle}
    expect: {C_R_ahead: 173.223, C_R_astern: 28.8705}
    tolerance: 0.001 %
    basis: model-computed

  - name: a mixed rudder behind a nozzle
    like: a single-screw coaster
    given: {rudder_profile: mixed, rudder_position: behind_nozzle}
    expect: {C_R_ahead: 155.259, C_R_astern: 28.8705}
    tolerance: 0.001 %
    basis: model-computed

  - name: a fish_tail rudder behind a nozzle
    like: a single-screw coaster
    given: {rudder_profile: fish_tail, rudder_position: behind_nozzle}
    expect: {C_R_ahead: 179.639, C_R_astern: 25.6627}
    tolerance: 0.001 %
    basis: model-computed

  - name: a high_lift rudder behind a nozzle
    like: a single-screw coaster
    given: {rudder_profile: high_lift, rudder_position: behind_nozzle}
    expect: {C_R_ahead: 218.133, C_R_astern: 41.7019}
    tolerance: 0.001 %
    basis: model-computed
