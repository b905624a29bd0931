tables:
  least_parts:
    title: Least number of equal parts, by the length of the tonnage deck in m
    clause: table 3
    source: [SA, OSLO]
    grade: unverified
    note: The bands are those of Art. 21 of the Oslo regulations.
    edges: up_to
    bands: [[15.24, 4], [36.58, 6], [54.86, 8], [68.58, 10], [inf, 12]]

functions:
  is_even:
    title: Whether a whole number is even
    grade: convention
    arguments: [n]
    formula: n == 2 * floor(n / 2)
  suits_simpson:
    title: Whether Simpson's first rule can take this many ordinates
    grade: convention
    arguments: [n]
    formula: n >= 3 and not is_even(n)

sections:
  - for: tonnage_breadths
    inputs:
      clear_breadth:
        from: clear_breadth
        unit: m
        note: The full breadth. SA writes 2k/3 in Simpson's rule because it uses half-breadths.

  - for: tonnage_sections
    title: Areas of the sections
    source: SA
    grade: secondary
    inputs:
      A_given: {from: area, unit: m^2}
      clear_depth: {from: clear_depth, unit: m}
    values:
      n_breadths:
        title: Breadths from which the area is worked out
        grade: convention
        formula: 0 if known(A_given) else count(tonnage_breadths)
      A:
        title: Clear area of the section
        clause: under-deck tonnage
        unit: m^2
        reason: Simpson's first rule needs an odd number of breadths, at least 3
        cases:
          - when: n_breadths == 0
            formula: A_given
          - when: suits_simpson(n_breadths)
            formula: clear_depth / (n_breadths - 1) * simpson(clear_breadth over tonnage_breadths)

  - for: vessel
    title: Volume under the tonnage deck
    source: SA
    grade: secondary
    inputs:
      L: {from: length_tonnage_deck, unit: m}
    values:
      n_parts:
        title: Equal parts into which the length is divided
        clause: table 3
        when: listed(tonnage_sections)
        formula: count(tonnage_sections) - 1
      n_parts_req:
        title: Least number of parts
        clause: table 3
        cases:
          - when: L < 15
            formula: 4
          - source: OSLO
            grade: unverified
            formula: least_parts(L)
      V_under:
        title: Volume under the tonnage deck
        clause: under-deck tonnage
        unit: m^3
        cases:
          - when: known(n_parts) and not suits_simpson(n_parts + 1)
            formula: missing
            reason: Simpson's first rule needs an odd number of sections, at least 3
          - formula: L / n_parts * simpson(A over tonnage_sections)
    checks:
      section_count:
        title: Number of parts, which must be even
        clause: table 3
        cases:
          - when: known(n_parts) and not is_even(n_parts)
            require: is_even(n_parts)
          - require: n_parts >= n_parts_req
