# Annex F. Its tables are in iso-12215-5-common; each strength that is given overrides them.
sections:
  - for: materials
    title: Metals
    source: ISO
    grade: primary
    values:
      sigma_y:
        title: Yield strength, unwelded
        clause: Annex F
        unit: MPa
        when: kind in ["steel", "aluminium"]
        formula: yield_strength ?? metal_strength("yield")
      sigma_yw:
        title: Yield strength as joined
        clause: 10.3.1
        unit: MPa
        when: kind in ["steel", "aluminium"]
        cases:
          - when: as_welded
            formula: yield_strength_welded ?? metal_strength("yield_welded")
          - formula: sigma_y
      sigma_uw:
        title: Tensile strength as joined
        clause: 10.3.1
        unit: MPa
        when: kind in ["steel", "aluminium"]
        cases:
          - when: as_welded
            formula: tensile_strength_welded ?? metal_strength("tensile_welded")
          - formula: tensile_strength ?? metal_strength("tensile")
