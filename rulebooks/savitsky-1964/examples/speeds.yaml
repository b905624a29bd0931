examples:
  - name: a 6 t launch at 28 knots
    given:
      displacement: 6
      beam_chine: 2.8
      deadrise: 14
      lcg: 3.4
      length_waterline: 9.5
      propulsive_efficiency: 0.55
      power: 400
      speeds: [{speed: 28}]
    expect:
      a: 0
      C_v: 2.74842
      C_L0: 0.0924017
      lambda: 1.77906
      tau: 4.19594
      R_T: 8.24707
      P_B: 215.99
      L_k: 6.49586
      L_c: 3.46688
      tau_crit: 4.85866
      check:porpoising: pass
      check:power: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: the mean deadrise wins
    like: a 6 t launch at 28 knots
    given: {deadrise_mean: 19}
    expect: {C_L0: 0.101993, tau: 4.5901, R_T: 8.76069, tau_crit: 5.23203}
    tolerance: 0.001 %
    basis: model-computed

  - name: without an offset the thrust angle and the height of the centre are not read
    like: a 6 t launch at 28 knots
    given: {thrust_angle: 10, vcg: 1.5}
    expect: {lambda: 1.77906, tau: 4.19594, R_T: 8.24707}
    tolerance: 0.001 %
    basis: model-computed

  - name: an inclined shaft
    like: a 6 t launch at 28 knots
    given: {thrust_line_offset: 0.4, thrust_angle: 8, vcg: 0.9}
    expect: {lambda: 1.77416, tau: 4.20459, R_T: 8.24614}
    tolerance: 0.001 %
    basis: model-computed

  - name: a deep V at high speed runs with dry chines
    like: a 6 t launch at 28 knots
    given: {deadrise: 30, displacement: 2.5, lcg: 2, speeds: [{speed: 60}]}
    expect: {L_k: 8.96849, L_c: 0, tau_crit: missing, check:porpoising: out_of_scope}
    tolerance: 0.001 %
    basis: model-computed

  - name: a thrust line so high that the hull finds no balance
    like: a 6 t launch at 28 knots
    given: {thrust_line_offset: -12, vcg: 0.9, speeds: [{speed: 45}]}
    expect:
      C_v: 4.4171
      tau: missing
      R_T: missing
      x_porpoising: missing
      check:planing: out_of_scope
      check:power: out_of_scope
    tolerance: 0.001 %
    basis: model-computed

  - name: a missing height of the centre is not a lack of balance
    like: a 6 t launch at 28 knots
    given: {thrust_line_offset: 0.4}
    expect: {lambda: missing, check:planing: pass, check:trim_range: incomplete}
    tolerance: 0.001 %
    basis: model-computed
