functions:
  annex_height:
    title: Downflooding height by Annex A, before its limits
    arguments: [F_5]
    formula: H_1 * F_1 * F_2 * F_3 * F_4 * F_5
  bow_factor:
    title: Rise of the required height over the forward third
    arguments: [x]
    formula: 1 + 0.15 * max(0, 1 - 3 * x / L_H)
  approximate_flooding_angle:
    title: Heel at which the first listed opening reaches the water
    arguments: [greatest]
    formula: min(greatest, min(atan2(h_D, abs(y)) over openings))
  least_hatch_height:
    title: Least height of a window or hatch in the hull
    arguments: [category]
    formula: 0.1 if category == "D" else 0.2

sections:
  - for: vessel
    source: SOTO
    grade: secondary
    inputs:
      F_M: {from: freeboard_amidships, unit: m}
    values:
      H_1:
        title: Basic height of Annex A
        clause: Annex A
        source: [NAI, SOTO]
        unit: m
        formula: L_H / 15
      V_D:
        title: Volume of displacement at maximum load
        clause: Annex A (Part 1, 3.4)
        source: [FDIS, SOTO]
        unit: m^3
        reading: For Part 1 the source quotes the first edition; that 2015 kept this is from memory.
        formula: m_LDC / 1.025
      F_4:
        title: Displacement factor
        clause: Annex A
        note: >
          Quoted from Part 3. It has no limits and can exceed 1, so taking it as 1 is not on the safe side. B_H is the
          greatest beam of the hull, not the waterline beam that hydrostatics programs print.
        cases:
          - when: hull_count == 1
            formula: (10 * V_D / (L_H * B_H^2))^(1 / 3)
          - formula: (10 * V_D / (L_H * B_WL^2))^(1 / 3)
            note: B_WL is the sum over the hulls.

  - for: openings
    source: [SOTO, NAI]
    grade: secondary
    inputs:
      h_D: {from: height_above_waterline, unit: m}
      y: {from: y, unit: m}
      a_opening: {from: area, unit: mm^2}
      a_combined: {from: combined_area, unit: mm^2, optional: true}
      x_B: {from: distance_from_bow, unit: m}
      y_D: {from: distance_from_side, unit: m}
      recess_type: {from: recess_type}
      V_R: {from: recess_volume, unit: m^3}
      at_outboard_mount: {from: at_outboard_mount, default: false}
    values:
      a:
        title: Area of all openings up to the top of this one
        grade: convention
        unit: mm^2
        cases:
          - when: known(a_combined)
            formula: a_combined
          - formula: sum(a_opening over openings)
            reading: With no combined_area, every listed opening is counted.
      F_1:
        title: Position factor
        clause: Annex A
        cases:
          - when: y_D == 0
            formula: 1
          - formula: clamp(max(1 - min(x_B, L_H - x_B) / L_H, 1 - y_D / B_H), 0.5, 1)
      F_2:
        title: Size factor
        clause: Annex A
        note: a is in mm^2 and L_H in metres; only so do the two branches meet.
        cases:
          - when: a >= (30 * L_H)^2
            formula: 1
          - formula: clamp(1 + x_B / L_H * (sqrt(a) / (75 * L_H) - 0.4), 0.6, 1)
      F_3:
        title: Recess factor
        clause: Annex A
        source: SOTO
        note: Quoted from Part 3. It can exceed 1.
        cases:
          - when: recess_type == "none"
            formula: 1
          - when: recess_type == "quick_draining"
            formula: 0.7
          - formula: min(1.2, 0.7 + sqrt(V_R / (L_H * B_H * F_M)))
