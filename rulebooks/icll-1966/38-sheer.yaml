sections:
  - for: superstructures
    values:
      s:
        title: Sheer credit for a high poop or forecastle
        clause: 38(12)
        source: CFR
        grade: secondary
        unit: mm
        cases:
          - when: enclosed and kind in ["poop", "forecastle"]
            formula: 1000 * max(0, height - h_std) / 3 * min(0.5, length / L)
          - formula: 0
        note: It is a credit on the mean sheer of the whole ship, and so counts twice on a half.

  - for: vessel
    title: Sheer
    source: LL
    grade: primary
    inputs:
      y_aft: {from: sheer_aft_perpendicular, unit: mm, default: 0}
      y_aft_sixth: {from: sheer_aft_sixth, unit: mm, default: 0}
      y_aft_third: {from: sheer_aft_third, unit: mm, default: 0}
      y_fwd_third: {from: sheer_forward_third, unit: mm, default: 0}
      y_fwd_sixth: {from: sheer_forward_sixth, unit: mm, default: 0}
      y_fwd: {from: sheer_forward_perpendicular, unit: mm, default: 0}
    values:
      sheer_aft_std:
        title: Standard mean sheer of the after half
        clause: 38(8), (9)
        source: [EX, SA]
        grade: secondary
        unit: mm
        formula: (25 + 3 * 11.1 + 3 * 2.8) * (L / 3 + 10) / 8
      sheer_fwd_std:
        title: Standard mean sheer of the forward half
        clause: 38(8), (9)
        source: [EX, SA]
        grade: secondary
        unit: mm
        formula: 2 * sheer_aft_std
        note: Its ordinates are 50, 22.2 and 5.6 times (L / 3 + 10).
      sheer_aft:
        title: Mean sheer of the after half
        clause: 38(9), (12)
        unit: mm
        formula: >-
          (y_aft + 3 * y_aft_sixth + 3 * y_aft_third) / 8
          + 2 * sum_or_zero(s over superstructures where enclosed and kind == "poop")
      sheer_fwd:
        title: Mean sheer of the forward half
        clause: 38(9), (12)
        unit: mm
        formula: >-
          (y_fwd + 3 * y_fwd_sixth + 3 * y_fwd_third) / 8
          + 2 * sum_or_zero(s over superstructures where enclosed and kind == "forecastle")
      deficiency_aft:
        title: Deficiency of sheer aft
        clause: 38(9)
        unit: mm
        formula: sheer_aft_std - sheer_aft
      deficiency_fwd:
        title: Deficiency of sheer forward
        clause: 38(9)
        unit: mm
        formula: sheer_fwd_std - sheer_fwd
      k_excess:
        title: Share of an excess forward that counts
        clause: 38(11)
        cases:
          - when: sheer_aft / sheer_aft_std >= 0.75
            formula: 1
          - when: sheer_aft / sheer_aft_std <= 0.5
            formula: 0
          - formula: (sheer_aft / sheer_aft_std - 0.5) / 0.25
            reading: With 50 to 75 % of the standard sheer aft, the share of an excess forward follows a straight line.
      sheer_deficiency:
        title: Deficiency of sheer; an excess is negative
        clause: 38(9)-(11)
        unit: mm
        jump: true
        cases:
          - when: sheer_fwd < sheer_fwd_std
            formula: (max(0, deficiency_aft) + deficiency_fwd) / 2
          - formula: (deficiency_aft + k_excess * deficiency_fwd) / 2
      k_cover:
        title: Share of the midship 0.2 L that superstructures cover
        clause: 38(16)
        cases:
          - when: any(is_superstructure and x_start <= L / 2 <= x_start + length over superstructures)
            formula: sum(overlap(0.4, 0.6) * k_height over superstructures where is_superstructure) / (0.2 * L)
            reading: The height ratio on a deduction for sheer is from the amended text, and serves both editions.
          - formula: 0
            note: Excess sheer earns no deduction without a superstructure amidships.
      c_sheer_full:
        title: Correction for sheer, before the limits on a deduction
        clause: 38(14)-(16)
        source: [CFR, SA]
        grade: secondary
        unit: mm
        formula: sheer_deficiency * (0.75 - S / (2 * L))
      c_sheer:
        title: Correction for sheer
        clause: 38(14)-(16)
        source: [CFR, SA, LL]
        grade: secondary
        unit: mm
        jump: true
        formula: c_sheer_full if c_sheer_full >= 0 else max(c_sheer_full * k_cover, -1.25 * L)
