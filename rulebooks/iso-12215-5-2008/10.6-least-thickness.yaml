# Clause 10.6: the least thickness of single-skin plating, whatever its pressure.
tables:
  hull_minimum:
    title: Coefficients of the least hull plating
    clause: Table 14
    source: ISO
    grade: primary
    columns: [A, k_7, k_8]
    rows:
      frp: [1.5, 0.03, 0.15]
      aluminium: [1.0, 0.02, 0.1]
      steel: [1.0, 0.015, 0.08]
      plywood: [3.0, 0.05, 0.3]

sections:
  - for: materials
    title: Coefficients of a material
    source: ISO
    grade: primary
    values:
      k_5:
        title: Material factor of the minima
        clause: 10.5.6
        when: kind != "wood"
        cases:
          - when: kind == "aluminium"
            clause: Table 14
            source: [ISO, ETR]
            formula: sqrt(125 / sigma_y)
            reading: >
              The least thickness of aluminium takes the unwelded yield strength, as Table 14 prints it. The welded one
              would be more severe on tempered plate.
          - when: kind == "steel"
            clause: Table 14
            formula: sqrt(240 / sigma_y)
          - when: kind == "plywood"
            clause: Table 14
            formula: sqrt(30 / sigma_uf)
          - when: fibre in ["carbon", "aramid"]
            formula: 0.7
          - when: has_plies and R_mat == 0
            formula: 0.9
          - when: has_plies and R_mat > 0.5
            formula: 1
            reading: k_5 is 1 for glass with up to half its mass in mat; it is kept at 1 above that.
          - formula: 1
      A:
        title: Constant term of the least hull plating
        clause: Table 14
        when: &tabled kind not in ["sandwich", "wood"]
        formula: hull_minimum(kind, "A")
      k_7:
        title: Speed coefficient of the least bottom plating
        clause: Table 14
        when: *tabled
        formula: hull_minimum(kind, "k_7")
      k_8:
        title: Mass coefficient of the least hull plating
        clause: Table 14
        when: *tabled
        formula: hull_minimum(kind, "k_8")

  - for: panels
    title: Least thickness
    source: ISO
    grade: primary
    values:
      minimum_term:
        title: Speed and mass term of the least hull plating
        clause: 10.6.2
        when: region in ["bottom", "side"]
        cases:
          - when: not wetted
            formula: material.A + material.k_8 * m33
          - when: zone == "transom"
            formula: material.A + material.k_8 * m33
            reading: An immersed transom takes the bottom's pressure, but the side's row of Table 14, without speed.
          - formula: material.A + material.k_7 * V + material.k_8 * m33
      w_min:
        title: Least fibre mass
        clause: 10.6.2 (47)
        unit: kg/m^2
        when: material.kind == "frp"
        formula: 0.43 * material.k_5 * minimum_term
      t_min:
        title: Least thickness
        clause: 10.6
        unit: mm
        cases:
          - when: material.kind == "sandwich"
            formula: 0
            note: A sandwich has the least skin masses of 10.5.6 instead.
          - when: region not in ["bottom", "side", "deck"]
            formula: 0
            reading: No least thickness is set for superstructures, bulkheads or tanks, so none is applied.
          - when: region == "deck" and material.kind == "frp"
            clause: 10.6.3 Table 15
            formula: material.k_5 * (1.45 + 0.14 * L)
          - when: region == "deck" and material.kind == "aluminium"
            clause: 10.6.3 Table 15
            formula: 1.35 + 0.06 * L
          - when: region == "deck" and material.kind == "steel"
            clause: 10.6.3 Table 15
            formula: 1.5 + 0.07 * L
          - when: region == "deck"
            clause: 10.6.3 Table 15
            formula: 3.8 + 0.17 * L
          - when: material.kind == "frp"
            clause: 10.6.2 (47)
            formula: w_min * material.t_per_w
          - when: material.kind == "wood"
            clause: 10.6.2
            formula: 0
            reading: Table 14 has no row for a hull of veneers or strip planks, so no least thickness is applied.
          - clause: 10.6.2 (46)
            formula: material.k_5 * minimum_term
