# Speeds are in m/s and the density in t/m^3, so forces are in kN. Trim and deadrise are in degrees throughout.
sections:
  - for: vessel
    grade: convention
    inputs:
      m: {from: displacement, unit: t}
      b: {from: beam_chine, unit: m}
      beta_mean: {from: deadrise_mean, unit: deg, optional: true}
      beta_general: {from: deadrise, unit: deg}
      LCG: {from: lcg, unit: m}
      VCG: {from: vcg, unit: m}
      f: {from: thrust_line_offset, unit: m, optional: true}
      eps: {from: thrust_angle, unit: deg, default: 0, favours: true}
      dC_f: {from: roughness_allowance, default: 0.0004, favours: true}
    values:
      W:
        title: Weight
        unit: kN
        formula: m * g
      beta:
        title: Mean deadrise of the planing bottom
        unit: deg
        cases:
          - when: known(beta_mean)
            formula: beta_mean
          - formula: beta_general
            reading: With no deadrise_mean, the deadrise at 0.4 of the waterline from aft is taken.
      a:
        title: Centre of gravity above the line of the friction
        clause: Table 1
        source: S64
        grade: primary
        unit: m
        formula: VCG - b / 4 * tan(beta) if known(f) else 0

  - for: speeds
    source: S64
    grade: primary
    inputs:
      V: {from: speed, unit: m/s}
      V_k: {from: speed, unit: kn}
    scope:
      - title: speed coefficients from 0.6 to 13
        clause: none
        grade: convention
        require: in_range
      - title: a hull that balances at a wetted length from 1 to 4 times its LCG
        clause: eq. 35
        grade: convention
        require: balances
    values:
      C_v:
        title: Speed coefficient
        clause: Table 1
        formula: V / sqrt(g * b)
      in_range:
        title: The speed is within the method's range
        grade: convention
        formula: 0.6 <= C_v <= 13
      C_Lbeta:
        title: Lift coefficient with deadrise
        clause: Table 1
        when: in_range
        reason: the speed coefficient is not from 0.6 to 13
        formula: W / (0.5 * rho * V^2 * b^2)
      C_L0:
        title: Lift coefficient of a flat plate
        clause: eq. 16
        source: [OP, SO]
        grade: secondary
        formula: root(C_L0 - 0.0065 * beta * C_L0^0.6 - C_Lbeta, C_Lbeta, 2 * C_Lbeta + 0.5)
      lambda:
        title: Mean wetted length over beam
        clause: eq. 35; Table 1, rows 22-30
        source: [S64, KN]
        formula: root(M, LCG / b, 4 * LCG / b)
        note: It is solved for, and is not the waterline length over the beam. With it as the unknown, trim is explicit.
      M:
        title: Pitching moment, which is 0 at the balance
        unit: kN*m
        cases:
          - when: known(f)
            clause: eq. 35; Table 1
            formula: W * ((1 - sin(tau) * sin(tau + eps)) * (LCG - l_p) / cos(tau) - f * sin(tau)) + D_f * (a - f)
          - clause: Table 2
            formula: W * cos(tau) * (LCG - l_p)
            reading: >
              With no thrust_line_offset, all forces pass through the centre of gravity, whatever vcg and thrust_angle
              say.
      balances:
        title: The balance is found, or cannot yet be sought
        grade: convention
        formula: (what_if(M, lambda = LCG / b) * what_if(M, lambda = 4 * LCG / b) <= 0) ?? true
        note: A missing input makes the checks that need it incomplete; it does not put the speed out of scope.
      tau:
        title: Trim
        clause: eq. 15
        source: [OP, KN, SO]
        grade: secondary
        unit: deg
        formula: (C_L0 / (0.012 * lambda^0.5 + 0.0055 * lambda^2.5 / C_v^2))^(1 / 1.1)
      k:
        title: Dynamic part of a flat plate's lift coefficient
        clause: fig. 14
        source: OP
        grade: secondary
        formula: 0.012 * lambda^0.5 * tau^1.1
      V_1:
        title: Mean speed of the water over the bottom
        clause: fig. 14
        source: OP
        grade: secondary
        unit: m/s
        formula: V * sqrt(1 - (k - 0.0065 * beta * k^0.6) / (lambda * cos(tau)))
      R_n:
        title: Reynolds number
        clause: eq. 25
        formula: V_1 * lambda * b / nu
      C_f:
        title: Friction coefficient
        clause: ITTC 1957 line
        source: [OP, SO]
        grade: secondary
        formula: 0.075 / (log10(R_n) - 2)^2
        reading: The paper uses the Schoenherr line. ITTC 1957 changes the drag of its example by 0.1 %.
      S_wet:
        title: Wetted surface
        clause: Table 1, row 10
        unit: m^2
        formula: lambda * b^2 / cos(beta)
      D_f:
        title: Friction drag
        clause: Table 1, row 10
        unit: kN
        formula: 0.5 * rho * V_1^2 * S_wet * (C_f + dC_f)
      l_p:
        title: Centre of pressure forward of the transom
        clause: eq. 28
        unit: m
        formula: lambda * b * (0.75 - 1 / (5.21 * C_v^2 / lambda^2 + 2.39))
    checks:
      planing:
        title: The hull planes
        clause: limit of the procedure
        source: OP
        grade: secondary
        require: C_v >= 1
      trim_range:
        title: Trim within the lift formula's range
        clause: eq. 15
        source: [OP, KN]
        grade: secondary
        require: 2 <= tau <= 15
      wetted_ratio:
        title: Wetted length within the lift formula's range
        clause: eq. 15
        source: [OP, KN]
        grade: secondary
        require: lambda <= 4
