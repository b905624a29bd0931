sections:
  - for: vessel
    title: Application
    source: BOE
    grade: primary
    inputs:
      ship_type: {from: ship_type}
      length_rule: {from: length_rule, unit: m}
      Lt: {from: length_overall, unit: m, optional: true}
      decking: {from: decking}
    scope:
      - {title: fishing vessels only, clause: Art. 1, require: ship_type == "fishing"}
      - {title: only vessels under 24 m load line length, clause: Art. 1, require: L < 24}
    values:
      L:
        title: Length
        clause: Art. 2(9), 2(10)
        unit: m
        note: The load line length, not the length overall.
        cases:
          - when: not known(length_rule) and known(Lt) and Lt < 15
            formula: 0.8 * Lt
          - formula: length_rule

  - for: superstructures
    inputs:
      kind: {from: kind}
      length: {from: length, unit: m}
      height: {from: height, unit: m}
      breadth_ratio: {from: breadth_ratio, default: 1, favours: true}
      enclosed: {from: enclosed, default: true, favours: true}
    values:
      counts:
        title: An enclosed superstructure of standard height
        clause: 15(a)
        source: [BOE, LL]
        grade: primary
        formula: enclosed and kind != "trunk" and height >= (0.9 if kind == "raised_quarterdeck" else 1.8)
        note: One that is lower than standard is ignored, not scaled down.
      effective_length:
        title: Length, in proportion to the breadth
        clause: 15(a)
        source: [BOE, LL]
        grade: primary
        unit: m
        formula: length * breadth_ratio

  - for: vessel
    title: Freeboard
    source: BOE
    grade: primary
    inputs:
      complete_decks: {from: complete_decks, default: 1}
      F_actual: {from: least_freeboard, unit: mm}
    values:
      E:
        title: Effective length of the superstructures
        clause: 15(a)
        source: [BOE, LL]
        unit: m
        formula: sum_or_zero(effective_length over superstructures where counts)
      F_min:
        title: Minimum freeboard
        clause: 15(a)
        unit: mm
        jump: true
        reason: the decree gives no figure for a vessel of 12 m or more that is not fully decked
        note: The decree numbers its items 1, 2, 1, 2, 5, 6, 7.
        cases:
          - when: decking != "fully_enclosed"
            clause: 15(a), item 5
            formula: 400 if L < 12 else missing
          - when: L < 6
            clause: 15(a), item 7
            formula: 180
          - when: L < 12
            clause: 15(a), item 6
            formula: 250
          - when: complete_decks >= 2
            clause: 15(a), fourth item
            formula: 250
          - when: E > 0.35 * L
            clause: 15(a), third item
            formula: 300
          - when: E > 0
            clause: 15(a), item 2
            formula: min(25 * L, 350)
            reading: Any one superstructure of standard height, however short, selects item 2.
          - clause: 15(a), item 1
            formula: min(25 * L, 400)
    checks:
      freeboard:
        title: Least freeboard
        clause: 15(a)
        scope:
          - title: only fully decked vessels, and others under 12 m; the decree gives no figure for the rest
            clause: 15(a)
            require: L < 12 or decking == "fully_enclosed"
        require: F_actual >= F_min
        note: From 12 m the freeboard must also be enough to meet the stability criteria.

  - for: vessel
    title: Bow height
    source: BOE
    grade: primary
    inputs:
      depth_bow: {from: depth_bow, unit: m}
      draught: {from: draught, unit: m}
      draught_forward: {from: deepest_draught_forward, unit: m, optional: true}
      bulwark_height: {from: bow_bulwark_height, unit: m, default: 0}
      bulwark_length: {from: bow_bulwark_length, unit: m, default: 0}
    values:
      H_bow_req:
        title: Minimum bow height
        clause: 16(b)
        unit: mm
        formula: 43 * L + 310
      b:
        title: Credit for the bow bulwark
        clause: 16(d)
        unit: m
        jump: true
        formula: min(1, bulwark_height) if bulwark_length >= 0.15 * L else 0
      H_bow:
        title: Bow height
        clause: 16(b), (d)
        unit: mm
        formula: 1000 * (depth_bow - (draught_forward ?? draught) + b)
    checks:
      bow_height:
        title: Bow height
        clause: 16
        when: decking != "open"
        require: H_bow >= H_bow_req
        reading: Heading 16 sets no least length but measures to a deck. It is applied to every boat that is not open.
