# Clause 8. The values named for an equation (P_BMD to P_SUP) are taken before any minimum.
sections:
  - for: vessel
    title: Base and least pressures
    source: ISO
    grade: primary
    inputs:
      B_WL: {from: beam_waterline, unit: m, optional: true}
      D: {from: depth, unit: m, optional: true}
      side_both_modes: {from: side_both_modes, default: false, favours: true}
    values:
      P_BM_min:
        title: Least bottom pressure, motor craft
        clause: 8.1.2 (8)
        unit: kPa
        formula: 0.45 * m33 + 0.9 * L * k_DC
      P_BMD_base:
        title: Base bottom pressure, displacement mode
        clause: 8.1.2 (9)
        unit: kPa
        formula: 2.4 * m33 + 20
      P_BMP_base:
        title: Base bottom pressure, planing mode
        clause: 8.1.3 (11)
        unit: kPa
        formula: planing_base_pressure(m_LDC, L, B_C, k_DC, n_CG)
      P_SM_min:
        title: Least side pressure, motor craft
        clause: 8.1.4 (13)
        unit: kPa
        formula: 0.9 * L * k_DC
      P_DM_base:
        title: Base deck pressure, motor craft
        clause: 8.1.6 (17)
        unit: kPa
        formula: 0.35 * L + 14.6
      P_BS_min:
        title: Least bottom pressure, sailing craft
        clause: 8.2.1 (20)
        unit: kPa
        formula: 0.35 * m33 + 1.4 * L * k_DC
      P_BS_base:
        title: Base bottom pressure, sailing craft
        clause: 8.2.1 (21)
        unit: kPa
        formula: (2 * m33 + 18) * k_SLS
      P_SS_min:
        title: Least side pressure, sailing craft
        clause: 8.2.2 (23)
        unit: kPa
        formula: max(1.4 * L * k_DC, 5)
      P_DS_base:
        title: Base deck pressure, sailing craft
        clause: 8.2.3 (26)
        unit: kPa
        formula: 0.5 * m33 + 12

  - for: [panels, stiffeners]
    title: Pressure on an element
    source: ISO
    grade: primary
    inputs:
      bulkhead_type: {from: bulkhead_type, default: watertight, favours: true}
      depth_below_top: {from: depth_below_top, unit: m}
      overflow_height: {from: overflow_height, unit: m, default: 2, favours: true}
      design_pressure: {from: design_pressure, unit: kPa, overrides: true}
    values:
      P_BMD:
        title: Bottom pressure, displacement mode
        clause: 8.1.2 (7)
        unit: kPa
        formula: P_BMD_base * k_AR_D * k_DC * k_L_D
      P_BMP:
        title: Bottom pressure, planing mode
        clause: 8.1.3 (10)
        unit: kPa
        formula: P_BMP_base * k_AR_P * k_L_P
        note: k_DC is in the base pressure already.
      P_SMD:
        title: Side pressure, displacement mode
        clause: 8.1.4 (12)
        unit: kPa
        formula: (P_DM_base + k_Z * (P_BMD_base - P_DM_base)) * k_AR_D * k_DC * k_L_D
      P_SMP:
        title: Side pressure, planing mode
        clause: 8.1.5 (14)
        unit: kPa
        formula: (P_DM_base + k_Z * (0.25 * P_BMP_base - P_DM_base)) * k_AR_P * k_DC * k_L_P
      P_BS:
        title: Bottom pressure, sailing craft
        clause: 8.2.1 (19)
        unit: kPa
        formula: P_BS_base * k_AR_D * k_DC * k_L_D
      P_SS:
        title: Side pressure, sailing craft
        clause: 8.2.2 (22)
        unit: kPa
        formula: (P_DS_base + k_Z * (P_BS_base - P_DS_base)) * k_AR_D * k_DC * k_L_D
      planing_mode:
        title: The planing mode governs
        clause: 8.1.1
        cases:
          - when: propulsion == "sail" or region in ["bulkhead", "tank"]
            formula: false
          - when: region == "bottom"
            formula: P_BMP > P_BMD
          - when: region == "side" and (category in ["A", "B"] or side_both_modes)
            formula: P_SMP > P_SMD
          - when: region == "side"
            formula: planing_craft and P_BMP > P_BMD
            source: [ISO, ETR]
            reading: >
              In categories C and D the side follows the mode that governs the bottom, here worked out at the side
              element's own position and size; a displacement craft never takes the planing figure. That figure can be
              under half the displacement one: set side_both_modes to take the greater.
          - when: not planing_craft
            clause: 7.5.1
            formula: false
          - when: region == "deck"
            clause: 7.5.1
            formula: k_AR_P * k_L_P > k_AR_D * k_L_D
            reading: No mode is named for the deck of a planing craft, so the worse is taken.
          - clause: 7.5.1
            formula: k_AR_P > k_AR_D
            reading: A superstructure takes the worse mode, as the deck does, and has no k_L.
      P_deck:
        title: Deck pressure
        unit: kPa
        cases:
          - when: propulsion == "motor"
            clause: 8.1.6 (15)
            formula: P_DM_base * k_AR * k_DC * k_L
          - clause: 8.2.3 (24)
            formula: P_DS_base * k_AR * k_DC * k_L
      P_SUP:
        title: Superstructure pressure
        unit: kPa
        cases:
          - when: propulsion == "motor"
            clause: 8.1.7 (18)
            formula: P_DM_base * k_AR * k_DC * k_SUP
          - clause: 8.2.4 (27)
            formula: P_DS_base * k_AR * k_DC * k_SUP
      P_bottom:
        title: Bottom pressure with its minimum
        unit: kPa
        cases:
          - when: propulsion == "motor"
            clause: 8.1.1
            formula: max(P_BMD, P_BMP, P_BM_min)
            reading: The bottom of every motor craft takes the greater mode, whether or not the craft planes.
          - clause: 8.2.1
            formula: max(P_BS, P_BS_min)
      P_side:
        title: Side pressure with its minimum
        unit: kPa
        jump: true
        cases:
          - when: propulsion == "sail"
            clause: 8.2.2
            formula: max(P_SS, P_SS_min)
          - when: h > Z
            clause: 8.1.4
            formula: P_SM_min
            note: A bulwark.
          - when: planing_mode
            clause: 8.1.5
            formula: max(P_SMP, P_SM_min)
          - clause: 8.1.4
            formula: max(P_SMD, P_SM_min)
      h_B:
        title: Head of water
        unit: m
        cases:
          - when: zone == "tank"
            clause: 8.3.2
            formula: depth_below_top + max(overflow_height, 2)
          - clause: 8.3.1
            formula: depth_below_top
      P_zone:
        title: Pressure for the element's area
        unit: kPa
        cases:
          - when: region == "bottom"
            clause: 8.1.1, 8.2.1
            formula: P_bottom
          - when: region == "side" and f > 0
            clause: 6.2.5
            formula: f * P_bottom + (1 - f) * P_side
          - when: region == "side"
            clause: 8.1.4, 8.1.5, 8.2.2
            formula: P_side
          - when: region == "deck"
            clause: 8.1.6 (16), 8.2.3 (25)
            formula: max(P_deck, 5)
          - when: region == "superstructure" and walking_area
            clause: Table 4
            formula: max(P_SUP, 5)
          - when: region == "superstructure"
            clause: Table 4
            formula: 5 if face == "upper_tier" else P_SUP
          - when: region == "tank"
            clause: 8.3.2 (29)
            formula: 10 * h_B
          - when: bulkhead_type == "collision"
            clause: 8.3.4
            formula: 10 * h_B
            reading: A collision bulkhead takes a tank's coefficient of 10, without the 2 m head of its overflow.
          - when: bulkhead_type == "structural"
            clause: 11.8.3
            formula: 7 * h_B
          - clause: 8.3.1 (28)
            formula: 7 * h_B
      very_large:
        title: Is a very large element
        clause: 8.4
        note: Without the waterline beam (bottom, deck) or the depth (side), the relief is not taken.
        cases:
          - when: region in ["bottom", "deck"] and known(B_WL)
            formula: A_element > 0.3 * L * B_WL
          - when: region == "side" and known(D)
            formula: A_element > 0.3 * L * D
          - formula: false
      P_large:
        title: Pressure on a very large element
        clause: 8.4 (30) to (32)
        unit: kPa
        when: region in ["bottom", "side", "deck"]
        cases:
          - when: region == "bottom"
            clause: 8.4 (30)
            formula: max(0.45 * m33, 5)
          - when: region == "side"
            clause: 8.4 (31)
            formula: max(0.3 * m33, 5)
          - clause: 8.4 (32)
            formula: 5
      P:
        title: Design pressure
        clause: 8
        unit: kPa
        jump: true
        cases:
          - when: known(design_pressure)
            grade: convention
            formula: design_pressure
          - when: very_large
            clause: 8.4
            formula: min(P_zone, P_large)
            reading: >
              The relief for very large elements is taken. It is large, so a size entered too great is not always on
              the safe side.
          - formula: P_zone
