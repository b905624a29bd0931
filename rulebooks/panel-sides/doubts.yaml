# What the vocabulary's ranges do for the clear sides, these do for the sides between centrelines.
sections:
  - for: vessel
    inputs:
      length_overall: {from: length_overall, unit: m, optional: true}
      length_hull: {from: length_hull, unit: m, optional: true}
      length_waterline: {from: length_waterline, unit: m, optional: true}

  - for: panels
    doubts:
      centres_longer_than_hull:
        about: long_centres
        when: known(long_centres) and long_centres > 1000 * (length_overall ?? length_hull ?? length_waterline)
        cause: >
          long_side_centres {long_centres} is longer than the hull, which is
          {length_overall ?? length_hull ?? length_waterline} m
        fix: Check the figure. A bare number is in mm.
      centres_too_short:
        about: long_centres
        when: known(long_centres) and (long_centres < 125 or short_side > 2.5 * long_centres)
        cause: long_side_centres {long_centres} is implausibly small for a panel whose short side is {short_side}
        fix: Were the two sides swapped, does one lack a digit, or are they in cm? A bare number is in mm.
    qualifications:
      clear_sides_taken:
        when: (known(short_clear) and not known(short_centres)) or (known(long_clear) and not known(long_centres))
        text: >
          The rule measures a panel to the stiffeners' centrelines, but only its clear sides are given. That can
          under-size the plate

examples:
  - name: a panel with only its clear sides
    given:
      vessel: {length_overall: 10}
      panels: [{short_side: 400, long_side: 900}]
    expect: {qualification:clear_sides_taken: true}
    basis: model-computed

  - name: a panel with its sides between centrelines
    like: a panel with only its clear sides
    given: {short_side_centres: 450, long_side_centres: 950}
    expect:
      qualification:clear_sides_taken: false
      doubt:centres_longer_than_hull: false
      doubt:centres_too_short: false
    basis: model-computed

  - name: a side longer than the hull
    like: a panel with its sides between centrelines
    given: {long_side_centres: 19500}
    expect: {doubt:centres_longer_than_hull: true}
    basis: model-computed

  - name: a long side that lacks a digit
    given:
      panels: [{short_side_centres: 450, long_side_centres: 150}]
    expect: {doubt:centres_too_short: true}
    basis: model-computed
