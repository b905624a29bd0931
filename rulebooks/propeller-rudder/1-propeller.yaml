# The density is in t/m^3, so forces are in kN.
sections:
  - for: vessel
    grade: convention
    inputs:
      V: {from: speed, unit: m/s}
      C_B: {from: block_coefficient}
      D: {from: propeller_diameter, unit: m}
      Z: {from: propeller_blades}
      p: {from: pitch_ratio}
      A_r: {from: blade_area_ratio}
      N: {from: propeller_speed, unit: rpm}
      wake_fraction: {from: wake_fraction}
      propeller_thrust: {from: propeller_thrust, unit: kN, optional: true}
      h: {from: shaft_immersion, unit: m}
    values:
      n:
        title: Revolutions a second
        formula: N / 60
      w:
        title: Wake fraction
        cases:
          - when: known(wake_fraction) or n_p != 1
            formula: wake_fraction
          - clause: Taylor
            source: SA
            grade: secondary
            formula: 0.5 * C_B - 0.05
        note: Taylor's estimate is for a single screw only.
      V_A:
        title: Speed of advance
        unit: m/s
        formula: V * (1 - w)
      J:
        title: Advance ratio
        formula: V_A / (n * D)
      eta_0:
        title: Open-water efficiency
        formula: J * K_T / (2 * pi * K_Q)
      T_open:
        title: Open-water thrust of one propeller
        unit: kN
        formula: K_T * rho * n^2 * D^4
      Q_open:
        title: Open-water torque of one propeller
        unit: kN*m
        formula: K_Q * rho * n^2 * D^5
      P_open:
        title: Power that one propeller absorbs
        unit: kW
        formula: 2 * pi * n * Q_open
      T_design:
        title: Thrust of one propeller, for cavitation
        unit: kN
        formula: propeller_thrust ?? T_open

  - for: vessel
    source: SA
    grade: secondary
    values:
      p_net:
        title: Static pressure less vapour pressure at the shaft
        clause: H82
        source: H82
        unit: kPa
        formula: 99.047 + rho * g * h
      area_ratio_keller:
        title: Least blade area ratio
        clause: Keller, in H82
        source: H82
        cases:
          - when: n_p == 1
            formula: 0.2 + (1.3 + 0.3 * Z) * T_design / (D^2 * p_net)
          - formula: 0.1 + (1.3 + 0.3 * Z) * T_design / (D^2 * p_net)
            reading: Keller's constant for twin screws runs from 0 to 0.1. The upper end is taken.
      q_07R:
        title: Dynamic pressure at 0.7 of the radius
        clause: Burrill
        unit: kPa
        formula: 0.5 * rho * (V_A^2 + (0.7 * pi * n * D)^2)
      sigma_07R:
        title: Cavitation number at 0.7 of the radius
        clause: Burrill
        formula: p_net / q_07R
      A_P:
        title: Projected blade area
        clause: Taylor
        unit: m^2
        when: 0.229 * p < 1.067
        reason: the formula gives no area at so high a pitch ratio
        formula: A_r * pi * D^2 / 4 * (1.067 - 0.229 * p)
      tau_c:
        title: Thrust loading of the blades
        clause: Burrill
        formula: T_design / (A_P * q_07R)
        note: More blade area lowers it, and the risk of cavitation with it.
      tau_c_limit:
        title: Highest thrust loading for merchant ships
        clause: Burrill's chart, fitted
        grade: unverified
        formula: 0.28 * max(sigma_07R - 0.03, 0)^0.57
        note: >
          It is within 0.01 of the source's readings of the chart. Published fits differ by 10 % and more, and fast
          craft accept more cavitation.
      clearance_rudder:
        title: Least clearance from blade to rudder
        clause: DNV guidance
        unit: mm
        result: true
        formula: 100 * D
        reading: &labels >
          The source labels the rudder and hull clearances the other way round. These labels are from memory of DNV's
          text.
      clearance_post:
        title: Least clearance from blade to sternpost
        clause: DNV guidance
        unit: mm
        result: true
        formula: 1000 * (0.35 - 0.02 * Z) * D
      clearance_hull:
        title: Least clearance from tip to hull
        clause: DNV guidance
        unit: mm
        result: true
        formula: 1000 * (0.24 - 0.01 * Z) * D
        reading: *labels
      clearance_heel:
        title: Least clearance from tip to sole piece
        clause: DNV guidance
        unit: mm
        result: true
        formula: 35 * D
    checks:
      absorbed_power:
        title: The engine can turn the propeller at this speed
        clause: design check
        source: NONE
        grade: unverified
        scope:
          - title: B-series propellers that give thrust (2 to 7 blades, area ratio 0.30 to 1.05, pitch ratio 0.5 to 1.4)
            clause: B-series
            source: OO
            require: in_series
        unit: kW
        require: P_open <= P * eta_S / n_p
      keller:
        title: Cavitation, by Keller
        clause: Keller, in H82
        source: H82
        scope: &thrust_known
          - title: B-series propellers that give thrust, or any whose propeller_thrust is given
            clause: B-series
            source: OO
            require: known(propeller_thrust) or in_series
        require: A_r >= area_ratio_keller
      burrill:
        title: Cavitation, by Burrill
        clause: Burrill
        grade: unverified
        scope: *thrust_known
        require: tau_c <= tau_c_limit
