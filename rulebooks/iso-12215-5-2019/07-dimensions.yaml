# Clause 7, taken to be as in 2008 but without its caps of 330 * L_H.
sections:
  - for: panels
    title: Dimensions of a panel
    source: ISO2008
    grade: unverified
    values:
      b:
        title: Short dimension
        clause: 7
        unit: mm
        formula: min(short_side, long_side)
      l:
        title: Long dimension
        clause: 7
        unit: mm
        formula: max(short_side, long_side)
      aspect:
        title: Aspect ratio
        clause: 7
        formula: l / b

  - for: stiffeners
    title: Dimensions of a stiffener
    source: ISO2008
    grade: unverified
    values:
      l_u:
        title: Design span
        clause: 7
        unit: mm
        formula: span
