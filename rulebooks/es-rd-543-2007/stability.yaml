sections:
  - for: vessel
    source: BOE
    grade: primary
    inputs:
      boom_trawler: {from: boom_trawler, default: false, favours: true}
    values:
      k_boom:
        title: Factor on the stability minima for trawling from booms
        clause: 2(b)4
        cases:
          - when: boom_trawler
            formula: 1.2
            reading: >-
              The 20 % on the minima of items 1 to 3 raises the 25 deg angle too, to 30 deg. The 0.065 m*rad of 2(g)
              stays.
          - formula: 1
    checks:
      # A check, not `requires_rows`: under 12 m the criteria do not apply, and no condition is needed.
      conditions_listed:
        title: Loading conditions are given for the stability criteria
        clause: 2(a)
        when: L >= 12
        require: listed(conditions)

  - for: conditions
    title: Intact stability
    source: BOE
    grade: primary
    inputs:
      theta_f: {from: flooding_angle, unit: deg}
    scope:
      - title: >-
          only vessels of 12 m or more; assess shorter ones by iso-12217-1 or iso-12217-3, in category C for local and
          B for coastal fishing
        clause: 2(a), 17
        require: L >= 12
        reading: 2(a) prints "12 m or less" and then sends vessels under 12 m to heading 17. It is read as 12 m or more.
    values:
      theta_u:
        title: Upper limit of the areas
        clause: 2(b)1
        unit: deg
        formula: min(40, theta_f)
      area_30:
        title: Area under GZ to 30 deg
        clause: 2(b)1
        unit: m*rad
        formula: rad(area(GZ, 0, 30))
      area_40:
        title: Area under GZ to 40 deg or flooding
        clause: 2(b)1
        unit: m*rad
        formula: rad(area(GZ, 0, theta_u))
      area_30_40:
        title: Area under GZ from 30 to 40 deg or flooding
        clause: 2(b)1
        unit: m*rad
        formula: rad(area(GZ, 30, theta_u))
      GZ_30:
        title: Greatest righting lever at 30 deg or beyond
        clause: 2(b)2
        unit: m
        formula: imported.GZ_30
      theta_max:
        title: Heel of the greatest righting lever
        clause: 2(b)2
        unit: deg
        formula: phi_max
    checks:
      area_30:
        title: Area to 30 deg
        clause: 2(b)1
        require: area_30 >= 0.055 * k_boom
      area_40:
        title: Area to 40 deg or flooding
        clause: 2(b)1
        require: area_40 >= 0.090 * k_boom
      area_30_40:
        title: Area from 30 to 40 deg or flooding
        clause: 2(b)1
        require: area_30_40 >= 0.030 * k_boom
      gz_30:
        title: Righting lever at 30 deg or beyond
        clause: 2(b)2
        require: GZ_30 >= 0.200 * k_boom
      angle_of_max_gz:
        title: Heel of the greatest lever
        clause: 2(b)2
        require: theta_max >= 25 * k_boom
      initial_gm:
        title: Initial metacentric height
        clause: 2(b)3
        require: GM >= 0.350 * k_boom
      wind_and_water_on_deck:
        title: Wind and water on deck
        clause: 2(g)
        when: area_30 < 0.065
        scope:
          - title: >-
              only an area to 30 deg of 0.065 m*rad or more; with less, the decree demands studies of water on deck (7)
              and of severe wind and rolling (8)
            clause: 2(g)
            require: area_30 >= 0.065
        require: area_30 >= 0.065
        note: The check never passes. It is not applicable where the area is enough, and otherwise out of scope.
