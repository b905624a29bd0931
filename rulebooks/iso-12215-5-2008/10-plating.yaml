# Clause 10: the thickness of every panel, and the further checks of a sandwich.
functions:
  curvature_factor:
    title: Correction for curvature
    clause: Tables 6, 16
    source: ISO
    grade: primary
    arguments: [q]
    cases:
      - when: q <= 0.03
        formula: 1
      - when: q > 0.18
        formula: 0.5
      - formula: clamp(1.1 - 3.33 * q, 0.5, 1)

sections:
  - for: materials
    title: Design stress of plating
    source: ISO
    grade: primary
    values:
      sigma_d_plate:
        title: Design stress of plating
        unit: MPa
        cases:
          - when: kind == "frp"
            clause: Table 7
            formula: 0.5 * sigma_uf
          - when: kind in ["steel", "aluminium"]
            clause: Table 8
            formula: min(0.6 * sigma_uw, 0.9 * sigma_yw)
          - when: kind in ["plywood", "wood"]
            clause: Table 9
            formula: 0.5 * sigma_uf
          - clause: Table 10
            formula: 0.5 * sigma_ut
            note: The outer skin of a sandwich.

  - for: panels
    title: Thickness
    source: ISO
    grade: primary
    inputs:
      D_b: {from: bulkhead_depth, unit: m}
    values:
      structural_bulkhead:
        title: Is a bulkhead that is not watertight
        grade: convention
        formula: zone == "bulkhead" and bulkhead_type == "structural"
      k_2:
        title: Aspect ratio factor for bending strength
        cases:
          - when: material.kind in ["plywood", "wood"]
            clause: 10.4.2
            formula: 0.5
          - clause: 10.1.2 Table 5
            formula: bending_aspect_factor(aspect)
            note: Interpolating the table instead gives up to 0.002 more or less.
      k_C:
        title: Curvature factor
        cases:
          - when: material.kind in ["plywood", "wood"]
            clause: 10.4.2
            formula: 1
          - clause: 10.1.3 Table 6
            formula: curvature_factor(abs(c) / b)
      sigma_d:
        title: Design stress
        clause: Tables 7 to 10
        unit: MPa
        formula: material.sigma_d_plate
      t_strength:
        title: Thickness for strength
        unit: mm
        cases:
          - when: material.kind == "frp"
            clause: 10.2.2 (35)
            formula: &single_skin b * k_C * sqrt(P * k_2 / (1000 * sigma_d))
          - when: material.kind in ["steel", "aluminium"]
            clause: 10.3.2 (36)
            formula: *single_skin
            note: It has no margin for corrosion.
          - when: material.kind == "sandwich"
            clause: 10.5.4 (43)
            source: [ISO, KR]
            formula: sqrt(k_C) * k_SHC * P * b / (1000 * material.tau_d_core)
            note: The root covers k_C alone, as the Korean Register restates the equation.
          - when: material.kind == "plywood" and structural_bulkhead
            clause: 11.8.1 (54)
            formula: 7 * D_b
          - clause: 10.4.2 (37)
            formula: *single_skin
      t_req:
        title: Required thickness
        clause: 10
        unit: mm
        formula: max(t_strength, t_min)
        note: On small craft the minimum often governs.
      w_strength:
        title: Fibre mass for strength
        clause: 10.2.2
        unit: kg/m^2
        result: true
        when: material.kind == "frp"
        formula: t_strength / material.t_per_w
      w_req:
        title: Required fibre mass
        clause: 10.2.2
        unit: kg/m^2
        result: true
        when: material.kind == "frp"
        formula: t_req / material.t_per_w
      t_actual:
        title: Thickness as built
        unit: mm
        cases:
          - when: material.kind == "sandwich"
            clause: 10.5.4
            formula: material.t_s
          - when: material.kind == "frp" and material.has_plies
            clause: 10.2.2
            formula: material.t_laminate
            reading: FRP thickness is nominal, from the mass of fibre, so the plies stand before any thickness given.
          - when: material.kind == "frp"
            clause: 10.2.2
            formula: thickness
            reading: With no plies listed, the thickness given is trusted to be nominal and not a measured one.
          - grade: convention
            formula: thickness
    checks:
      thickness:
        title: Plating thickness
        clause: 10
        scope:
          - &balanced
            title: laminates that are alike along both axes (others need Annex H)
            clause: 10.2.2, 10.5.1
            require: material.kind not in ["frp", "sandwich"] or material.balanced
          - &skins
            title: sandwich skins whose moduli are within 25 % of each other
            clause: 10.5.1
            require: material.kind != "sandwich" or material.skins_alike
          - &core
            title: cores within the densities of Table D.1, or with all three properties given
            clause: Table D.1
            require: material.kind != "sandwich" or material.core_covered
          - title: plywood of 5 to 15 plies, or with its flexural strength given
            clause: E.1.2, Table E.2
            require: material.kind != "plywood" or structural_bulkhead or material.plywood_covered
          - title: wood plating of veneers or strip planks
            clause: 10.4.2
            require: material.kind != "wood" or not material.solid_or_laminated
          - &bulkheads
            title: structural bulkheads of plywood or metal
            clause: 11.8
            require: not structural_bulkhead or material.kind in ["plywood", "steel", "aluminium"]
        require: t_actual >= t_req
        cases:
          - {when: known(t_req) and t_min > t_strength, clause: 10.6}
          - {when: material.kind == "frp", clause: 10.2.2}
          - {when: 'material.kind in ["steel", "aluminium"]', clause: 10.3.2}
          - {when: material.kind == "sandwich", clause: 10.5.4}
          - {when: material.kind == "plywood" and structural_bulkhead, clause: 11.8.1}
          - {clause: 10.4.2}

  - for: panels
    title: Checks of a sandwich
    source: ISO
    grade: primary
    checks:
      skin_modulus_outer:
        title: Section modulus of the outer skin
        clause: 10.5.3
        when: material.kind == "sandwich"
        scope: &sandwich [*balanced, *skins, *core, *bulkheads]
        require: material.SM_o >= SM_o_req
      skin_modulus_inner:
        title: Section modulus of the inner skin
        clause: 10.5.3
        when: material.kind == "sandwich"
        scope: *sandwich
        require: material.SM_i >= SM_i_req
      sandwich_inertia:
        title: Second moment of the sandwich
        clause: 10.5.3
        when: material.kind == "sandwich"
        scope: *sandwich
        require: material.I_sandwich >= I_sandwich_req
      core_strength:
        title: Design shear strength of a bottom core
        clause: 10.5.5
        when: material.kind == "sandwich" and wetted
        scope: *sandwich
        require: material.tau_d_core >= tau_core_min
      skin_mass_outer:
        title: Fibre mass of the outer skin
        clause: 10.5.6
        when: material.kind == "sandwich" and region in ["bottom", "side", "deck"]
        scope: *sandwich
        require: material.w_o >= w_o_min
      skin_mass_inner:
        title: Fibre mass of the inner skin
        clause: 10.5.6
        when: material.kind == "sandwich" and region in ["bottom", "side", "deck"]
        scope: *sandwich
        require: material.w_i >= w_i_min
