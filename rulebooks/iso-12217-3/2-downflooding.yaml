tables:
  option_factor:
    title: Flotation factor, by option
    clause: Annex A
    grade: secondary
    source: SOTO
    rows: {1: 0.8, 2: 1, 3: 0.8, 4: 1.25, 5: 1, 6: 0.9}

sections:
  - for: vessel
    source: [SOTO, NOTES]
    grade: secondary
    inputs:
      starting_freeboard: {from: starting_freeboard, unit: m}
    values:
      F_5:
        title: Flotation factor
        clause: Annex A
        source: SOTO
        formula: option_factor(opt)
      h_min:
        title: Lower limit of the required height
        clause: Annex A
        unit: m
        note: The limits clamp the height that is required. They are not a band in which the boat's height passes.
        cases:
          - {when: cat == "C", formula: 0.3}
          - {when: cat == "D" and opt == 5, formula: 0.4}
          - {when: cat == "D", formula: 0.2}
      h_max:
        title: Upper limit of the required height
        clause: Annex A
        unit: m
        cases:
          - {when: cat == "C", formula: 0.75}
          - {when: cat == "D" and opt == 5, formula: missing, reason: option 5 has no upper limit}
          - {when: cat == "D", formula: 0.4}
      height_test_applies:
        title: The downflooding height is tested
        clause: 6.3.2
        source: [SOTO, KR]
        cases:
          - when: opt == 3
            formula: true
            reading: The sources disagree on whether option 3 takes the height test. It is applied.
          - formula: not (opt == 1 and swamped_load_exemption)
    checks:
      closing_appliances:
        title: Closing appliances, as declared
        clause: 6.3.1
        source: KR
        reading: &first_edition The source follows the first edition; that 2015 kept this is from memory.
        require: closing_appliances_comply
      hull_hatch_height:
        title: Height of windows and hatches in the hull
        clause: 6.3.1
        source: NOTES
        when: known(hull_hatch_height)
        require: hull_hatch_height >= least_hatch_height(cat)
      starting_freeboard:
        title: Freeboard when starting the outboard
        clause: 6.3.3
        source: [KR, NOTES]
        when: engine == "outboard"
        require: starting_freeboard > 0.1

  - for: vessel
    grade: convention
    checks:
      openings_listed:
        title: The downflooding openings are listed
        clause: 6.3.2
        reading: This check is ours, so that an empty table cannot pass.
        note: The gunwale of an open boat is an opening. Give it as several rows.
        when: height_test_applies
        require: listed(openings)

  - for: vessel
    grade: unverified
    values:
      phi_D_approx:
        title: Approximate downflooding angle
        clause: Annex B
        source: MEMORY
        unit: deg
        when: hull_count == 1
        reason: the approximate downflooding angle is for monohulls only
        reading: It sees only the listed openings, at maximum load. A flooding_angle computed from the hull is better.
        formula: approximate_flooding_angle(60)

  - for: openings
    source: [SOTO, KR]
    grade: secondary
    values:
      h_annex:
        title: Height by Annex A, before its limits
        clause: Annex A
        source: SOTO
        unit: m
        formula: annex_height(F_5)
      k_bow:
        title: Factor for an opening near the bow
        clause: 6.3.2
        source: KR
        reading: *first_edition
        cases:
          - when: opt in [1, 3, 5, 6]
            formula: bow_factor(x_B)
            grade: unverified
            note: The source gives the options and the forward third; 0.15 and the straight line are from memory.
          - formula: 1
      k_low:
        title: Factor for an opening at an outboard's mounting
        clause: 6.3.2
        source: KR
        reading: *first_edition
        formula: 0.8 if at_outboard_mount and opt in [1, 3] else 1
      h_DR:
        title: Required downflooding height
        clause: 6.3.2
        unit: m
        note: The limits apply before the two factors, so the result can lie outside them.
        cases:
          - when: opt == 5 and cat == "D"
            formula: k_bow * k_low * max(h_annex, h_min)
          - formula: k_bow * k_low * clamp(h_annex, h_min, h_max)
    checks:
      downflooding_height:
        title: Downflooding height
        clause: 6.3.2
        when: height_test_applies
        require: h_D >= h_DR

  - for: conditions
    values:
      phi_D:
        title: Downflooding angle
        clause: Annex B
        grade: unverified
        source: MEMORY
        unit: deg
        formula: flooding_angle ?? phi_D_approx
