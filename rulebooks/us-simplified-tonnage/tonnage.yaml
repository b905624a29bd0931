functions:
  tenths:
    title: A dimension in feet to the nearest tenth, halves upward
    clause: 69.207(a)
    source: [CFR, MSC]
    grade: primary
    arguments: [feet]
    formula: floor(10 * feet + 0.5) / 10
    note: Tenths of a foot are taken rather than inches, as in MSC. Each dimension is rounded before multiplying.

sections:
  - for: vessel
    title: Application and dimensions
    source: [CFR, MSC]
    grade: primary
    inputs:
      ship_type: {from: ship_type}
      propulsion:
        from: propulsion
        default: motor
        note: Sail means designed for sailing, with or without an engine. A barge counts as motor.
      engine: {from: engine_installation}
      length:
        from: length_hull
        unit: ft
        note: The rule's overall length, stem to stern without rudders, brackets and like fittings (69.203).
      breadth: {from: beam_hull, unit: ft, note: "Outside the skin, without rub rails."}
      depth: {from: depth_overall, unit: ft}
    scope:
      - title: only pleasure vessels, vessels under 79 ft, and vessels that are not self-propelled
        clause: 69.11(d)
        source: CFR
        require: ship_type == "recreational" or L < 79 or (engine == "none" and propulsion != "sail")
        note: Paragraphs (3), (1) and (2), in that order. 24.07 m rounds to 79.0 ft, and so is outside.
    values:
      L:
        title: Overall length
        clause: 69.207(a)
        unit: ft
        formula: tenths(length)
      B:
        title: Overall breadth
        clause: 69.207(a)
        unit: ft
        formula: tenths(breadth)
      D:
        title: Overall depth
        clause: 69.207(a)
        unit: ft
        formula: tenths(depth)

  - for: hulls
    title: Hulls of a multihull
    note: Each is measured on its own (69.207(b)). A catamaran whose bridge deck is buoyant is one hull (FORM).
    source: CFR
    grade: primary
    inputs:
      length: {from: length_hull, unit: ft}
      breadth: {from: beam_hull, unit: ft}
      depth: {from: depth_overall, unit: ft}
    values:
      T_hull:
        title: Tonnage of this hull
        clause: 69.209(a)(3)
        formula: k_shape * k_keel * tenths(length) * tenths(breadth) * tenths(depth) / 100

  - for: vessel
    title: Gross and net tonnage
    source: CFR
    grade: primary
    inputs:
      hull_shape: {from: hull_shape, default: ship, favours: true}
      depth_includes_keel: {from: depth_includes_keel, default: false}
      structure_length: {from: deck_structure_length, unit: ft}
      structure_breadth: {from: deck_structure_breadth, unit: ft}
      structure_height: {from: deck_structure_height, unit: ft}
      GRT_declared: {from: declared_gross_register_tonnage}
      NRT_declared: {from: declared_net_register_tonnage}
    values:
      k_shape:
        title: Shape factor
        clause: 69.209(a)(1), (2)
        cases:
          - when: hull_shape == "barge"
            formula: 0.84
          - when: propulsion == "sail"
            formula: 0.50
          - formula: 0.67
      k_keel:
        title: Keel factor
        clause: 69.209(a)(5)
        formula: 0.75 if propulsion == "sail" and depth_includes_keel else 1
      T_hulls:
        title: Tonnage of the hull or hulls
        clause: 69.209(a)(1)-(3)
        cases:
          - when: count(hulls) > 0
            formula: sum(T_hull over hulls)
          - formula: k_shape * k_keel * L * B * D / 100
      has_structure:
        title: A dimension of a deck structure is given
        grade: convention
        formula: >
          (known(structure_length) and structure_length > 0) or (known(structure_breadth) and structure_breadth > 0)
          or (known(structure_height) and structure_height > 0)
      T_structure:
        title: Tonnage of the principal deck structure
        clause: 69.209(a)(4)
        cases:
          - when: has_structure
            formula: tenths(structure_length) * tenths(structure_breadth) * tenths(structure_height) / 100
          - formula: 0
        note: With none of the three dimensions there is no structure. With one of them, all are needed.
      GRT_exact:
        title: Gross register tonnage before rounding
        clause: 69.209(a)(4)
        source: [CFR, AMEL]
        grade: secondary
        jump: true
        formula: T_hulls + T_structure if T_structure >= T_hulls else T_hulls
        note: >-
          The deck structure counts in full or not at all. That it is held against the hull's volume with its factors
          is from AMEL.
      GRT:
        title: Gross register tonnage
        clause: Tonnage Guide 1
        source: AMEL
        grade: secondary
        formula: floor(GRT_exact)
      k_net:
        title: Net tonnage factor
        clause: 69.209(b)
        source: [CFR, FORM]
        note: A sailing boat documented with a net of 80 % of its gross was given the powerboat's factors.
        cases:
          - when: engine == "inboard"
            formula: 0.9 if propulsion == "sail" else 0.8
          - formula: 1
      NRT:
        title: Net register tonnage
        clause: 69.209(b)
        source: [CFR, AMEL]
        grade: secondary
        formula: floor(k_net * GRT_exact)
        reading: >-
          The net comes from the unrounded gross. The forum multiplies the rounded one, but reports a certificate of
          31 gross and 28 net, which only the unrounded one can give.
    checks:
      declared_gross_register_tonnage:
        title: Declared gross register tonnage
        clause: 69.209(a)
        source: [CFR, AMEL]
        grade: secondary
        require: floor(GRT_declared) == GRT
      declared_net_register_tonnage:
        title: Declared net register tonnage
        clause: 69.209(b)
        source: [CFR, AMEL]
        grade: secondary
        require: floor(NRT_declared) == NRT
