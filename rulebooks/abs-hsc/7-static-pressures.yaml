tables:
  house_plating:
    title: Pressure on superstructure plating in kPa, by length
    clause: 3-2-2/Table 4
    grade: primary
    source: RULE
    columns: [front, side, top_forward, top_aft]
    points:
      - [12.2, 24.1, 10.3, 6.9, 3.4]
      - [30.5, 37.9, 13.8, 8.6, 6.9]
    outside: hold
  house_internals:
    title: Pressure on superstructure internals in kPa, by length
    clause: 3-2-2/Table 4
    grade: primary
    source: RULE
    columns: [front, side, top_forward, top_aft]
    points:
      - [12.2, 24.1, 10.3, 6.9, 3.4]
      - [30.5, 24.1, 10.3, 8.6, 6.9]
    outside: hold

sections:
  - for: panels
    source: RULE
    grade: primary
    values:
      P_house:
        title: Pressure on the superstructure
        clause: 3-2-2/7, Table 4
        unit: kPa
        formula: house_plating(L, face)

  - for: stiffeners
    source: RULE
    grade: primary
    values:
      P_house:
        title: Pressure on the superstructure
        clause: 3-2-2/7, Table 4
        unit: kPa
        formula: house_internals(L, face)

  - for: [panels, stiffeners]
    source: RULE
    grade: primary
    inputs:
      deck_location: {from: location, default: weather}
      house_location: {from: location}
      h: {from: head, unit: m}
      h_2: {from: liquid_depth, unit: m}
      rho_g: {from: specific_weight, unit: kN/m^3, default: 0, favours: true}
      W: {from: deck_load, unit: kPa, optional: true}
    values:
      deck:
        title: Kind of deck
        grade: convention
        when: zone == "deck" and deck_location not in ["front", "side", "top"]
        reason: the location of a deck is weather, enclosed, house_deck, accommodation or store
        formula: deck_location
      strength_deck:
        title: Is part of the strength deck
        grade: convention
        formula: zone == "deck" and deck in ["weather", "enclosed"]
      face:
        title: Face of the superstructure
        clause: 3-2-2/Table 4
        when: zone == "superstructure" and house_location in ["front", "side", "top"]
        reason: the location on a superstructure is front, side or top
        cases:
          - when: house_location == "top"
            formula: '"top_forward" if x_L >= 0.5 else "top_aft"'
          - formula: house_location
      P_deck:
        title: Pressure on the deck, without cargo
        clause: 3-2-2/5, Table 3
        unit: kPa
        jump: true
        cases:
          - when: deck == "weather" or (deck == "house_deck" and x_L >= 0.75)
            formula: 0.2 * L + 7.6
          - when: deck in ["enclosed", "house_deck"]
            formula: 0.1 * L + 6.1
          - when: deck == "accommodation"
            formula: 5.0
          - formula: max(rho_g, 7.04) * h * (1 + 0.5 * n_xx)
      P_static:
        title: Sea, deck or liquid pressure
        unit: kPa
        jump: true
        cases:
          - when: known(P_given)
            formula: 0 if shell and pressure_kind == "slamming" else P_given
            clause: 3-2-2
            grade: convention
          - when: zone == "bottom"
            formula: 9.8 * (0.64 * H + d)
            clause: 3-2-2/1.1.3
            grade: secondary
            source: [TUCK, COT, ALV]
          - when: zone in ["side", "transom"]
            formula: 9.8 * max(H_s - y, (0.05 if y <= L / 15 or x_L >= 0.875 else 0.033) * L)
            clause: 3-2-2/1.3.2
            grade: secondary
            source: [TUCK, YACHT]
          - when: zone == "deck" and known(W)
            formula: max(P_deck, W * (1 + 0.5 * n_xx))
            clause: 3-2-2/5, Table 3
          - when: zone == "deck"
            formula: P_deck
            clause: 3-2-2/5, Table 3
          - when: zone == "superstructure"
            formula: P_house
            clause: 3-2-2/7, Table 4
          - when: zone == "bulkhead"
            formula: 9.8 * h
            clause: 3-2-2/9.3
            grade: secondary
            source: [TUCK, ALV]
          - when: zone == "tank"
            formula: max(9.8 * max(h, h_2 + max(0.01 * L + 0.15, 0.46)), max(rho_g, 10.05) * (1 + 0.5 * n_xx) * h_2)
            clause: 3-2-2/9.1
            grade: secondary
            source: [TUCK, YACHT]
      P:
        title: Design pressure
        clause: 3-2-2
        grade: secondary
        source: COT
        unit: kPa
        formula: max(P_slam, P_static)
      load_ratio:
        title: Governing ratio of pressure to design stress
        grade: convention
        unit: kPa/MPa
        note: Slamming is allowed a higher stress, so the larger pressure does not always govern.
        formula: max(P_slam / sigma_slam if P_slam > 0 else 0, P_static / sigma_static if P_static > 0 else 0)
