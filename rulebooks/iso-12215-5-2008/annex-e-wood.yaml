# Annex E. sigma_uf and tau_u, which laminates have too, stand in annex-c-laminate-properties.yaml.
functions:
  by_face_grain:
    title: The term for the direction of the face grain
    clause: Tables E.2, E.3
    source: ISO
    grade: primary
    arguments: [parallel, perpendicular]
    cases:
      - when: known(face_grain)
        formula: parallel if face_grain == "parallel" else perpendicular
      - formula: min(parallel, perpendicular)
        reading: The plywood's face_grain is not given, so it is taken to run the weaker way.
  construction_factor:
    title: Share of the timber's strength that the construction keeps
    clause: Table E.2
    source: ISO
    grade: primary
    arguments: [construction]
    cases:
      - {when: construction == "veneer_45", formula: 0.3}
      - {when: construction == "veneer_cross", formula: 0.01 * N + 0.17}
      - {when: construction == "strip_light", formula: 1.6 * sqrt(0.07)}
      - {when: construction == "strip_glassed", formula: 1.6 * sqrt(0.14)}
      - {when: construction == "strip_veneered", formula: 1.6 * sqrt(0.20)}
      - {formula: 1, note: Solid and laminated timber.}

sections:
  - for: materials
    title: Timber and plywood
    source: ISO
    grade: primary
    inputs:
      rho: {from: density, unit: kg/m^3}
      N: {from: ply_count}
      face_grain: {from: face_grain, optional: true}
      wood_type: {from: wood_type}
      wood_construction: {from: wood_construction}
    values:
      sigma_wood:
        title: Flexural strength of the timber along the grain
        clause: Table E.1
        unit: MPa
        when: kind == "wood"
        formula: flexural_strength ?? (0.137 if wood_type == "softwood" else 0.130) * rho
      solid_or_laminated:
        title: Is timber for stiffeners rather than for plating
        grade: convention
        when: kind == "wood"
        formula: wood_construction in ["solid", "laminated"]
      plywood_covered:
        title: Plywood's strength is given, or its plies are as many as the formulas cover
        clause: E.1.2, Table E.2
        when: kind == "plywood"
        formula: known(flexural_strength) or 5 <= N <= 15
      k_N:
        title: Share of the plies that run with the face grain
        clause: Table E.3
        when: kind == "plywood"
        formula: 0.5 * (1 + 1 / N)
      sigma_edge:
        title: Strength of plywood bent on edge
        clause: Table E.3
        unit: MPa
        when: kind == "plywood"
        cases:
          - when: known(rho) and rho <= 100
            formula: missing
            reason: Table E.3 gives no positive strength at a density of 100 kg/m^3 or less
          - formula: 0.0075 * 17.5 * (rho - 100) * by_face_grain(0.1 + 0.9 * k_N, 1 - 0.9 * k_N)
