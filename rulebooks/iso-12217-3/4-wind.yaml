# The sources say that every option takes this test. Its figures are those of Part 1, not confirmed for this part.
tables:
  wind_speed:
    title: Calculation wind speed in m/s
    clause: 6.6
    grade: secondary
    source: NOTES
    rows: {C: 17, D: 13}

sections:
  - for: vessel
    grade: unverified
    values:
      v_W:
        title: Calculation wind speed
        clause: 6.6
        grade: secondary
        source: NOTES
        unit: m/s
        formula: wind_speed(cat)
      wind_ratio:
        title: Windage area over length times beam
        clause: 6.6
        source: MEMORY
        formula: windage_ratio(L_H, B_H)
      phi_WR:
        title: Greatest heel allowed in wind
        clause: 6.6
        source: MEMORY
        unit: deg
        formula: 0.7 * phi_OR

  - for: conditions
    grade: unverified
    values:
      A_W:
        title: Windage area for the calculation
        clause: 6.6
        source: MEMORY
        unit: m^2
        formula: A_LV
      M_W:
        title: Wind heeling moment
        clause: 6.6
        source: MEMORY
        unit: N*m
        formula: wind_moment(A_W, v_W)
      l_W:
        title: Wind heeling lever
        clause: 6.6
        source: MEMORY
        unit: m
        formula: heeling_lever(M_W)
      phi_W:
        title: Heel in wind
        clause: 6.6
        source: MEMORY
        unit: deg
        formula: wind_heel ?? balance(rises(GZ, l_W, 0), phi_OR)
    checks:
      wind_heel:
        title: Heel in wind
        clause: 6.6
        source: SOTO
        when: operating and wind_ratio >= 0.5
        require: phi_W < phi_WR
      wind_heel_flooding:
        title: Heel in wind, against flooding
        clause: 6.6
        source: MEMORY
        when: operating and wind_ratio >= 0.5
        require: phi_W < 0.7 * phi_D
    plots:
      wind:
        title: Heel in wind
        when: operating
        curve: GZ
        levels:
          - {title: Wind lever, y: l_W}
        marks:
          - {title: Heel in wind, x: phi_W}
          - {title: Heel allowed, when: wind_ratio >= 0.5, x: phi_WR}
          - {title: Flooding, x: phi_D}
