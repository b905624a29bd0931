sections:
  - for: spaces
    inputs:
      clear_volume: {from: clear_volume, unit: m^3}
      use: {from: use, default: other}
      above_deck: {from: above_deck, default: false, favours: true}
      exempt: {from: exempt, default: false}

  - for: vessel
    title: Gross and net tonnage
    source: SA
    grade: secondary
    inputs:
      towing_vessel: {from: towing_vessel, default: false}
      GRT_declared: {from: declared_gross_register_tonnage}
      NRT_declared: {from: declared_net_register_tonnage}
    values:
      V_above:
        title: Volume above the tonnage deck
        clause: gross tonnage
        unit: m^3
        formula: sum_or_zero(clear_volume over spaces where not exempt and above_deck)
      V_gross:
        title: Gross volume
        clause: gross tonnage
        unit: m^3
        formula: V_under + V_above
      GRT:
        title: Gross register tonnage
        clause: gross tonnage
        formula: V_gross / 2.83
        note: The ton is 2.83 m^3 here, not the exact 100 ft^3.
      V_service:
        title: Crew and service spaces deducted
        clause: net tonnage
        grade: unverified
        unit: m^3
        formula: sum_or_zero(clear_volume over spaces where not exempt and use in ["crew", "service"])
        note: SA attests only the steering space. A space can be deducted only if it was counted in the gross.
      V_machinery:
        title: Propelling machinery space
        clause: net tonnage
        unit: m^3
        formula: sum_or_zero(clear_volume over spaces where not exempt and use == "machinery")
      r_machinery:
        title: Share of the machinery space in the gross volume
        clause: net tonnage
        formula: V_machinery / V_gross
        note: Both are in m^3. SA divides a volume by a figure in tons.
      V_allowance_full:
        title: Machinery allowance before its cap
        clause: net tonnage
        unit: m^3
        jump: true
        cases:
          - when: r_machinery >= 0.20
            formula: 1.75 * V_machinery
          - when: r_machinery >= 0.13
            source: OSLO
            grade: unverified
            formula: 0.32 * V_gross
            note: Art. 75 of the Oslo regulations.
          - grade: unverified
            formula: 1.75 * V_machinery
            reading: >-
              Below 13 % the older 1.75 * V_machinery is taken, as the thesis computes it, so the allowance jumps at
              13 %. The amended Oslo rule gives 0.32 * V_gross * r_machinery / 0.13, and a lower net tonnage.
      V_allowance:
        title: Machinery allowance
        clause: net tonnage
        unit: m^3
        note: The cap limits the allowance, not the machinery space, and is taken after the other deductions.
        cases:
          - when: towing_vessel
            source: OSLO
            grade: unverified
            formula: V_allowance_full
            note: Art. 75 of the Oslo regulations.
          - formula: min(V_allowance_full, 0.55 * (V_gross - V_service))
      NRT:
        title: Net register tonnage
        clause: net tonnage
        formula: max(0, V_gross - V_service - V_allowance) / 2.83
    checks:
      declared_gross_register_tonnage:
        title: Error in the declared gross register tonnage
        clause: gross tonnage
        scope: &simpson
          - title: only an odd number of sections, at least 3, as Simpson's first rule needs
            clause: under-deck tonnage
            source: SA
            grade: secondary
            require: suits_simpson(n_parts + 1)
          - title: only an odd number of breadths in each section, at least 3, as Simpson's first rule needs
            clause: under-deck tonnage
            source: SA
            grade: secondary
            require: all(n_breadths == 0 or suits_simpson(n_breadths) over tonnage_sections)
        require: abs(GRT_declared - GRT) <= 0.02
        reading: The 0.02 is our choice, for figures of two decimals that were cut twice.
      declared_net_register_tonnage:
        title: Error in the declared net register tonnage
        clause: net tonnage
        scope: *simpson
        require: abs(NRT_declared - NRT) <= 0.02
        reading: The 0.02 is our choice, as for the gross.
