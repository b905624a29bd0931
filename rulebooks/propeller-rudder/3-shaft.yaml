# For shafts that are protected from sea water. Bare stainless or bronze shafts have class factors of their own.
tables:
  drive_factor:
    title: Factor F of the drive
    clause: UR M68
    source: UR
    grade: unverified
    rows: {diesel: 100, smooth: 95}

functions:
  propeller_shaft_diameter:
    title: Diameter in mm of a propeller shaft with the factor k
    clause: UR M68
    source: AB
    grade: secondary
    arguments: [k]
    formula: 100 * k * (P / n_p / N * 560 / (min(U, 600) + 160))^(1 / 3)

sections:
  - for: vessel
    source: AB
    grade: secondary
    inputs:
      U: {from: shaft_tensile_strength, unit: MPa}
      drive: {from: shaft_drive, default: diesel}
      fitting: {from: propeller_fitting, default: keyed}
      shaft_diameter: {from: shaft_diameter, unit: mm}
    values:
      d_line:
        title: Diameter of an intermediate shaft with integral flanges
        clause: UR M68
        source: [AB, CE]
        grade: unverified
        unit: mm
        result: true
        when: &strong U >= 400
        reason: &weak the shaft's tensile strength is below 400 MPa
        formula: drive_factor(drive) * (P / n_p / N * 560 / (min(U, 760) + 160))^(1 / 3)
        note: The sources confirm the formula, but neither the cap of 760 MPa nor the meaning of F.
      d_tail:
        title: Diameter of the propeller shaft at its aft end
        clause: UR M68
        unit: mm
        when: *strong
        reason: *weak
        cases:
          - when: fitting == "keyless"
            formula: propeller_shaft_diameter(1.22)
          - source: UR
            grade: unverified
            formula: propeller_shaft_diameter(1.26)
      d_tube:
        title: Diameter of the propeller shaft's forward part
        clause: UR M68
        unit: mm
        result: true
        when: *strong
        reason: *weak
        formula: propeller_shaft_diameter(1.15)
    checks:
      propeller_shaft:
        title: Propeller shaft diameter
        clause: UR M68
        scope:
          - {title: shafts with a tensile strength of at least 400 MPa, clause: none, require: *strong}
        require: shaft_diameter >= d_tail
