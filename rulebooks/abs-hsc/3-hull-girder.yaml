tables:
  least_block_coefficient:
    title: Least block coefficient, by length
    clause: 3-2-1/1.1.1
    grade: primary
    source: RULE
    points: [[35, 0.45], [61, 0.6]]
    outside: hold

sections:
  - for: section_members
    inputs:
      A: {from: section_area, unit: cm^2}
      z: {from: z, unit: m}
      n: {from: count, default: 1}
      extent: {from: vertical_extent, unit: m, default: 0}

  - for: vessel
    source: RULE
    grade: primary
    inputs:
      material: {from: material}
      block_coefficient: {from: block_coefficient, optional: true}
      deck_height: {from: strength_deck_height, unit: m, optional: true}
    values:
      C_1:
        title: Length coefficient
        clause: 3-2-1/1.1.1
        formula: 0.044 * L + 3.75
      C_b:
        title: Block coefficient
        cases:
          - when: known(block_coefficient)
            clause: 3-2-1/1.1.1
            formula: max(block_coefficient, least_block_coefficient(L))
          - clause: 3-2-1/1.1.1, 3-1-1/17.3
            formula: max(Delta / (1.025 * L * B_w * draught), least_block_coefficient(L))
            grade: secondary
            source: [RULE, TUCK]
      K_3:
        title: Speed factor
        clause: 3-2-1/1.1.1
        grade: secondary
        source: [TUCK, COT]
        formula: clamp(0.7 + 0.3 * V / sqrt(L) / 2.36, 1, 1.3)
      SM_hull_req:
        title: Required section modulus of the hull girder
        clause: 3-2-1/1.1.1
        unit: cm^2*m
        note: 1 cm^2*m is 100 cm^3.
        formula: C_1 * 0.01 * L^2 * B * (C_b + 0.7) * K_3 * material.C * material.Q
      I_hull_req:
        title: Required inertia of the hull girder
        clause: 3-2-1/1.5
        grade: secondary
        source: [CED, TUCK, COT]
        unit: cm^2*m^2
        note: 1 cm^2*m^2 is 10,000 cm^4.
        formula: L / (material.Q * material.C) * SM_hull_req / material.K
    checks:
      hull_section_modulus:
        title: Section modulus of the hull girder
        clause: 3-2-1/1.1.1
        scope: &covered
          - {title: "hulls of steel, aluminium or single-skin FRP", clause: none, require: material.covered}
        require: SM_hull >= SM_hull_req
      hull_inertia:
        title: Inertia of the hull girder
        clause: 3-2-1/1.5
        grade: secondary
        source: TUCK
        scope: *covered
        require: I_hull >= I_hull_req

  # The midship section, by beam theory
  - for: vessel
    source: CED
    grade: secondary
    values:
      A_hull:
        title: Area of the midship section
        clause: 3-2-1
        unit: cm^2
        note: The rows are the whole section. Double a half section once, and not the members on the centreline.
        formula: sum(n * A over section_members)
      z_NA:
        title: Neutral axis above the baseline
        clause: 3-2-1
        unit: m
        formula: sum(n * A * z over section_members) / A_hull
      I_hull:
        title: Inertia of the midship section
        clause: 3-2-1
        source: [CED, TUCK]
        unit: cm^2*m^2
        formula: sum(n * A * ((z - z_NA)^2 + extent^2 / 12) over section_members)
      SM_keel:
        title: Section modulus at the keel
        clause: 3-2-1
        unit: cm^2*m
        formula: I_hull / z_NA
      SM_deck:
        title: Section modulus at the strength deck
        clause: 3-2-1
        unit: cm^2*m
        formula: I_hull / ((deck_height ?? D) - z_NA)
      SM_hull:
        title: Least section modulus of the midship section
        clause: 3-2-1
        source: TUCK
        unit: cm^2*m
        formula: min(SM_keel, SM_deck)
