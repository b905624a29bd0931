tables:
  profile_factor:
    title: Factor K_2 of the blade's section
    note: The grade of each cell is that of the case of K_2_ahead or K_2_astern that reads it.
    columns: [ahead, astern]
    rows:
      naca: [1.10, 0.80]
      flat_side: [1.10, 0.90]
      hollow: [1.35, 0.90]
      mixed: [1.21, 0.90]
      fish_tail: [1.40, 0.80]
      high_lift: [1.70, 1.30]
      single_plate: [1.00, 1.00]
  position_factor:
    title: Factor K_3 of the rudder's position
    clause: UR S10.2
    source: [CE, RS]
    grade: unverified
    note: The sources do not confirm 0.8.
    rows: {in_race: 1.0, outside_race: 0.8, behind_nozzle: 1.15}

sections:
  - for: vessel
    source: SA
    grade: secondary
    inputs:
      L: {from: length_pp, unit: m}
      B: {from: beam, unit: m}
      T: {from: draught, unit: m}
      V_k: {from: speed, unit: kn}
      astern_speed: {from: astern_speed, unit: kn, default: 0, favours: true}
      A: {from: rudder_area, unit: m^2}
      H: {from: rudder_height, unit: m}
      e: {from: rudder_balance}
      profile: {from: rudder_profile, default: naca, favours: true}
      position: {from: rudder_position, default: in_race, favours: true}
    values:
      A_rudder_req:
        title: Least area of all rudders together
        clause: DNV guidance
        unit: m^2
        cases:
          - when: position == "outside_race"
            grade: unverified
            formula: L * T / 100 * (1 + 25 * (B / L)^2) * 1.3
          - formula: L * T / 100 * (1 + 25 * (B / L)^2)
      chord:
        title: Mean chord of the blade
        grade: convention
        unit: m
        formula: A / H
      c_joessel:
        title: Centre of pressure at 35 degrees, as a share of the chord
        clause: Joessel
        formula: 0.195 + 0.305 * sin(35)
      F_joessel:
        title: Rudder force at 35 degrees, by Joessel
        clause: Joessel
        grade: unverified
        unit: kN
        formula: 41.35 * g / 1000 * A * V^2 * sin(35) / c_joessel
        note: >
          The speed is in m/s. The source does not confirm 41.35: this is a flat plate's force and runs high, so it
          takes 0.7 of it.
      Q_joessel:
        title: Rudder torque by Joessel, for sizing the steering gear
        clause: Joessel
        unit: kN*m
        result: true
        formula: F_joessel * chord * (c_joessel - e)
    checks:
      rudder_area:
        title: Rudder area
        clause: DNV guidance
        require: n_r * A >= A_rudder_req

  # The class formulas take speeds in knots.
  - for: vessel
    source: RS
    grade: secondary
    values:
      V_ahead:
        title: Design speed ahead
        clause: UR S10.2
        unit: kn
        formula: V_k if V_k >= 10 else (V_k + 20) / 3
      V_astern:
        title: Design speed astern
        clause: UR S10.2
        unit: kn
        formula: max(astern_speed, 0.5 * V_ahead)
      K_1:
        title: Factor of the aspect ratio
        clause: UR S10.2
        source: [UR, CE]
        grade: unverified
        formula: (min(H^2 / A, 2) + 2) / 3
        note: Only its cap of 1.33 is confirmed.
      K_2_ahead:
        title: Factor of the section, ahead
        clause: UR S10.2
        cases:
          - when: profile == "naca"
            formula: profile_factor(profile, "ahead")
          - source: UR
            grade: unverified
            formula: profile_factor(profile, "ahead")
      K_2_astern:
        title: Factor of the section, astern
        clause: UR S10.2
        cases:
          - when: profile in ["naca", "flat_side"]
            formula: profile_factor(profile, "astern")
          - source: UR
            grade: unverified
            formula: profile_factor(profile, "astern")
      C_R_ahead:
        title: Rudder force ahead
        clause: UR S10.2
        source: [CE, RS]
        grade: unverified
        unit: kN
        formula: 0.132 * K_1 * K_2_ahead * position_factor(position) * A * V_ahead^2
        note: The sources confirm the form, but not 0.132.
      C_R_astern:
        title: Rudder force astern
        clause: UR S10.2
        source: [CE, RS]
        grade: unverified
        unit: kN
        formula: 0.132 * K_1 * K_2_astern * position_factor(position) * A * V_astern^2
      Q_R_ahead:
        title: Rudder torque ahead
        clause: UR S10.2
        source: [IC, RS]
        unit: kN*m
        formula: C_R_ahead * chord * max(0.33 - e, 0.1)
      Q_R_astern:
        title: Rudder torque astern
        clause: UR S10.2
        source: [IC, RS]
        unit: kN*m
        formula: C_R_astern * chord * (0.66 - e)
