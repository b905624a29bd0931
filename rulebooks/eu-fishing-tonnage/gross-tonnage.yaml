sections:
  - for: vessel
    grade: primary
    inputs:
      ship_type: {from: ship_type}
      Loa:
        from: length_overall
        unit: m
        note: With bulwarks and trawl ramp; without bowsprit, rails, rudder or engine (Art. 2(1)).
      B1:
        from: beam
        unit: m
        note: As the 1969 Convention measures it, moulded in metal hulls and to the outer surface in others.
      T1:
        from: depth
        unit: m
        note: The depth, in spite of the letter. Some translations of the annex call it a draught.
      dimensions: {from: tonnage_dimensions, default: london}
      B_oslo: {from: beam_register, unit: m}
      T_oslo: {from: depth_register, unit: m}
      year_built: {from: year_built}
      GT_declared: {from: declared_gross_tonnage}
    scope:
      - title: fishing vessels only
        clause: Art. 1
        source: REG
        require: ship_type == "fishing"
      - title: only vessels under 15 m overall; measure longer ones by itc-1969
        clause: Art. 4(1)
        source: REG
        require: Loa < 15
      - title: Oslo dimensions serve only for vessels built before 1995
        clause: Decision, Annex I(2)
        source: DEC
        require: dimensions != "oslo" or year_built < 1995
    values:
      a_1:
        title: Volume factor for dimensions by the 1969 Convention
        clause: Decision, Annex I(1)
        source: DEC
        formula: max(0.60, 0.5194 + 0.0145 * Loa)
      a_2:
        title: Volume factor for dimensions by the Oslo Convention
        clause: Decision, Annex I(2)
        source: DEC
        formula: max(0.60, 0.4974 + 0.0255 * Loa)
      V:
        title: Volume
        clause: Annex I
        source: ANX
        unit: m^3
        cases:
          - when: dimensions == "london"
            formula: a_1 * Loa * B1 * T1
          - source: [ANX, DEC]
            formula: a_2 * Loa * B_oslo * T_oslo
            reading: >-
              That a2 takes the Oslo dimensions is inferred from the Decision. It does not hold for the flags of Spain,
              Greece and Italy.
      K_1:
        title: Coefficient of the volume
        clause: Annex I
        source: ANX
        formula: 0.2 + 0.02 * log10(V)
      GT:
        title: Gross tonnage
        clause: Annex I
        source: ANX
        formula: K_1 * V
        note: It keeps its decimals. A certificate that rounds it down, as Dutch ones do, fails the check.
      GT_deviation:
        title: Declared gross tonnage above the computed one
        grade: convention
        unit: "%"
        formula: 100 * (GT_declared / GT - 1)
        note: >-
          For audits. A centimetre of depth moves GT by about 1 % in a boat 1 m deep, so rounded dimensions fail the
          check; read this before blaming the register.
    checks:
      declared_gross_tonnage:
        title: Error in the declared gross tonnage
        clause: Art. 4(2)
        source: REG
        require: abs(GT_declared - GT) <= 0.01
        reading: The 0.01 is our choice, since registers print two decimals.
