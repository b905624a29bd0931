sections:
  - for: erections
    source: [PE, KK]
    grade: secondary
    inputs:
      kind: {from: kind}
      length: {from: length, unit: m}
      height: {from: height, unit: m}
    values:
      E_tier:
        title: The tier's part of the numeral
        clause: WA 4.2
        unit: m^2
        when: steel
        reason: &not_steel the hull is not of steel
        formula: (0.85 if kind == "superstructure" else 0.75) * length * height

  - for: vessel
    source: PE
    grade: secondary
    inputs:
      L: {from: length_pp, unit: m}
      B: {from: beam, unit: m}
      D: {from: depth, unit: m}
      T: {from: draught, unit: m}
      C_B: {from: block_coefficient}
      hull_material: {from: hull_material, default: steel, favours: true}
      weight_type: {from: weight_type}
      K_given: {from: steel_weight_coefficient, overrides: true}
      ice_allowance: {from: ice_allowance, default: 0, favours: true}
    scope:
      - {title: steel hulls, clause: none, grade: convention, require: steel}
    values:
      steel:
        title: The hull is of steel
        grade: convention
        formula: hull_material == "steel"
      E:
        title: Lloyd's equipment numeral
        clause: WA 4.2
        source: [PE, KK]
        unit: m^2
        when: steel
        reason: *not_steel
        formula: L * (B + T) + 0.85 * L * (D - T) + sum_or_zero(E_tier over erections)
      K:
        title: Steel coefficient
        when: steel
        reason: *not_steel
        cases:
          - {when: known(K_given), grade: convention, formula: K_given}
          - {grade: convention, formula: 'tabulated("K")'}
      E_from:
        title: Lowest numeral of the ships behind the coefficient
        grade: convention
        unit: m^2
        when: steel
        reason: *not_steel
        formula: tabulated("E_from")
      E_to:
        title: Highest numeral of the ships behind the coefficient
        grade: convention
        unit: m^2
        when: steel
        reason: *not_steel
        formula: tabulated("E_to")
      C_B_08D:
        title: Block coefficient at 0.8 of the depth
        clause: WA 4.2.3
        when: steel
        reason: *not_steel
        formula: C_B + (1 - C_B) * (0.8 * D - T) / (3 * T)
      W_standard:
        title: Steel at a block coefficient of 0.7
        clause: WA eq. 4.3
        source: WA
        grade: primary
        unit: t
        formula: K * E^1.36
      W_watson:
        title: Steel, by Watson
        clause: WA eq. 4.2
        source: [PE, KK]
        unit: t
        formula: W_standard * (1 + 0.5 * (C_B_08D - 0.7))
        reading: The copy seen prints 0.05. Both sources that apply the formula take 0.5.
      W_steel:
        title: Steel
        clause: PE 3.3
        unit: t
        formula: W_watson * (1 + ice_allowance)
        note: The three estimates can differ by a quarter. Only Watson's counts the erections, and it is the one taken.
      W_osorio:
        title: Steel by Osorio, for comparison
        clause: Osorio, in PE 3.1
        grade: unverified
        unit: t
        result: true
        when: steel
        reason: *not_steel
        formula: 1000 * (L / 10)^1.376 * (B * D / 100)^0.7449 * (0.0542 - 0.0017 * C_B)
        reading: The source misprints the formula. This form gives its result.
      W_garces:
        title: Steel by García Garcés, for comparison
        clause: García Garcés, in PE 3.2
        unit: t
        result: true
        when: steel
        reason: *not_steel
        formula: 0.0294 * L^1.5 * B * D^0.5
      z_steel:
        title: Centre of the steel above the baseline
        clause: García Garcés, in PE 3.2
        unit: m
        result: true
        when: steel
        reason: *not_steel
        formula: 1.019 * D^0.8179
      x_steel:
        title: Centre of the steel forward of the aft perpendicular
        clause: García Garcés, in PE 3.2
        unit: m
        result: true
        when: steel
        reason: *not_steel
        formula: 0.447 * L + 0.614
    checks:
      numeral_range:
        title: Numeral within the range of this type of ship
        clause: WA Table 4.1
        source: WA
        grade: primary
        require: E_from <= E <= E_to
        note: It applies even where steel_weight_coefficient is given.

functions:
  tabulated:
    title: A figure of the table of steel coefficients for this type of ship
    arguments: [column]
    cases:
      - when: weight_type == "trawler"
        clause: none
        source: KK
        grade: secondary
        formula: steel_coefficients(weight_type, column)
      - clause: WA Table 4.1
        source: WA
        grade: primary
        formula: steel_coefficients(weight_type, column)
