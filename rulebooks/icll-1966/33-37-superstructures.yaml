tables:
  quarterdeck_height:
    title: Standard height of a raised quarterdeck, by length in m
    clause: 33
    source: LL
    grade: primary
    unit: m
    points: [[30, 0.9], [75, 1.2], [125, 1.8]]
    outside: hold
  superstructure_height:
    title: Standard height of other superstructures and of trunks, by length in m
    clause: 33, 36(3)
    source: LL
    grade: primary
    unit: m
    points: [[75, 1.8], [125, 2.3]]
    outside: hold
  full_deduction:
    title: Deduction for an effective length of 1.0 L, by length in m
    clause: 37(1)
    source: LL
    grade: primary
    unit: mm
    points: [[24, 350], [85, 860], [122, 1070]]
    outside: hold
  line_A:
    title: Percentage of the deduction, by effective length over L
    clause: 37(2)
    source: [LL, IMO]
    grade: primary
    unit: "%"
    points:
      [[0, 0], [0.1, 7], [0.2, 14], [0.3, 21], [0.4, 31], [0.5, 41], [0.6, 52], [0.7, 63], [0.8, 75.3], [0.9, 87.7],
       [1, 100]]
    outside: hold
  line_I:
    title: Percentage of the deduction without a bridge, original edition, by effective length over L
    clause: 37(2)
    source: CFR
    grade: secondary
    unit: "%"
    points:
      [[0, 0], [0.1, 5], [0.2, 10], [0.3, 15], [0.4, 23.5], [0.5, 32], [0.6, 46], [0.7, 63], [0.8, 75.3], [0.9, 87.7],
       [1, 100]]
    outside: hold
  line_II:
    title: Percentage of the deduction with a bridge, original edition, by effective length over L
    clause: 37(2)
    source: CFR
    grade: secondary
    unit: "%"
    points:
      [[0, 0], [0.1, 6.3], [0.2, 12.7], [0.3, 19], [0.4, 27.5], [0.5, 36], [0.6, 46], [0.7, 63], [0.8, 75.3],
       [0.9, 87.7], [1, 100]]
    outside: hold

functions:
  overlap:
    title: Length of a superstructure that lies between a * L and b * L
    grade: convention
    arguments: [a, b]
    formula: max(0, min(x_start + length, b * L) - max(x_start, a * L))

sections:
  - for: superstructures
    source: LL
    grade: primary
    inputs:
      kind: {from: kind}
      length: {from: length, unit: m}
      height: {from: height, unit: m}
      breadth_ratio: {from: breadth_ratio, default: 1, favours: true}
      enclosed: {from: enclosed, default: true, favours: true}
      x_aft: {from: x_aft, unit: m}
    values:
      is_superstructure:
        title: Enclosed, and not a trunk
        grade: convention
        formula: enclosed and kind != "trunk"
      x_start:
        title: Aft end, from the aft perpendicular
        grade: convention
        unit: m
        cases:
          - when: kind == "bridge"
            formula: x_aft
          - when: kind == "forecastle"
            formula: L - length
          - formula: 0
      h_std:
        title: Standard height
        clause: 33, 36(3)
        unit: m
        formula: quarterdeck_height(L) if kind == "raised_quarterdeck" else superstructure_height(L)
      k_height:
        title: Height over the standard height
        clause: 35(3), 36(4)
        formula: min(1, height / h_std)
      E:
        title: Effective length
        clause: 35, 36(2)
        unit: m
        cases:
          - when: not enclosed
            formula: 0
          - when: kind == "raised_quarterdeck"
            formula: min(length, 0.6 * L) * breadth_ratio * k_height
          - formula: length * breadth_ratio * k_height

  - for: vessel
    title: Deduction for superstructures and trunks
    source: LL
    grade: primary
    values:
      S:
        title: Length of the enclosed superstructures
        clause: 34, 38(14)
        unit: m
        when: sum_or_zero(length over superstructures where is_superstructure) <= 1.001 * L
        reason: the superstructures add up to more than L; give only the lowest tier, and each length within L
        formula: sum_or_zero(length over superstructures where is_superstructure)
      E_1:
        title: Effective length of the superstructures, without trunks
        clause: 29
        unit: m
        formula: sum_or_zero(E over superstructures where is_superstructure)
      E_total:
        title: Effective length of the superstructures and trunks
        clause: 37
        unit: m
        formula: sum_or_zero(E over superstructures)
      E_forecastle:
        title: Effective length of the forecastle
        clause: 37
        source: [LL, CFR]
        unit: m
        formula: sum_or_zero(E over superstructures where enclosed and kind in ["forecastle", "full"])
      E_bridge:
        title: Effective length of the bridge
        clause: 37
        source: [LL, CFR]
        unit: m
        formula: sum_or_zero(E over superstructures where enclosed and kind == "bridge")
      d_full:
        title: Deduction for an effective length of 1.0 L
        clause: 37(1)
        unit: mm
        formula: full_deduction(L)
      w_bridge:
        title: Weight of line II against line I, original edition
        clause: 37(3)
        source: CFR
        grade: secondary
        jump: true
        when: edition == "original" and type != "A"
        formula: 1 if E_forecastle / L > 0.4 else min(1, E_bridge / (0.2 * L))
      p_super:
        title: Percentage of the deduction
        clause: 37(2), (3)
        source: [LL, IMO]
        unit: "%"
        jump: true
        cases:
          - when: edition == "amended"
            formula: line_A(E_total / L) if type == "A" or E_forecastle / L >= 0.07 else 0
            note: Without a forecastle of 0.07 L a type B ship gets no deduction at all, however long its poop.
          - when: type == "A"
            source: CFR
            grade: secondary
            formula: line_A(E_total / L)
          - source: CFR
            grade: secondary
            formula: >-
              max(0, (1 - w_bridge) * line_I(E_total / L) + w_bridge * line_II(E_total / L)
              - 5 * max(0, 1 - E_forecastle / L / 0.07))
      d_super:
        title: Deduction for superstructures and trunks
        clause: 37
        unit: mm
        formula: d_full * p_super / 100
