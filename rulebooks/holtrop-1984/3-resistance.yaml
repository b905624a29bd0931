# Speeds are in m/s and the density in t/m^3, so forces are in kN.
sections:
  - for: vessel
    source: [BH, SC]
    grade: secondary
    values:
      C_A:
        title: Correlation allowance
        clause: H82 p. 168
        formula: 0.006 * (L + 100)^-0.16 - 0.00205 + 0.003 * sqrt(L / 7.5) * C_B^4 * c2 * (0.04 - min(T_F / L, 0.04))
        note: Some public programs have max for min here.

  - for: speeds
    source: [BH, SC]
    grade: secondary
    inputs:
      V: {from: speed, unit: m/s}
      V_k: {from: speed, unit: kn}
    values:
      F_n:
        title: Froude number
        grade: convention
        when: estimated
        reason: &meaningless the formulas have no meaning for this hull
        formula: V / sqrt(g * L)
      q:
        title: Dynamic pressure
        grade: convention
        unit: kPa
        when: estimated
        reason: *meaningless
        formula: 0.5 * rho * V^2
      C_F:
        title: Friction coefficient
        clause: ITTC 1957 line
        when: estimated
        reason: *meaningless
        formula: 0.075 / (log10(V * L / nu) - 2)^2
      R_F:
        title: Frictional resistance
        clause: H84 p. 272
        unit: kN
        formula: q * S * C_F
      R_APP:
        title: Resistance of the appendages
        clause: H82 p. 167
        unit: kN
        formula: q * Sk * C_F
      Fi:
        title: Froude number on the bulb's immersion
        clause: H82 p. 168
        when: estimated and A_BT > 0
        reason: there is no bulb, or the formulas have no meaning for this hull
        formula: V / sqrt(g * (T_F - h_B - 0.25 * sqrt(A_BT)) + 0.15 * V^2)
      R_B:
        title: Resistance of a bulb near the surface
        clause: H82 p. 168
        unit: kN
        when: estimated
        reason: *meaningless
        cases:
          - when: A_BT > 0
            formula: >
              0.11 * exp(-3 * ((T_F - 1.5 * h_B) / (0.56 * sqrt(A_BT)))^2) * Fi^3 * A_BT^1.5 * rho * g / (1 + Fi^2)
          - formula: 0
      Ft:
        title: Froude number on the transom's immersion
        clause: H82 p. 168
        when: estimated and A_T > 0
        reason: no transom is immersed, or the formulas have no meaning for this hull
        formula: V / sqrt(2 * g * A_T / (B + B * C_WP))
      R_TR:
        title: Resistance of an immersed transom
        clause: H82 p. 168
        unit: kN
        when: estimated
        reason: *meaningless
        formula: q * A_T * max(0.2 * (1 - 0.2 * Ft), 0) if A_T > 0 else 0
      R_A:
        title: Correlation resistance
        clause: H82 p. 168
        unit: kN
        formula: q * (S + S_APP) * C_A
        reading: The text takes it on the hull alone. Both worked examples add the appendages, and so it is here.
      R_T:
        title: Total resistance
        clause: H84 p. 272
        source: H84
        grade: primary
        unit: kN
        formula: R_F * form_factor_hull + R_APP + R_W + R_B + R_TR + R_A
      P_E:
        title: Effective power
        grade: convention
        unit: kW
        formula: R_T * V
    plots:
      resistance: {title: Resistance, x: V_k, series: [R_T, R_F, R_W]}
