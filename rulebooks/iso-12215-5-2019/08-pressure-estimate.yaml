# Clauses 8 and 9, for information only: no check reads any of this. It estimates the pressure on the bottom of a
# motor craft. The clause numbers are from NAI; `none` stands where no clause is known.
sections:
  - for: vessel
    title: Design category
    source: KS
    grade: secondary
    values:
      k_DC:
        title: Design category factor
        clause: 8.2 Table 6
        formula: category_factor(category)

  - for: vessel
    title: Main data, as in 2008
    source: ISO2008
    grade: unverified
    values:
      m_LDC:
        title: Loaded displacement mass
        clause: none
        unit: kg
        formula: 1000 * displacement
      V:
        title: Design speed
        clause: none
        unit: kn
        when: propulsion == "motor"
        formula: max(speed, 2.36 * sqrt(L))
      beta:
        title: Design deadrise
        clause: none
        unit: deg
        formula: clamp(deadrise, 10, 30)
      P_BMD_base:
        title: Base bottom pressure, displacement mode
        clause: none
        unit: kPa
        when: propulsion == "motor"
        formula: 2.4 * m_LDC^0.33 + 20

  - for: vessel
    title: Dynamic load
    source: [MEMORY, NAI]
    grade: unverified
    values:
      k_DYN_1:
        title: Dynamic load factor from the planing surface
        clause: Table 7
        formula: planing_load_factor(L, B_C, beta, V, m_LDC)
      k_DYN_2:
        title: Dynamic load factor from speed and mass
        clause: Table 7
        formula: clamp(0.5 * V / m_LDC^0.17, 3, 6)
      k_DYN:
        title: Dynamic load factor
        clause: Table 7
        formula: min(k_DYN_1, k_DYN_2)
        note: A source that writes n_CG, floors k_AR at 0.25 or has evaluation levels is quoting 2008.
      P_BMP_base:
        title: Base bottom pressure, planing mode
        clause: Table 12
        unit: kPa
        formula: planing_base_pressure(m_LDC, L, B_C, k_DC, k_DYN)

  - for: panels
    title: Design area of a panel, as in 2008
    source: ISO2008
    grade: unverified
    values:
      A_D:
        title: Design area
        clause: none
        unit: m^2
        formula: min(l * b, 2.5 * b^2) / 1e6
      k_R_D:
        title: Structural component factor, displacement mode
        clause: none
        formula: 1.5 - 3e-4 * b

  - for: stiffeners
    title: Design area of a stiffener, as in 2008
    source: ISO2008
    grade: unverified
    values:
      A_D:
        title: Design area
        clause: none
        unit: m^2
        formula: max(l_u * s, 0.33 * l_u^2) / 1e6
      k_R_D:
        title: Structural component factor, displacement mode
        clause: none
        formula: 1 - 2e-4 * l_u

  - for: [panels, stiffeners]
    title: Estimate for an element
    source: [MEMORY, NAI]
    grade: unverified
    values:
      x_ratio:
        title: Position along the waterline
        clause: none
        source: ISO2008
        formula: clamp(x / L, 0, 1)
      k_L:
        title: Longitudinal factor
        clause: Table 8
        when: &motor_bottom propulsion == "motor" and zone == "bottom"
        formula: min(1, (1.667 - 0.222 * clamp(k_DYN, 3, 6)) * x_ratio + 0.133 * clamp(k_DYN, 3, 6))
      k_AR_P:
        title: Area factor, planing mode
        clause: Table 9
        when: *motor_bottom
        formula: clamp(0.1 * m_LDC^0.15 / A_D^0.3, 0, 1)
      k_AR_D:
        title: Area factor, displacement mode
        clause: Table 9
        when: *motor_bottom
        formula: clamp(k_R_D * 0.1 * m_LDC^0.15 / A_D^0.3, 0, 1)
      P_estimate:
        title: Rough bottom pressure, not for design (it lacks the minima and can be too low)
        clause: Table 12
        unit: kPa
        result: true
        when: *motor_bottom
        formula: max(P_BMD_base * k_AR_D * k_DC, P_BMP_base * k_AR_P) * k_L
