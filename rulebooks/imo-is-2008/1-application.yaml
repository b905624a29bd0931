sections:
  - for: [vessel, conditions]
    values:
      L:
        title: Length of the ship
        clause: Introduction 2
        source: RECALLED
        grade: unverified
        unit: m
        formula: length_rule ?? length_pp

  - for: vessel
    grade: secondary
    inputs:
      ship_type: {from: ship_type}
      length_rule: {from: length_rule, unit: m}
      length_pp: {from: length_pp, unit: m}
      B: {from: beam, unit: m}
      D: {from: depth, unit: m}
      criteria: {from: stability_criteria, default: general}
      voluntary: {from: voluntary_stability_criteria, default: false}
    # The first two are written so that the length and the type are needed even when the Code is applied by choice.
    scope:
      - title: ships of 24 m or more only, unless voluntary_stability_criteria is set
        clause: Introduction 1.2
        source: MM
        require: L >= (0 if voluntary else 24)
      - title: >
          cargo, passenger, fishing and supply vessels and pontoons only, unless voluntary_stability_criteria is set
        clause: Introduction 1.2
        source: MM
        require: >
          true if ship_type in ["cargo", "passenger", "fishing"]
          else voluntary or ship_type == "other" and criteria in ["pontoon", "offshore_supply"]
      - title: the containership criteria are for ships over 100 m only
        clause: B 2.3.1
        source: B23
        grade: primary
        require: criteria != "containership" or L > 100
      - title: the supply vessel criteria are for vessels up to 100 m only
        clause: B 2.4.1
        source: OLD45
        require: criteria != "offshore_supply" or L <= 100
        note: 4.5.1 in A.749(18).

  - for: conditions
    grade: convention
    inputs:
      timber_deck_cargo: {from: timber_deck_cargo, default: false}
      phi_f: {from: flooding_angle, unit: deg}
    values:
      criteria_set:
        title: Set of criteria for this condition
        formula: >
          "timber" if timber_deck_cargo and criteria == "general" and ship_type == "cargo" else criteria
        note: The alternatives need the Administration's consent, so they are never chosen automatically.
