sections:
  - for: vessel
    grade: unverified
    values:
      phi_OR:
        title: Greatest heel allowed under the offset load
        clause: 6.2.3
        grade: secondary
        source: [ROS, KR, NAI]
        unit: deg
        note: The first edition's 10 + (24 - L_H)^3 / 600 no longer holds.
        formula: offset_heel_limit(L_H)
      F_OR:
        title: Required freeboard margin under the offset load
        clause: 6.2.3
        grade: secondary
        source: ROS
        unit: m
        when: not AB
        reason: categories A and B have no freeboard margin
        cases:
          - when: opt in [2, 4] and cat == "C"
            formula: max(0.1, 0.014 * L_H)
          - when: opt in [2, 4]
            formula: 0.010
          - when: opt in [5, 6] and cat == "C"
            formula: 0.110 * sqrt(L_H)
          - when: opt in [5, 6]
            formula: 0.070 * sqrt(L_H)
          - formula: missing
            reason: the option is not open to the category
      M_C:
        title: Heeling moment of the crew, upright
        clause: Annex B
        source: MEMORY
        unit: N*m
        note: From memory, the simplified method wants two rows, with the crew at 25 % and 75 % of their area's length.
        formula: crew_moment(CL, B_C)
      phi_O_max:
        title: Greatest heel under the offset load
        clause: Annex B
        source: MEMORY
        unit: deg
        reason: no row of conditions has the load_case offset_load
        formula: max(phi_O over conditions where offset_load)

  - for: conditions
    grade: secondary
    values:
      l_C:
        title: Heeling lever of the crew, upright
        grade: convention
        unit: m
        formula: heeling_lever(M_C)
      phi_O:
        title: Heel under the offset load
        clause: Annex B
        grade: unverified
        source: MEMORY
        unit: deg
        formula: offset_heel ?? balance(rises(GZ, l_C * cos(phi), 0), phi_OR)
    checks:
      offset_heel:
        title: Heel under the offset load
        clause: 6.2.3
        source: [ROS, KR, NAI]
        when: offset_load
        require: phi_O <= phi_OR
      offset_freeboard:
        title: Freeboard margin under the offset load
        clause: 6.2.3
        source: ROS
        when: not AB and offset_load
        require: offset_freeboard >= F_OR
      offset_flooding:
        title: No flooding under the offset load
        clause: Annex B
        source: NOTES
        reading: Our form of the demand, known from Part 3, that some righting moment is left before flooding.
        when: offset_load and not known(offset_heel)
        require: phi_O < phi_D
    plots:
      offset_load:
        title: Offset load
        when: offset_load
        curve: GZ
        levels:
          - {title: Crew lever, y: l_C * cos(phi)}
        marks:
          - {title: Heel, x: phi_O}
          - {title: Heel allowed, x: phi_OR}
          - {title: Flooding, x: phi_D}
