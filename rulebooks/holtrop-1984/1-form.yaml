sections:
  - for: appendages
    inputs:
      area: {from: area, unit: m^2}
      form_factor: {from: form_factor}

  - for: vessel
    source: [BH, SC]
    grade: secondary
    inputs:
      L: {from: length_waterline, unit: m}
      B: {from: beam_waterline, unit: m}
      T: {from: draught, unit: m}
      draught_forward: {from: draught_forward, unit: m, optional: true}
      displacement: {from: displacement, unit: t}
      lcb: {from: lcb, unit: m}
      C_M: {from: midship_coefficient}
      C_WP: {from: waterplane_coefficient}
      wetted_surface: {from: wetted_surface, unit: m^2, optional: true}
      entrance_half_angle: {from: entrance_half_angle, unit: deg, optional: true}
      A_T: {from: transom_area, unit: m^2, default: 0, favours: true}
      A_BT: {from: bulb_area, unit: m^2, default: 0, favours: true}
      bulb_height: {from: bulb_height, unit: m}
      stern_shape: {from: stern_shape, default: normal, favours: true}
    scope:
      - title: hulls with L/B above 2, C_P between 0.25 and 0.95, a run, and a centre of buoyancy that suits C_P
        clause: none
        grade: convention
        require: meaningful
    values:
      volume:
        title: Displaced volume
        grade: convention
        unit: m^3
        formula: displacement / rho
      C_B:
        title: Block coefficient on the waterline length
        grade: convention
        formula: volume / (L * B * T)
      C_P:
        title: Prismatic coefficient on the waterline length
        grade: convention
        formula: C_B / C_M
      lcb_percent:
        title: Centre of buoyancy forward of the middle of the waterline, in per cent of it
        clause: H82 p. 166
        formula: 100 * (lcb / L - 0.5)
      L_R:
        title: Length of the run
        clause: H84 p. 272
        unit: m
        when: 0.25 < C_P < 0.95
        reason: &meaningless the formulas have no meaning for this hull
        formula: L * (1 - C_P + 0.06 * C_P * lcb_percent / (4 * C_P - 1))
      meaningful:
        title: The formulas have a meaning for this hull
        grade: convention
        formula: L / B > 2 and 0.25 < C_P < 0.95 and L_R > 0 and 0.0225 * abs(lcb_percent) < 1 - C_P
        reading: The papers print no bounds and no top speed. These bounds are where their formulas lose their meaning.
      estimated:
        title: The hull is not known to be out of scope
        grade: convention
        formula: meaningful ?? true
      T_F:
        title: Draught forward
        grade: convention
        unit: m
        formula: draught_forward ?? T
      h_B:
        title: Height of the bulb's centre, as counted
        clause: none
        unit: m
        when: A_BT > 0
        reason: there is no bulb
        formula: min(bulb_height, 0.6 * T_F)
      C_stern:
        title: Stern coefficient
        clause: none
        formula: stern_coefficient(stern_shape)
      S:
        title: Wetted surface of the bare hull
        unit: m^2
        when: estimated
        reason: *meaningless
        cases:
          - when: known(wetted_surface)
            grade: convention
            formula: wetted_surface
          - clause: H82 section 2
            formula: >
              L * (2 * T + B) * sqrt(C_M) * (0.453 + 0.4425 * C_B - 0.2862 * C_M - 0.003467 * B / T + 0.3696 * C_WP)
              + 2.38 * A_BT / C_B
      form_factor_hull:
        title: Form factor of the hull, 1 + k1
        clause: H84 p. 272
        when: estimated
        reason: *meaningless
        formula: >
          0.93 + 0.487118 * (1 + 0.011 * C_stern) * (B / L)^1.06806 * (T / L)^0.46106 * (L / L_R)^0.121563
          * (L^3 / volume)^0.36486 * (1 - C_P)^-0.604247
      S_APP:
        title: Wetted area of the appendages
        clause: H82 p. 167
        unit: m^2
        when: estimated
        reason: *meaningless
        formula: sum_or_zero(area over appendages)
      Sk:
        title: Wetted area of the appendages, each times its form factor
        clause: H82 p. 167
        unit: m^2
        when: estimated
        reason: *meaningless
        formula: sum_or_zero(area * form_factor over appendages)
      i_E:
        title: Half angle of entrance
        unit: deg
        when: estimated
        reason: *meaningless
        cases:
          - when: known(entrance_half_angle)
            grade: convention
            formula: entrance_half_angle
          - clause: H82 p. 167
            formula: >
              1 + 89 * exp(-((L / B)^0.80856) * (1 - C_WP)^0.30484 * (1 - C_P - 0.0225 * lcb_percent)^0.6367
              * (L_R / B)^0.34574 * (100 * volume / L^3)^0.16302)

  - for: vessel
    source: CUSTOM
    grade: unverified
    checks:
      prismatic_range:
        title: Prismatic coefficient within the method's usual range
        clause: customary range
        require: 0.55 <= C_P <= 0.85
      length_beam_range:
        title: Length over beam within the method's usual range
        clause: customary range
        require: 3.9 <= L / B <= 15
      beam_draught_range:
        title: Beam over draught within the method's usual range
        clause: customary range
        require: 2.1 <= B / T <= 4.0

tables:
  stern_coefficient:
    title: Coefficient of the afterbody's shape
    clause: none
    source: [BH, SC]
    grade: secondary
    rows: {pram: -25, v: -10, normal: 0, u: 10}
