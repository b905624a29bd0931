tables:
  plating:
    title: Coefficients of the laminate thickness
    clause: Ch. 6
    grade: secondary
    source: SAN
    note: The bottom reaches up to the deepest waterline. That its 0.08 multiplies V is unverified; see c_V.
    columns: [c_p, t_0, c_L, c_V]
    rows:
      keel: [0, 2.9, 0.9, 0.1]
      stem: [0, 2.9, 0.9, 0]
      bottom: [0.56, 1.4, 0.5, 0.08]
      side: [0.40, 1.6, 0.5, 0]
      deck: [0.45, 1.6, 0.4, 0]

sections:
  - for: panels
    source: SAN
    grade: secondary
    inputs:
      thickness: {from: thickness, unit: mm}
      exposed_to_sea: {from: exposed_to_sea, default: true, favours: true}
      width_factor: {from: stiffener_width_factor, default: 1}
    scope:
      - title: zones other than bulkheads and tanks
        clause: none
        grade: convention
        require: zone not in ["bulkhead", "tank"]
    values:
      line:
        title: Line of the coefficients
        clause: Ch. 6
        cases:
          - when: zone == "transom"
            formula: '"side"'
          - when: zone == "superstructure" and exposed_to_sea
            formula: '"side"'
            reading: SAN gives an exposed superstructure the side laminate, and also its own multiplier. Both are taken.
          - when: zone == "superstructure"
            formula: '"deck"'
          - formula: zone
      c_p: {title: Coefficient on the load, clause: Ch. 6, formula: 'plating(line, "c_p")'}
      t_0:
        title: Constant of the least thickness
        clause: Ch. 6
        unit: mm
        cases:
          - when: line == "keel"
            formula: plating(line, "t_0")
            reading: SAN states 0.29 and computes with 2.9, which agrees with the stem and is taken.
          - when: line == "side"
            formula: plating(line, "t_0")
            reading: SAN states 1.6 and computes with 1.4. The larger is taken; NBS, from memory, has 1.7.
          - formula: plating(line, "t_0")
      c_L: {title: Coefficient on the length, clause: Ch. 6, formula: 'plating(line, "c_L")'}
      c_V:
        title: Coefficient on the speed
        clause: Ch. 6
        cases:
          - when: line == "bottom"
            formula: plating(line, "c_V")
            grade: unverified
            source: [SAN, NBS]
            reading: SAN adds a bare 0.08. It is taken to multiply the speed, as for the keel, which is safer.
          - formula: plating(line, "c_V")
      s:
        title: Short side
        clause: Ch. 6
        unit: mm
        formula: min(short_side, long_side)
      f_2:
        title: Aspect ratio factor
        clause: Ch. 6
        cases:
          - when: max(short_side, long_side) / s <= 2
            formula: 0.6 + 0.2 * max(short_side, long_side) / s
          - {formula: 1, grade: unverified, source: NBS}
      f_3:
        title: Curvature factor
        clause: Ch. 6
        cases:
          - when: camber / s <= 0.2
            formula: 1 - camber / s
          - {formula: 0.8, grade: unverified, source: NBS}
      f_4:
        title: Stiffener width factor
        clause: Ch. 6
        formula: width_factor
      f:
        title: Correction factor
        clause: Ch. 6
        formula: material.f_1 * f_2 * f_3 * f_4
      P:
        title: Design pressure
        unit: kPa
        cases:
          - {when: known(P_given), formula: P_given, clause: "2.212, 2.217"}
          - {when: line == "deck", formula: 1000 * p_load, clause: 2.217}
          - {formula: 1000 * p_sea, clause: 2.212}
      t_load:
        title: Thickness for the load
        clause: Ch. 6
        unit: mm
        note: The rule works in cm and N/mm^2, hence s / 10 and P / 1000.
        cases:
          - when: zone in ["keel", "stem"]
            formula: 0
          - formula: c_p * f * (s / 10) * sqrt(P / 1000) * k_service
      f_min:
        title: Laminate strength factor on the least thickness
        clause: Ch. 6
        cases:
          - when: material.f_1 == 1
            formula: 1
          - formula: max(1, material.f_1)
            grade: unverified
            source: NBS
            reading: A weaker laminate than 130 MPa raises the least thickness, and a stronger one does not lower it.
      t_min:
        title: Least thickness
        clause: Ch. 6
        unit: mm
        cases:
          - when: c_V > 0
            formula: (t_0 + c_L * f_min * L + c_V * V) * k_service
          - formula: (t_0 + c_L * f_min * L) * k_service
      t_req:
        title: Required thickness
        clause: Ch. 6
        unit: mm
        formula: max(t_load, t_min)
      w_req:
        title: Required mass of glass
        clause: Ch. 6
        unit: kg/m^2
        formula: material.w_mm * t_req
      w_built:
        title: Mass of glass for the thickness chosen
        clause: Ch. 6
        unit: kg/m^2
        result: true
        formula: material.w_mm * thickness
    checks:
      thickness:
        title: Laminate thickness
        clause: Ch. 6
        require: thickness >= t_req
      fibre_mass:
        title: Mass of glass
        clause: Ch. 6
        when: material.has_plies
        require: material.w_plies >= w_req
