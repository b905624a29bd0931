sections:
  - for: vessel
    when: steel
    reason: the hull is not of steel
    source: PE
    grade: secondary
    inputs:
      n_e: {from: engine_count, default: 1, favours: true}
      N: {from: engine_speed, unit: rpm}
      engine_mass: {from: engine_mass, unit: t, overrides: true}
      l_m: {from: engine_room_length, unit: m}
      D_p: {from: propeller_diameter, unit: m}
    values:
      W_engines:
        title: Main engines and gearboxes
        unit: t
        cases:
          - when: known(engine_mass)
            grade: convention
            formula: engine_mass
          - clause: WA 4.5.4
            source: WA
            grade: unverified
            formula: n_e * 12 * (P / n_e / N)^0.84
      W_engine_geared:
        title: One V engine with its gearbox, for comparison
        clause: Alvariño, in CE 2.9
        source: CE
        unit: t
        result: true
        formula: 6 + 6.9 * (P / n_e / 0.7457 / N)^0.96
        note: It is for medium-speed engines. For a high-speed one it gave three times the catalogue mass.
      K_r:
        title: Coefficient of the remainder
        clause: WA 4.5.5
        cases:
          - when: weight_type == "passenger"
            formula: remainder_coefficient(weight_type)
          - source: WA
            grade: unverified
            formula: remainder_coefficient(weight_type)
            reading: Watson's 0.69 for bulk and general cargo ships stands in for the types that he does not list.
      W_remainder:
        title: Remainder of the machinery
        clause: WA 4.5.5
        unit: t
        formula: K_r * P^0.7
        note: >
          It goes with the propulsion power alone, and already holds shafting, propellers, auxiliaries, piping and
          gratings. The parts below are shown but not added.
      W_machinery:
        title: Machinery
        clause: WA 4.5
        source: WA
        grade: primary
        unit: t
        formula: W_engines + W_remainder
      z_machinery:
        title: Centre of the machinery above the baseline
        clause: PE 4.1
        unit: m
        result: true
        formula: 0.17 * T + 0.36 * D
      W_fire:
        title: Fire-fighting plant, part of the remainder
        clause: PE 4.4
        unit: t
        result: true
        formula: 0.125 * (0.0046 * P + 0.0088 * l_m * B)
      W_propellers:
        title: Controllable-pitch propellers, part of the remainder
        clause: PE 4.5
        unit: t
        result: true
        formula: n_p * 0.12 * D_p^3
      W_gratings:
        title: Gratings, part of the remainder
        clause: PE 4.6
        unit: t
        result: true
        formula: 0.0282 * l_m * B
