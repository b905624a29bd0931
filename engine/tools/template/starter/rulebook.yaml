# yaml-language-server: $schema=.schemas/rulebook.schema.json
format: 1
id: starter-id
title: An invented rule, to be replaced by yours
edition: "1"
sources:
  RULE: An invented rule. Cite yours here, so that a reader can find the page.
not_covered:
  - Stiffeners

tables:
  category_factor:
    title: Factor of the design category
    clause: Table 1
    source: RULE
    grade: primary
    rows: {A: 1.0, B: 0.8, C: 0.6, D: 0.4}

sections:
  - for: vessel
    source: RULE
    grade: primary              # you read it in the rule itself; else secondary or unverified
    inputs:                     # the rule's symbols, each in the rule's unit
      L: {from: length_hull, unit: m}
      category: {from: design_category}
    scope:
      - {title: craft up to 24 m, clause: "1.1", require: L <= 24}
    values:
      P:
        title: Design pressure
        clause: "2.1"
        unit: kPa
        formula: (20 + 2 * L) * category_factor(category)

  - for: panels                 # computed for each panel; sees the vessel's names too
    source: RULE
    grade: primary
    inputs:
      zone: {from: zone}
      b: {from: short_side, unit: mm}
      t: {from: thickness, unit: mm}
    values:
      t_req:
        title: Required thickness
        unit: mm
        cases:                  # the first that holds
          - when: zone in ["keel", "bottom"]
            clause: "3.1"
            formula: 0.002 * b * sqrt(P)
          - clause: "3.2"
            formula: 0.0015 * b * sqrt(P)
    checks:
      thickness:
        title: Plate thickness
        clause: "3.3"
        require: t >= t_req

examples:
  - name: a bottom panel passes
    given: {length_hull: 10 m, design_category: D, zone: bottom, short_side: 500 mm, thickness: 5 mm}
    expect: {P: 16, t_req: 4, check:thickness: pass}
  - name: a thin one fails
    like: a bottom panel passes
    given: {thickness: 3 mm}
    expect: {check:thickness: fail}
  - name: a longer craft is not covered
    like: a bottom panel passes
    given: {length_hull: 25 m}
    verdict: out_of_scope
