functions:
  wave:
    title: Wave resistance in kN at the Froude number F
    clause: H84 p. 273
    source: [BH, SC]
    grade: secondary
    arguments: [c, m, F]
    formula: >
      c * c2 * c5 * volume * rho * g
      * exp(m * F^-0.9 + 0.4 * c15 * exp(-0.034 * F^-3.29) * cos(deg(lambda / F^2)))
    note: The cosine's coefficient is that of 1984. With that of 1982, the 1984 example is up to 6 % out.

sections:
  - for: vessel
    source: [BH, SC]
    grade: secondary
    values:
      c7:
        title: Beam term of c1
        clause: H84 p. 273
        when: estimated
        reason: &meaningless the formulas have no meaning for this hull
        cases:
          - when: B / L < 0.11
            formula: 0.229577 * (B / L)^0.33333
          - when: B / L <= 0.25
            formula: B / L
          - formula: 0.5 - 0.0625 * L / B
      c1:
        title: Wave coefficient at low speeds
        clause: H84 p. 273
        formula: 2223105 * c7^3.78613 * (T / B)^1.07961 * (90 - i_E)^-1.37565
      c3:
        title: Bulb term of c2
        clause: H84 p. 273
        when: estimated
        reason: *meaningless
        formula: 0.56 * A_BT^1.5 / (B * T * (0.31 * sqrt(A_BT) + T_F - h_B)) if A_BT > 0 else 0
      c2:
        title: Reduction of the waves by the bulb
        clause: H84 p. 273
        formula: exp(-1.89 * sqrt(c3))
      c5:
        title: Reduction of the waves by the transom
        clause: H84 p. 273
        when: estimated and 0.8 * A_T < B * T * C_M
        reason: the formulas have no meaning for this hull, or for a transom so much larger than its midship section
        formula: 1 - 0.8 * A_T / (B * T * C_M)
      c15:
        title: Slenderness term of the humps and hollows
        clause: H84 p. 273
        when: estimated
        reason: *meaningless
        cases:
          - when: L^3 / volume < 512
            formula: -1.69385
          - when: L^3 / volume <= 1726.91
            formula: -1.69385 + (L / volume^(1 / 3) - 8) / 2.36
          - formula: 0
      c16:
        title: Prismatic term of m1
        clause: H84 p. 273
        when: estimated
        reason: *meaningless
        cases:
          - when: C_P < 0.8
            formula: 8.07981 * C_P - 13.8673 * C_P^2 + 6.984388 * C_P^3
          - formula: 1.73014 - 0.7067 * C_P
      c17:
        title: Wave coefficient at high speeds
        clause: H84 p. 272
        when: estimated
        reason: *meaningless
        formula: 6919.3 * C_M^-1.3346 * (volume / L^3)^2.00977 * (L / B - 2)^1.40692
      m1:
        title: Wave exponent at low speeds
        clause: H84 p. 273
        formula: 0.0140407 * L / T - 1.75254 * volume^(1 / 3) / L - 4.79323 * B / L - c16
      m3:
        title: Wave exponent at high speeds
        clause: H84 p. 272
        when: estimated
        reason: *meaningless
        formula: -7.2035 * (B / L)^0.326869 * (T / B)^0.605375
      lambda:
        title: Wave-making length over the waterline length
        clause: H84 p. 273
        when: estimated
        reason: *meaningless
        formula: 1.446 * C_P - 0.03 * min(L / B, 12)
      R_WA_040:
        title: Wave resistance at a Froude number of 0.40
        clause: H84 p. 273
        unit: kN
        formula: wave(c1, m1, 0.40)
      R_WB_055:
        title: Wave resistance at a Froude number of 0.55
        clause: H84 p. 273
        unit: kN
        formula: wave(c17, m3, 0.55)

  - for: speeds
    source: [BH, SC]
    grade: secondary
    values:
      R_W:
        title: Wave resistance
        clause: H84 p. 273
        unit: kN
        cases:
          - when: F_n <= 0.40
            formula: wave(c1, m1, F_n)
          - when: F_n < 0.55
            formula: R_WA_040 + (10 * F_n - 4) * (R_WB_055 - R_WA_040) / 1.5
          - formula: wave(c17, m3, F_n)
        note: The line runs between the values at 0.40 and 0.55, not between the two formulas at the actual speed.
