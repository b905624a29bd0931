tables:
  freeboard_margin:
    title: Freeboard margin in m, by category and option
    clause: 6.5
    grade: secondary
    source: SOTO
    rows:
      C: {1: 0.100, 2: 0.100, 4: 0.150, 6: 0.100}
      D: {1: 0.010, 2: 0.010, 4: 0.010, 5: 0.170, 6: 0.010}

sections:
  - for: vessel
    grade: secondary
    values:
      phi_OR:
        title: Greatest heel allowed under the offset load
        clause: 6.5
        source: [SOTO, NOTES]
        unit: deg
        formula: offset_heel_limit(L_H)
      F_OR:
        title: Required freeboard margin under the offset load
        clause: 6.5
        source: SOTO
        unit: m
        formula: freeboard_margin(cat, opt)
      M_C:
        title: Heeling moment of the crew, upright
        clause: 6.5.2
        grade: unverified
        source: E2013
        unit: N*m
        note: The source gives the clause, but not the formula.
        formula: crew_moment(CL, B_C)

  - for: conditions
    source: SOTO
    grade: secondary
    values:
      l_C:
        title: Heeling lever of the crew, upright
        grade: convention
        unit: m
        formula: heeling_lever(M_C)
      phi_O:
        title: Heel under the offset load
        clause: 6.5.2
        grade: unverified
        source: E2013
        unit: deg
        note: In these conditions a tank wider than 0.35 * B_H is half full, with its free surface.
        formula: offset_heel ?? balance(rises(GZ, l_C * cos(phi), 0), phi_OR)
    checks:
      offset_heel:
        title: Heel under the offset load
        clause: 6.5
        reading: >
          From memory, the limit may be waived in category D for a boat that is not fully enclosed. No source was found,
          so it is applied to all.
        when: opt != 3 and offset_load
        require: phi_O <= phi_OR
      offset_freeboard:
        title: Freeboard margin under the offset load
        clause: 6.5
        when: opt != 3 and offset_load
        require: offset_freeboard >= F_OR
      offset_flooding:
        title: No flooding under the offset load
        clause: 6.5.2
        source: NOTES
        reading: Our form of the demand that some righting moment is left before flooding.
        when: opt != 3 and offset_load and not known(offset_heel)
        require: phi_O < phi_D
    plots:
      offset_load:
        title: Offset load
        when: opt != 3 and offset_load
        curve: GZ
        levels:
          - {title: Crew lever, y: l_C * cos(phi)}
        marks:
          - {title: Heel, x: phi_O}
          - {title: Heel allowed, x: phi_OR}
          - {title: Flooding, x: phi_D}
