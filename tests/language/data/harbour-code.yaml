format: 1
id: harbour-code
title: Harbour craft code
edition: "2026"
sources:
  CODE: An invented code that shows the format
not_covered: [Stiffeners (chapter 4)]
vocabulary:                  # names, or whole tables, that the shared vocabulary lacks
  vessel:
    ice_service: {type: flag, title: Works in broken ice}
    ice_thickness: {type: number, unit: m, min: 0, title: Thickest ice met}
tables:
  category_factor:
    clause: Table 1
    rows: {A: 1.0, B: 0.8, C: 0.6, D: 0.4}
  aspect_factor:
    clause: Table 2
    points: [[1.0, 0.31], [1.5, 0.45], [2.0, 0.50]]    # linear between
    outside: hold                                       # or: missing
sections:
  - for: vessel              # or a table, or a list of tables
    source: CODE             # source and grade may also stand on a single entry
    grade: primary
    inputs:                  # the rule's own symbols and units, bound to the vocabulary
      L: {from: length_hull, unit: ft}
      category: {from: design_category}
      ice: {from: ice_service, default: false}
      h_ice: {from: ice_thickness, unit: mm}
    scope:
      - {clause: 1.10, require: L <= 80}
    values:
      P_base:
        title: Base pressure
        clause: 2.1
        unit: kPa
        formula: (20 + 0.5 * L) * category_factor(category) + (h_ice / 10 if ice else 0)
  - for: panels              # sees the vessel's names too
    source: CODE
    grade: primary
    inputs:
      zone: {from: zone}
      b: {from: short_side, unit: mm}
      l: {from: long_side, unit: mm}
      t: {from: thickness, unit: mm}
    values:
      P:
        title: Design pressure
        unit: kPa
        cases:               # the first that holds
          - when: zone in ["bottom", "keel"]
            clause: 2.2
            formula: P_base
          - clause: 2.3
            formula: max(0.6 * P_base, 5)
            reading: The code is silent on decks; they are taken as sides.
      t_req:
        title: Required thickness
        clause: 3.1
        unit: mm
        formula: b * sqrt(P * aspect_factor(l / b) / 100000)
    checks:
      thickness:
        title: Plate thickness
        clause: 3.1
        when: zone != "tank"
        require: t >= t_req
