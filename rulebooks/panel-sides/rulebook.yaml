format: 1
id: panel-sides
kind: part
title: Sides of a panel between stiffener centrelines
summary: For rules that measure to the centrelines, whereas short_side and long_side are clear between the webs.
sections:
  - for: panels
    grade: convention
    inputs:
      short_centres: {from: short_side_centres, unit: mm, optional: true}
      long_centres: {from: long_side_centres, unit: mm, optional: true}
      short_clear: {from: short_side, unit: mm}
      long_clear: {from: long_side, unit: mm}
    values:
      short_side:
        title: Short side between stiffener centrelines
        unit: mm
        cases:
          - when: known(short_centres)
            formula: short_centres
          - formula: short_clear
            reading: With no short_side_centres, the side clear between webs is taken. That can under-size the plate.
      long_side:
        title: Long side between stiffener centrelines
        unit: mm
        cases:
          - when: known(long_centres)
            formula: long_centres
          - formula: long_clear
            reading: With no long_side_centres, the side clear between webs is taken. That can under-size the plate.
    qualifications:
      clear_sides:
        when: (known(short_clear) and not known(short_centres)) or (known(long_clear) and not known(long_centres))
        text: A side clear between webs stands in for that between stiffener centrelines, which can under-size the plate
