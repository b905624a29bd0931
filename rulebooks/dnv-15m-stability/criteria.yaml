sections:
  - for: vessel
    grade: secondary
    inputs:
      ship_type: {from: ship_type}
      length_overall: {from: length_overall, unit: m}
      decking: {from: decking, default: fully_enclosed, favours: true}
    scope:
      - title: fishing vessels only
        clause: heading of the printout
        source: SAN
        require: ship_type == "fishing"
      - title: vessels under 15 m overall only
        clause: heading of the printout
        source: [SAN, NOR]
        require: length_overall < 15
        note: That the length is overall comes from the Norwegian rule.
      - title: fully decked vessels only
        clause: FOR-2013-11-22-1404 § 31
        source: NOR
        require: decking == "fully_enclosed"

  - for: conditions
    source: SAN
    grade: secondary
    inputs:
      phi_f: {from: flooding_angle, unit: deg}
    values:
      phi_40:
        title: Upper limit of the area
        clause: 5
        unit: deg
        cases:
          - when: known(phi_f)
            source: [SAN, NOR]
            formula: min(40, phi_f)
            note: >
              The cut comes from § 29(1)a of the Norwegian rule, which counts hatches that stand open while fishing.
              Openings that close weathertight set no flooding angle in the printout.
          - formula: 40
            note: The printed criteria ask for no flooding angle.
      A_30_40:
        title: Area from 30 to 40 deg or flooding
        clause: 5
        unit: m*rad
        formula: rad(area(GZ, 30, phi_40))
      GZ_min_40_65:
        title: Least righting lever from 40 to 65 deg
        clause: 6
        source: [SAN, NOR]
        unit: m
        formula: lowest(GZ, 40, 65)
      GZ_min_5_70:
        title: Least righting lever from 5 to 70 deg
        clause: 7
        unit: m
        formula: lowest(GZ, 5, 70)
        reading: >
          The range starts at 5 deg, since GZ is 0 upright and slightly negative with any list. The printed limits at
          light draughts agree.
    checks:
      gz_positive:
        title: Some righting lever
        clause: 1 (GZMi1)
        require: GZ_max > 0
        note: Read as criterion 2 is. It fails only a boat with no righting lever at all.
      gz_30:
        title: Lever at 30 deg or beyond
        clause: 2 (GZMi1)
        source: [SAN, NOR]
        require: GZ_30 >= 0.20
        reading: >
          The lever must reach the figure somewhere past 30 deg, not everywhere. The printed limiting KG agrees only
          with this.
      angle_gz_max:
        title: Heel of the greatest lever
        clause: 3 (GZAng)
        source: [SAN, NOR]
        require: phi_max >= 25
      gm:
        title: Metacentric height
        clause: 4 (GMMin)
        source: [SAN, NOR]
        require: GM >= 0.35
      area_30_40:
        title: Area from 30 to 40 deg
        clause: 5 (GZAr1)
        source: [SAN, NOR]
        require: A_30_40 >= 0.030
      gz_40_65:
        title: Least lever from 40 to 65 deg
        clause: 6 (GZMi2)
        source: [SAN, NOR]
        require: GZ_min_40_65 >= 0.10
        note: >
          It usually governs, yet tables often stop at 60 deg. It is then incomplete, or fails if the lever is already
          too small. It is not cut at the flooding angle.
      range_70:
        title: Positive lever up to 70 deg
        clause: 7 (GZPos)
        require: GZ_min_5_70 > 0
        note: § 29(1)e of the Norwegian rule asks for 80 deg. It is not cut at the flooding angle.
    plots:
      levers:
        title: Righting levers
        curve: GZ
        levels:
          - {title: Required at 30 deg or beyond, y: 0.20}
          - {title: Required from 40 to 65 deg, y: 0.10}
        areas:
          - {title: Area from 30 to 40 deg, when: phi_40 > 30, from: 30, to: phi_40, y: 0}
        marks:
          - {title: Greatest lever, x: exact(phi_max)}
          - {title: Flooding, when: phi_f <= phi_end, x: phi_f}
