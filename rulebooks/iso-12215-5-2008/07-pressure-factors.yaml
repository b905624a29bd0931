# Clause 7. The suffix _P is the planing mode; _D is the displacement mode, and sailing craft.
tables:
  superstructure_factor:
    title: Superstructure pressure factor
    clause: Table 4
    source: ISO
    grade: primary
    note: The side's figure is for a walking area.
    rows: {front: 1, side: 0.67, aft: 0.5, top_low: 0.5, top_high: 0.35, upper_tier: 0.35}

functions:
  longitudinal_factor:
    title: Longitudinal pressure distribution
    clause: 7.4 (3)
    source: ISO
    grade: primary
    arguments: [x_ratio, n]
    formula: 1 if x_ratio > 0.6 else min(1, (1 - 0.167 * n) / 0.6 * x_ratio + 0.167 * n)

sections:
  - for: vessel
    title: Factors of the craft
    source: ISO
    grade: primary
    inputs:
      GZ: {from: gz_max_to_60, unit: m}
    values:
      k_DC:
        title: Design category factor
        clause: 7.2 Table 2
        formula: category_factor(category)
      n_CG_1:
        title: Dynamic load factor by equation (1)
        clause: 7.3.2 (1)
        formula: planing_load_factor(L, B_C, beta, V, m_LDC)
      n_CG_2:
        title: Dynamic load factor by equation (2)
        clause: 7.3.2 (2)
        formula: 0.5 * V / m_LDC^0.17
      n_CG:
        title: Dynamic load factor
        clause: 7.3.2
        jump: true
        note: The limits of 3 and 6 belong to k_L alone.
        cases:
          - when: propulsion == "sail"
            clause: 7.3.3
            formula: 3
          - when: n_CG_1 <= 3
            formula: n_CG_1
          - formula: min(n_CG_1, n_CG_2, 7)
            reading: >
              Above 3 either equation is allowed, and the lesser is taken. So n_CG can drop, even below 3, as
              equation (1) passes 3.
      k_SLS:
        title: Slamming factor of a light and stable sailing craft
        clause: 7.8 (6)
        jump: true
        cases:
          - when: category in ["C", "D"] or m_LDC > 5 * L^3
            formula: 1
          - formula: max(1, sqrt(10 * GZ * sqrt(L) / m33))

  - for: panels
    title: Design area of a panel
    source: ISO
    grade: primary
    values:
      A_D:
        title: Design area
        clause: 7.5.1
        unit: m^2
        formula: min(l * b, 2.5 * b^2) / 1e6
      k_R_D:
        title: Structural component factor, displacement mode
        clause: 7.5.1
        formula: 1.5 - 3e-4 * b
      k_AR_min:
        title: Least area factor
        clause: 7.5.3 Table 3
        cases:
          - when: material.kind != "sandwich" or region not in ["bottom", "side"]
            formula: 0.25
          - when: category == "A" and (propulsion == "sail" or wetted)
            formula: 0.4 + 0.1 * clamp((x_ratio - 0.4) / 0.2, 0, 1)
          - formula: 0.4

  - for: stiffeners
    title: Design area of a stiffener
    source: ISO
    grade: primary
    values:
      A_D:
        title: Design area
        clause: 7.5.1
        unit: m^2
        formula: max(l_u * s, 0.33 * l_u^2) / 1e6
        reading: The floor of 0.33 * l_u^2 is a relief that the designer may take, and it is taken.
      k_R_D:
        title: Structural component factor, displacement mode
        clause: 7.5.1
        formula: 1 - 2e-4 * l_u
      k_AR_min:
        title: Least area factor
        clause: 7.5.3 Table 3
        formula: 0.25

  - for: [panels, stiffeners]
    title: Factors of an element
    source: ISO
    grade: primary
    inputs:
      Z: {from: freeboard, unit: m}
      face: {from: superstructure_face}
      walking_area: {from: walking_area, default: true}
    values:
      x_ratio:
        title: Position along the waterline
        clause: 7.4
        formula: clamp(x / L, 0, 1)
      k_L_P:
        title: Longitudinal factor, planing mode
        clause: 7.4 (3)
        formula: longitudinal_factor(x_ratio, clamp(n_CG, 3, 6))
      k_L_D:
        title: Longitudinal factor, displacement mode
        clause: 7.3.3, 7.4
        cases:
          - when: propulsion == "sail"
            formula: longitudinal_factor(x_ratio, 3)
          - formula: longitudinal_factor(x_ratio, 3)
            source: [ISO, SOTO]
            reading: >
              In displacement mode k_L takes a load factor of 3. The text also bears the planing n_CG, which where
              it passes 3 is more severe aft of 0.6 L: up to twice, at the transom.
      k_L:
        title: Longitudinal factor in the governing mode
        clause: 7.4
        jump: true
        formula: k_L_P if planing_mode else k_L_D
      k_AR_P:
        title: Area factor, planing mode
        clause: 7.5 (4)
        formula: clamp(0.1 * m_LDC^0.15 / A_D^0.3, k_AR_min, 1)
      k_AR_D:
        title: Area factor, displacement mode
        clause: 7.5 (4)
        formula: clamp(k_R_D * 0.1 * m_LDC^0.15 / A_D^0.3, k_AR_min, 1)
      k_AR:
        title: Area factor in the governing mode
        clause: 7.5
        jump: true
        formula: k_AR_P if planing_mode else k_AR_D
      k_Z:
        title: Height factor of the side
        clause: 7.6 (5)
        formula: clamp((Z - h) / Z, 0, 1)
        reading: k_Z is kept between 0 and 1, which the equation does not say.
      k_SUP:
        title: Superstructure factor
        clause: 7.7 Table 4
        cases:
          - when: face == "side" and not walking_area
            formula: 0.5
          - when: face in ["top_low", "top_high"] and not walking_area
            formula: superstructure_factor(face)
            reading: Table 4 has no row for a top that is not walked on. It keeps its factor and loses the 5 kPa floor.
          - formula: superstructure_factor(face)
