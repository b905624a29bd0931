# Clause 10 and Annex B. A laminate's strengths are those given, whatever its evaluation level or plies.
sections:
  - for: materials
    title: Design stresses
    source: KS
    grade: secondary
    inputs:
      build_quality_factor: {from: build_quality_factor}
    values:
      alloy_confirmed:
        title: The alloy's strengths of 2008 are known to stand in Annex B
        grade: convention
        when: kind in ["steel", "aluminium"]
        formula: alloy in ["E24", "AH32", "AH36", "5083-H111", "5083-H32"]
      sigma_yw:
        title: Yield strength as joined
        clause: Annex B
        unit: MPa
        when: kind in ["steel", "aluminium"]
        cases:
          - when: as_welded and (known(yield_strength_welded) or alloy_confirmed)
            formula: yield_strength_welded ?? metal_strength("yield_welded")
          - when: as_welded
            source: ISO2008
            grade: unverified
            formula: metal_strength("yield_welded")
          - when: known(yield_strength) or alloy_confirmed
            formula: yield_strength ?? metal_strength("yield")
          - source: ISO2008
            grade: unverified
            formula: metal_strength("yield")
      sigma_uw:
        title: Tensile strength as joined
        clause: Annex B
        unit: MPa
        when: kind in ["steel", "aluminium"]
        cases:
          - when: as_welded and (known(tensile_strength_welded) or alloy_confirmed)
            formula: tensile_strength_welded ?? metal_strength("tensile_welded")
          - when: as_welded
            source: ISO2008
            grade: unverified
            formula: metal_strength("tensile_welded")
          - when: known(tensile_strength) or alloy_confirmed
            formula: tensile_strength ?? metal_strength("tensile")
          - source: ISO2008
            grade: unverified
            formula: metal_strength("tensile")
      k_BB:
        title: Build quality factor
        clause: 10.1 Table 15
        when: &covered kind in ["frp", "steel", "aluminium"]
        formula: build_quality_factor if kind == "frp" else 1
        note: It is 1 at best. From memory and unverified, 1 is tested, 0.95 high quality and 0.75 to 0.8 low quality.
      k_AM:
        title: Assessment method factor
        clause: 10.2 Table 16
        when: *covered
        formula: 0.9 if kind == "frp" else 1
      sigma_d_plate:
        title: Design stress of plating
        clause: 10.3 Table 17
        unit: MPa
        when: *covered
        cases:
          - when: kind == "frp"
            formula: 0.5 * flexural_strength * k_BB * k_AM
            note: >
              For hand-laid glass mat at a fibre content of 0.30, Table C.9 gives 155 MPa in flexure, 112 in tension,
              141 in compression and 59 in shear. Do not use the figures of 2008: the safety factors moved with them.
          - formula: min(0.6 * sigma_uw, 0.9 * sigma_yw)
      sigma_d_stiffener:
        title: Design stress of a stiffener
        clause: Table 17
        unit: MPa
        when: *covered
        cases:
          - when: kind == "frp"
            grade: unverified
            formula: 0.5 * min(tensile_strength, compressive_strength) * k_BB * k_AM
            note: It is the compression term that is unverified.
          - when: kind == "aluminium"
            formula: 0.7 * sigma_yw
          - formula: 0.8 * sigma_yw
      tau_d_stiffener:
        title: Design shear stress of a stiffener
        clause: Tables 17, B.2
        unit: MPa
        when: *covered
        cases:
          - when: kind == "frp"
            formula: 0.5 * shear_strength * k_BB * k_AM
          - formula: 0.58 * sigma_d_stiffener

  - for: panels
    source: KS
    grade: secondary
    values:
      sigma_d:
        title: Design stress
        clause: Table 17
        unit: MPa
        formula: material.sigma_d_plate

  - for: stiffeners
    source: KS
    grade: secondary
    values:
      sigma_d:
        title: Design stress
        clause: Table 17
        unit: MPa
        formula: material.sigma_d_stiffener
      tau_d:
        title: Design shear stress
        clause: Table 17
        unit: MPa
        formula: material.tau_d_stiffener
