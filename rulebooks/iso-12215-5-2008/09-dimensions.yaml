# Clause 9. Measure a panel clear between stiffener webs, and an odd shape as the rectangle of equal area.
sections:
  - for: panels
    title: Dimensions of a panel
    source: ISO
    grade: primary
    inputs:
      c: {from: camber, unit: mm, default: 0}
    values:
      b:
        title: Short dimension
        clause: 9.1.1
        unit: mm
        formula: min(short_side, long_side)
      l:
        title: Long dimension
        clause: 9.1.2
        unit: mm
        cases:
          - when: max(short_side, long_side) > 330 * L_H
            formula: max(b, 330 * L_H)
            reading: The cap of 330 * L_H on a panel's length is a relief that the designer may take, and it is taken.
          - formula: max(b, max(short_side, long_side))
      aspect:
        title: Aspect ratio
        clause: 10.1.2
        formula: l / b
      A_element:
        title: Whole area of the panel
        grade: convention
        unit: m^2
        formula: short_side * long_side / 1e6

  - for: stiffeners
    title: Dimensions of a stiffener
    source: ISO
    grade: primary
    inputs:
      c: {from: camber, unit: mm, default: 0}
    values:
      l_u:
        title: Design span
        clause: 9.2.2
        unit: mm
        cases:
          - when: span > 330 * L_H
            formula: 330 * L_H
            reading: >
              The cap of 330 * L_H on the span is a relief that the designer may take, and it is taken. So a span
              entered too long is not always on the safe side.
          - formula: span
      A_element:
        title: Whole area that the stiffener carries
        grade: convention
        unit: m^2
        formula: span * s / 1e6
