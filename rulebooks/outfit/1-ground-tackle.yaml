sections:
  - for: vessel
    source: RD
    grade: primary
    inputs:
      ship_type: {from: ship_type}
      L: {from: length_hull, unit: m}
      displacement: {from: displacement, unit: t}
      B: {from: beam, unit: m}
      D: {from: depth, unit: m}
      T: {from: draught, unit: m}
      house_height: {from: house_height, unit: m}
      profile_area: {from: profile_area, unit: m^2}
      anchor_kind: {from: anchor_kind, default: ordinary}
      anchor_mass: {from: anchor_mass, unit: kg}
      chain_grade: {from: chain_grade, default: 1}
      chain_diameter: {from: chain_diameter, unit: mm}
      chain_length: {from: chain_length, unit: m}
      rope_diameter: {from: rope_diameter, unit: mm}
      rope_length: {from: rope_length, unit: m, default: 0}
    values:
      small_craft:
        title: Sized as a recreational craft of up to 24 m
        grade: convention
        formula: L <= 24 if ship_type == "recreational" else false
      ship:
        title: Sized as a ship, by its equipment number
        grade: convention
        formula: not small_craft and ship_type != "fishing"
      EN:
        title: Equipment number
        clause: IACS UR A1
        source: [CE, EN]
        grade: secondary
        when: ship
        reason: only a ship has one
        formula: displacement^(2 / 3) + 2 * B * (D - T + house_height) + profile_area / 10
      anchor_mass_table:
        title: Tabulated mass of the anchor
        unit: kg
        jump: true
        reason: &fishing the ground tackle of fishing vessels is not covered
        cases:
          - when: small_craft
            clause: RD art. 11.4
            formula: small_craft_tackle(L, "anchor")
          - when: ship
            clause: IACS UR A1 Table 1
            source: IA
            grade: secondary
            formula: ship_tackle(EN, "anchor")
        note: A society's own table for high-speed or restricted craft can be lighter.
      anchor_mass_req:
        title: Required mass of the anchor
        unit: kg
        jump: true
        reason: *fishing
        cases:
          - when: small_craft
            clause: RD art. 11.7
            formula: anchor_mass_table * (0.9 if anchor_kind == "high_holding" else 4 / 3)
            reading: The decree's tolerance of 10 % is read as belonging to high-holding anchors only.
          - when: ship
            clause: IACS UR A1
            source: IA
            grade: secondary
            formula: anchor_mass_table * (0.75 if anchor_kind == "high_holding" else 1)
      chain_diameter_req:
        title: Required diameter of the chain
        clause: IACS UR A1 Table 1
        source: IA
        grade: secondary
        unit: mm
        jump: true
        when: small_craft or ship
        reason: *fishing
        cases:
          - when: small_craft
            clause: RD art. 11.4
            source: RD
            grade: primary
            formula: small_craft_tackle(L, "chain")
          - when: chain_grade == 1
            formula: ship_tackle(EN, "grade_1")
          - when: chain_grade == 2
            formula: ship_tackle(EN, "grade_2")
          - when: 1140 < EN <= 1220
            grade: unverified
            formula: ship_tackle(EN, "grade_3")
          - formula: ship_tackle(EN, "grade_3")
      chain_length_req:
        title: Required length of chain
        unit: m
        jump: true
        reason: *fishing
        cases:
          - when: small_craft
            clause: RD art. 11.2
            formula: L if L > 6 else 0
          - when: ship
            clause: IACS UR A1 Table 1
            source: IA
            grade: secondary
            formula: ship_tackle(EN, "length")
      rope_diameter_req:
        title: Required diameter of the rope
        clause: RD art. 11.4
        unit: mm
        when: small_craft
        reason: &small_only it is for recreational craft of up to 24 m
        formula: small_craft_tackle(L, "rope")
      anchor_line_length_req:
        title: Required length of chain and rope together
        clause: RD art. 11.1
        unit: m
        when: small_craft
        reason: *small_only
        formula: 5 * L
      windlass_power:
        title: Power of the windlass
        clause: CE 2.13
        source: CE
        grade: secondary
        unit: kW
        result: true
        formula: 4.3 * anchor_mass * 9.81 * 0.2 / 0.6 / 1000
        note: It lifts 4.3 times the anchor's weight at 0.2 m/s, with an efficiency of 60 %.
    checks:
      anchor_mass:
        title: Mass of the anchor
        clause: RD art. 11.7; IACS UR A1
        scope: &covered
          - title: vessels other than fishing vessels
            clause: none
            grade: convention
            require: small_craft or ship
          - &long_enough
            title: recreational craft of at least 2.5 m
            clause: none
            grade: convention
            require: not small_craft or L >= 2.5
          - title: ships with an equipment number above 50 and up to 3400
            clause: IACS UR A1 Table 1
            grade: convention
            require: not ship or 50 < EN <= 3400
        cases:
          - {when: small_craft, clause: RD art. 11.7}
          - {clause: IACS UR A1, source: IA, grade: secondary}
        require: anchor_mass >= anchor_mass_req
      chain_diameter:
        title: Diameter of the chain
        clause: RD art. 11.4; IACS UR A1 Table 1
        when: L < 2.5 or chain_length > 0 if small_craft else true
        scope: *covered
        cases:
          - {when: small_craft, clause: RD art. 11.4}
          - {clause: IACS UR A1 Table 1, source: IA, grade: secondary}
        require: chain_diameter >= chain_diameter_req
      chain_length:
        title: Length of chain
        clause: RD art. 11.2; IACS UR A1 Table 1
        scope: *covered
        cases:
          - {when: small_craft, clause: RD art. 11.2}
          - {clause: IACS UR A1 Table 1, source: IA, grade: secondary}
        require: chain_length >= chain_length_req
      rope_diameter:
        title: Diameter of the rope
        clause: RD art. 11.4
        when: L < 2.5 or rope_length > 0 if small_craft else false
        scope: [*long_enough]
        require: rope_diameter >= rope_diameter_req
      anchor_line_length:
        title: Length of chain and rope together
        clause: RD art. 11.1
        when: small_craft
        scope: [*long_enough]
        require: chain_length + rope_length >= anchor_line_length_req
