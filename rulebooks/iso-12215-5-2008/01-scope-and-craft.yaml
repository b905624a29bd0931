# Clauses 1 to 6. Symbols that both editions use (L, L_H, B_C, x, s...) are bound in iso-12215-5-common.
sections:
  - for: vessel
    title: Scope and main data
    source: ISO
    grade: primary
    scope:
      - {title: hulls from 2.5 to 24 m long, clause: 1, require: 2.5 <= L_H <= 24}
      - {title: monohulls only, clause: 1, require: hull_count == 1}
      - {title: motor craft of up to 50 kn, clause: 1, require: propulsion == "sail" or speed <= 50}
    values:
      m_LDC:
        title: Loaded displacement mass
        clause: 3.2
        unit: kg
        formula: 1000 * displacement
      m33:
        title: Mass term of the pressures and minima
        grade: convention
        formula: m_LDC^0.33
        note: The exponent is 0.33, not a third.
      V:
        title: Design speed
        unit: kn
        cases:
          - when: propulsion == "motor"
            clause: 6.1
            formula: max(speed, 2.36 * sqrt(L))
          - clause: 10.6.2
            formula: 2.36 * sqrt(L)
      speed_ratio:
        title: Speed-length ratio
        clause: 3.6, 3.8
        formula: V / sqrt(L)
      planing_craft:
        title: Is a planing craft
        clause: 3.6, 3.8
        formula: speed_ratio >= 5
      beta:
        title: Design deadrise
        clause: 6.1
        unit: deg
        formula: clamp(deadrise, 10, 30)

  - for: [panels, stiffeners]
    title: Areas
    source: ISO
    grade: primary
    inputs:
      h: {from: height_above_waterline, unit: m}
      f: {from: bottom_fraction, default: 0, favours: true}
    values:
      region:
        title: Area whose pressure applies
        clause: 6.2
        cases:
          - when: zone == "keel"
            formula: '"bottom"'
            reading: The keel is not an area of this part; it is taken as bottom shell.
          - when: zone == "stem"
            formula: '"bottom" if h <= 0 else "side"'
            reading: The stem is not an area of this part; it is taken as shell.
          - when: zone in ["side", "transom"]
            formula: '"bottom" if h <= 0 else "side"'
          - formula: zone
      wetted:
        title: Lies wholly or partly below the waterline
        clause: 6.2.5
        cases:
          - when: region == "side" and f > 0
            formula: true
            reading: An element that crosses the waterline takes the bottom's minima.
          - formula: region == "bottom"
