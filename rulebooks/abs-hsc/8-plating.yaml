tables:
  aspect_factors:
    title: Aspect ratio coefficients
    clause: 3-2-3/Table 1
    grade: primary
    source: RULE
    columns: [k, k_1]
    points:
      - [1.0, 0.308, 0.014]
      - [1.1, 0.348, 0.017]
      - [1.2, 0.383, 0.019]
      - [1.3, 0.412, 0.021]
      - [1.4, 0.436, 0.024]
      - [1.5, 0.454, 0.024]
      - [1.6, 0.468, 0.025]
      - [1.7, 0.479, 0.026]
      - [1.8, 0.487, 0.027]
      - [1.9, 0.493, 0.027]
      - [2.0, 0.497, 0.028]
    outside: hold
  steel:
    title: Least thickness of steel in mm
    clause: 3-2-3/1.3.3
    grade: secondary
    source: [RULE, COT, TUCK]
    note: &least a and b are from the rule's page, and the floors from the two programs.
    columns: [a, b, least]
    rows:
      bottom: [0.44, 2.0, 3.5]
      side: [0.40, 2.0, 3.0]
      strength_deck: [0.40, 1.0, 3.0]
      internal: [0.35, 1.0, 3.0]
  aluminium:
    title: Least thickness of aluminium in mm
    clause: 3-2-3/1.3.3
    grade: secondary
    source: [RULE, COT, TUCK]
    note: *least
    columns: [a, b, least]
    rows:
      bottom: [0.70, 1.0, 4.0]
      side: [0.62, 1.0, 3.5]
      strength_deck: [0.62, 1.0, 3.5]
      internal: [0.52, 1.0, 3.5]

sections:
  - for: panels
    source: RULE
    grade: primary
    inputs:
      camber: {from: camber, unit: mm, default: 0}
      thickness: {from: thickness, unit: mm}
      framing: {from: framing}
      sigma_given: {from: design_stress, unit: MPa, overrides: true}
    values:
      s:
        title: Short side
        clause: 3-2-3/Table 1
        unit: mm
        reading: That the sides are measured between stiffener centrelines is from memory.
        formula: min(short_side, long_side)
      aspect:
        title: Aspect ratio
        clause: 3-2-3/Table 1
        formula: max(short_side, long_side) / s
      k:
        title: Aspect ratio coefficient for strength
        clause: 3-2-3/Table 1
        jump: true
        formula: 0.5 if aspect > 2 else aspect_factors(aspect, "k")
      k_1:
        title: Aspect ratio coefficient for stiffness
        clause: 3-2-3/Table 1
        formula: aspect_factors(aspect, "k_1")
      c:
        title: Curvature factor
        clause: 3-2-3
        grade: secondary
        source: YACHT
        formula: max(0.7, 1 - camber / s) if material.kind == "frp" else 1
      sigma_slam:
        title: Design stress under slamming
        clause: 3-2-3/Table 2
        unit: MPa
        jump: true
        when: shell
        reason: only the shell takes slamming
        cases:
          - {when: known(sigma_given), formula: sigma_given, grade: convention}
          - when: material.kind == "frp"
            formula: 0.33 * material.flexural_strength
            grade: secondary
            source: YACHT
          - when: zone == "bottom" and known(x) and (x_L < 0.3 or x_L > 0.7)
            formula: 1.0 * material.sigma_y_plate
            clause: 3-2-3/Table 2, note 2
          - formula: 0.9 * material.sigma_y_plate
      sigma_static:
        title: Design stress under sea, deck or liquid pressure
        clause: 3-2-3/Table 2
        unit: MPa
        cases:
          - {when: known(sigma_given), formula: sigma_given, grade: convention}
          - when: material.kind == "frp"
            formula: (0.50 if zone == "bulkhead" else 0.33) * material.flexural_strength
            grade: secondary
            source: YACHT
          - when: shell
            formula: 0.55 * material.sigma_y_plate
          - when: zone == "bulkhead"
            formula: 0.95 * material.sigma_y_plate
          - when: zone in ["deck", "tank"]
            formula: 0.60 * material.sigma_y_plate
          - when: zone == "superstructure"
            formula: 0.60 * material.sigma_y_plate
            reading: The 0.90 allowed in steel deckhouses is not taken.
      t_load:
        title: Thickness for the lateral load
        clause: 3-2-3/1.3.1
        unit: mm
        cases:
          - when: material.kind == "frp"
            formula: s * c * sqrt(k / 1000 * load_ratio)
            grade: secondary
            source: YACHT
          - formula: s * sqrt(k / 1000 * load_ratio)
      t_spacing:
        title: Thickness for the stiffener spacing
        clause: 3-2-3/1.3.2
        grade: secondary
        source: [COT, TUCK]
        unit: mm
        cases:
          - {when: material.kind == "steel", formula: 0.01 * s}
          - {when: material.kind == "aluminium", formula: 0.012 * s}
          - {when: material.kind == "frp", formula: 0}
      k_2:
        title: Deflection allowed in FRP, over the short side
        clause: 3-2-3
        grade: secondary
        source: [YACHT, COT]
        when: material.kind == "frp"
        cases:
          - when: zone in ["side", "transom"]
            formula: 0.015
          - when: zone == "superstructure" and house_location == "front"
            formula: 0.025
          - formula: 0.010
      t_stiff:
        title: Thickness for stiffness
        clause: 3-2-3
        grade: secondary
        source: [YACHT, COT]
        unit: mm
        cases:
          - when: material.kind == "frp"
            formula: s * c * (P * k_1 / (1000 * k_2 * material.E))^(1 / 3)
          - formula: 0
      line:
        title: Line of the least thicknesses
        clause: 3-2-3/1.3.3
        cases:
          - when: zone == "bottom"
            formula: '"bottom"'
          - when: zone in ["side", "transom"]
            formula: '"side"'
          - when: strength_deck
            formula: '"strength_deck"'
          - when: zone == "superstructure" or (zone == "deck" and deck == "house_deck")
            formula: '"house"'
          - when: zone in ["deck", "bulkhead", "tank"]
            formula: '"internal"'
      t_min:
        title: Least thickness
        clause: 3-2-3/1.3.3
        grade: secondary
        source: [RULE, COT, TUCK]
        unit: mm
        cases:
          - when: line == "house" or (material.kind == "frp" and line == "internal")
            formula: 0
          - when: material.kind == "steel"
            formula: max(steel(line, "a") * sqrt(L * material.q) + steel(line, "b"), steel(line, "least"))
          - when: material.kind == "aluminium"
            formula: max(aluminium(line, "a") * sqrt(L * material.q) + aluminium(line, "b"), aluminium(line, "least"))
          - when: material.kind == "frp"
            formula: (1.1 if line == "bottom" else 1.0) * (3.2 + 0.26 * L) * sqrt(material.q)
            clause: 3-2-3
            source: [COT, YACHT]
      t_req:
        title: Required thickness
        clause: 3-2-3/1.3
        unit: mm
        note: >
          It is a minimum, never to be rounded down, and leaves buckling out. t_spacing and t_min usually govern decks
          and bulkheads.
        formula: max(t_load, t_spacing, t_stiff, t_min)
      k_b:
        title: Buckling coefficient of FRP
        clause: 3-2-3
        grade: secondary
        source: [COT, YACHT]
        when: &frp_flange material.kind == "frp" and (zone == "bottom" or strength_deck)
        reason: &flanges_only only FRP on the bottom or the strength deck is checked for buckling
        cases:
          - when: framing == "longitudinal"
            formula: 2.5
          - when: aspect >= 2
            formula: 1
          - formula: 2.5 - 1.5 * (aspect - 1)
            reading: With transverse framing, k_b falls in a straight line from 2.5 at an aspect of 1 to 1 at 2.
      t_buckling:
        title: Thickness against buckling of FRP under hull girder stress
        clause: 3-2-3
        grade: secondary
        source: [COT, YACHT]
        unit: mm
        when: *frp_flange
        reason: *flanges_only
        note: A deck that is framed transversely can need twice t_req.
        formula: s / k_b * sqrt(0.6 * material.compressive_strength / material.E) * sqrt(SM_hull_req / SM_hull)
    checks:
      thickness:
        title: Plate thickness
        clause: 3-2-3/1.3
        require: thickness >= t_req
      frp_buckling:
        title: Buckling of FRP plating
        clause: 3-2-3
        grade: secondary
        source: [COT, YACHT]
        when: *frp_flange
        require: thickness >= t_buckling
