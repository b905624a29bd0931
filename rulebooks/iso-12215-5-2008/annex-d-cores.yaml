# Annex D: the properties of cores, which k_EL never reduces, and the section of a sandwich.
tables:
  core_densities:
    title: Densities that the core formulas cover
    clause: Table D.1
    source: ISO
    grade: primary
    unit: kg/m^3
    columns: [least, greatest]
    rows:
      balsa: [90, 220]
      pvc_rigid_1: [36, 250]
      pvc_rigid_2: [33, 250]
      pvc_linear: [50, 140]
      san: [60, 210]

sections:
  - for: materials
    title: The core
    source: ISO
    grade: primary
    inputs:
      core: {from: core}
      r: {from: core_density, unit: kg/m^3}
      core_shear_strength: {from: core_shear_strength, unit: MPa, overrides: true}
      core_shear_modulus: {from: core_shear_modulus, unit: MPa, overrides: true}
      core_compressive_modulus: {from: core_compressive_modulus, unit: MPa, overrides: true}
    values:
      core_covered:
        title: Core's properties are given, or its density is one that the formulas cover
        clause: Table D.1
        when: kind == "sandwich"
        cases:
          - when: >
              (known(core_shear_strength) and known(core_shear_modulus) and known(core_compressive_modulus))
              or core == "honeycomb"
            formula: true
          - formula: core_densities(core, "least") <= r <= core_densities(core, "greatest")
      tau_u_core:
        title: Shear strength of the core
        clause: Table D.1
        unit: MPa
        when: kind == "sandwich"
        cases:
          - {when: known(core_shear_strength) or core == "honeycomb", clause: D.1, formula: core_shear_strength}
          - {when: core == "balsa", formula: 0.0178 * r - 0.34}
          - {when: core == "pvc_rigid_1", formula: 0.0024 * r^1.334}
          - {when: core == "pvc_rigid_2", formula: 0.017 * r - 0.29}
          - {when: core == "pvc_linear", formula: 0.014 * r - 0.33}
          - {when: core == "san", formula: 0.017 * r - 2e-5 * r^2 - 0.613}
      G_core:
        title: Shear modulus of the core
        clause: Table D.1
        unit: MPa
        when: kind == "sandwich"
        cases:
          - {when: known(core_shear_modulus) or core == "honeycomb", clause: D.1, formula: core_shear_modulus}
          - {when: core == "balsa", formula: 0.868 * r - 1.43}
          - {when: core == "pvc_rigid_1", formula: 0.1633 * r^1.136}
          - {when: core == "pvc_rigid_2", formula: 0.33 * r - 1}
          - {when: core == "pvc_linear", formula: 0.29 * r - 5.3}
          - {when: core == "san", formula: 0.46 * r - 20}
      E_core:
        title: Compressive modulus of the core
        clause: Table D.1
        unit: MPa
        when: kind == "sandwich"
        cases:
          - when: known(core_compressive_modulus) or core == "honeycomb"
            clause: D.1
            formula: core_compressive_modulus
          - {when: core == "balsa", formula: 30.7 * r - 1350}
          - {when: core == "pvc_rigid_1", formula: 0.1138 * r^1.449}
          - {when: core == "pvc_rigid_2", formula: 1.2 * r - 18}
          - {when: core == "pvc_linear", formula: 0.84 * r - 19}
          - {when: core == "san", formula: 0.024 * r^1.75}

  - for: materials
    title: Section of a strip 1 cm wide
    source: ISO
    grade: primary
    inputs:
      t_c: {from: core_thickness, unit: mm}
    values:
      t_s:
        title: Distance between the middles of the skins
        clause: (D.2)
        unit: mm
        when: kind == "sandwich"
        formula: t_c + (t_o + t_i) / 2
      I_sandwich:
        title: Second moment of the sandwich
        clause: (D.5)
        unit: cm^4/cm
        when: kind == "sandwich"
        formula: (t_o * t_i * t_s^2 / (t_o + t_i) + (t_o^3 + t_i^3) / 12) / 1000
      SM_o:
        title: Section modulus of the outer skin
        clause: (D.3), (D.6)
        unit: cm^3/cm
        when: kind == "sandwich"
        formula: 10 * I_sandwich / (t_i * t_s / (t_o + t_i) + t_o / 2)
      SM_i:
        title: Section modulus of the inner skin
        clause: (D.4), (D.7)
        unit: cm^3/cm
        when: kind == "sandwich"
        formula: 10 * I_sandwich / (t_o * t_s / (t_o + t_i) + t_i / 2)
