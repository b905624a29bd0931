tables:
  lower_limit:
    title: Lower limit of the required height in m, by category and option
    clause: Table A.1
    grade: secondary
    source: NAI
    rows:
      A: {1: 0.5}
      B: {1: 0.4, 3: 0.4}
      C: {2: 0.3, 4: 0.3, 5: 0.3}
      D: {2: 0.2, 4: 0.2, 5: 0.2}
  upper_limit:
    title: Upper limit of the required height in m, by category and option
    clause: Table A.1
    grade: secondary
    source: NAI
    rows:
      A: {1: 1.41}
      B: {1: 1.41, 3: 1.41}
      C: {2: 0.75, 4: 0.75, 5: 0.75}
      D: {2: 0.4, 4: 0.4, 5: 0.4}
  recalled_divisor:
    title: Length over the basic height, by category and option, where no source was found
    clause: 6.1.2
    grade: unverified
    source: MEMORY
    rows:
      A: {1: 17}
      B: {1: 17, 3: 17}
      C: {4: 20}
      D: {2: 20, 4: 24, 5: 20}

sections:
  - for: vessel
    grade: secondary
    inputs:
      method: {from: downflooding_method, default: simple}
    values:
      h_min:
        title: Lower limit of the required height
        clause: Table A.1
        unit: m
        note: The limits clamp the height that is required. They are not a band in which the boat's height passes.
        cases:
          - {when: opt == 6 and cat == "C", formula: 0.5, grade: unverified, source: MEMORY}
          - {when: opt == 6 and cat == "D", formula: 0.4, grade: unverified, source: MEMORY}
          - formula: lower_limit(cat, opt)
            source: NAI
      h_max:
        title: Upper limit of the required height
        clause: Table A.1
        source: NAI
        unit: m
        cases:
          - when: opt == 6 and cat == "C"
            formula: 0.75
            source: TC
            reading: &first_edition The source follows the first edition; that 2015 kept this is from memory.
          - when: opt == 6 and cat == "D"
            formula: missing
            reason: option 6 has no upper limit in category D
          - formula: upper_limit(cat, opt)
      n:
        title: Length over the basic height
        clause: 6.1.2
        cases:
          - {when: cat == "C" and opt == 2, formula: 17, source: TC, reading: *first_edition}
          - {when: cat == "C" and opt == 6, formula: 10, source: TC, reading: *first_edition}
          - when: cat == "C" and opt == 5
            source: MEMORY
            formula: 12
            grade: unverified
            reading: >
              12 is from memory. Two published assessments use 17 with this option; the more demanding figure is kept.
              The full method avoids the doubt.
          - formula: recalled_divisor(cat, opt)
            grade: unverified
            source: MEMORY
      h_basic:
        title: Basic downflooding height, by length alone
        clause: 6.1.2
        unit: m
        cases:
          - {when: opt == 6 and cat == "D", formula: 0.4, grade: unverified, source: MEMORY}
          - when: cat == "C" and opt in [2, 6]
            formula: clamp(max(L_H, 6) / n, h_min, h_max)
            source: TC
            reading: *first_edition
          - formula: clamp(max(L_H, 6) / n, h_min, h_max)
            grade: unverified
            source: MEMORY
            reading: The limits are quoted for Annex A; that they bound the simple method too is from memory.
      F_5:
        title: Flotation factor
        clause: Annex A
        grade: unverified
        source: MEMORY
        formula: 0.8 if opt in [3, 4] else 1
      height_test_applies:
        title: The downflooding height is tested
        clause: 6.1.2
        source: [ROS, KR]
        formula: not (opt == 4 and swamped_load_exemption)
      phi_D_approx:
        title: Approximate downflooding angle
        clause: Annex C
        grade: unverified
        source: MEMORY
        unit: deg
        when: hull_count == 1
        reason: the approximate downflooding angle is for monohulls only
        reading: It sees only the listed openings, at maximum load. A flooding_angle computed from the hull is better.
        formula: approximate_flooding_angle(60)
      phi_DR:
        title: Required downflooding angle
        clause: 6.1.3
        grade: unverified
        source: NOTES
        unit: deg
        when: AB
        note: The source gives 30 and 25; the sums are from memory.
        cases:
          - when: cat == "A"
            formula: max(30, phi_O_max + 25)
          - formula: max(25, phi_O_max + 15)
    checks:
      openings_listed:
        title: The downflooding openings are listed
        clause: 6.1.2
        grade: convention
        reading: This check is ours, so that an empty table cannot pass.
        note: >
          Leave out openings with a compliant watertight closure, and drains and exhausts of watertight systems. The
          gunwale of an open boat is an opening: give it as several rows.
        when: height_test_applies
        require: listed(openings)
      closing_appliances:
        title: Closing appliances, as declared
        clause: 6.1.1
        source: [ROS, KR]
        require: closing_appliances_comply
      hull_hatch_height:
        title: Height of windows and hatches in the hull
        clause: 6.1.1
        source: [ROS, KR, NOTES]
        when: known(hull_hatch_height)
        require: hull_hatch_height >= least_hatch_height(cat)

  - for: openings
    grade: secondary
    inputs:
      small_aft_opening: {from: small_aft_opening, default: false}
    values:
      h_annex:
        title: Height by Annex A, before its limits
        clause: Annex A (A.1)
        source: NAI
        unit: m
        formula: annex_height(F_5)
      k_bow:
        title: Factor for an opening near the bow
        clause: 6.1.2
        source: [KR, GOST]
        cases:
          - when: opt in [3, 4, 6]
            formula: bow_factor(x_B)
            grade: unverified
            note: The sources give the options and the forward third; 0.15 and the straight line are from memory.
          - formula: 1
      k_low:
        title: Factor for an opening that may be lower
        clause: 6.1.2
        source: KR
        jump: true
        cases:
          - when: >
              method == "simple" and small_aft_opening and x_B >= 0.75 * L_H
              and sum(a_opening over openings where small_aft_opening) <= 50 * L_H^2
            formula: 0.75
            reading: >
              The source follows the first edition; that 2015 kept this is from memory. The reduction at an outboard's
              mounting is not taken as well.
          - when: at_outboard_mount and opt in [3, 4, 6]
            formula: 0.8
            source: [KR, GOST, NAI]
          - formula: 1
      h_DR:
        title: Required downflooding height
        clause: 6.1.2
        source: [KR, NAI]
        unit: m
        note: The limits apply before the two factors, so the result can lie outside them.
        cases:
          - when: method == "simple"
            formula: k_bow * k_low * h_basic
          - when: opt == 6 and cat == "D"
            formula: k_bow * k_low * max(h_annex, h_min)
          - formula: k_bow * k_low * clamp(h_annex, h_min, h_max)
    checks:
      downflooding_height:
        title: Downflooding height
        clause: 6.1.2
        source: [ROS, KR]
        when: height_test_applies
        require: h_D >= h_DR

  - for: conditions
    values:
      phi_D:
        title: Downflooding angle
        clause: 3.2, Annex C
        grade: unverified
        source: MEMORY
        unit: deg
        formula: flooding_angle ?? phi_D_approx
    checks:
      downflooding_angle:
        title: Downflooding angle
        clause: 6.1.3
        grade: secondary
        source: [ROS, GOST]
        when: AB and operating
        require: phi_D >= phi_DR
