# The thresholds are model-chosen.
sections:
  - for: vessel
    doubts:
      thrust_under_open_water:
        about: propeller_thrust
        when: known(propeller_thrust) and propeller_thrust < 0.6 * T_open
        cause: propeller_thrust {propeller_thrust} is far less than the {T_open} of this propeller at {N}
        fix: Give the thrust at full power, or leave it out so that it is computed.
      wake_under_estimate:
        about: wake_fraction
        when: n_p == 1 and wake_fraction < 0.5 * C_B - 0.25
        cause: >
          wake_fraction {wake_fraction} is far less than the {0.5 * C_B - 0.05} of a single screw behind a block
          coefficient of {C_B}
        fix: Correct it, or leave it out so that it is estimated.
      propeller_below_hull:
        about: h
        when: h > T + 1.5 * D
        cause: shaft_immersion {h} puts the whole propeller well below a draught of {T}
        fix: Measure from the waterline to the centre of the propeller.
      too_little_power:
        about: P
        when: P < 0.004 * L^2
        cause: power {P} cannot drive a vessel of {L}, so her shaft is undersized
        fix: Give it in kW, for all main engines together.
      shaft_far_over_power:
        about: P
        when: shaft_diameter > 3 * d_tail
        cause: power {P} at {N} needs a shaft of only {d_tail}, but shaft_diameter is {shaft_diameter}
        fix: Give the power of all engines in kW, and the propeller's rpm after the gearbox.
      tiny_astern_speed:
        about: astern_speed
        when: 0 < astern_speed < 0.5
        cause: astern_speed {astern_speed} is next to nothing
        fix: Give it in kn, or leave it out so that half the speed ahead is taken.
      tiny_bending_lever:
        about: l_b
        when: 0 < l_b < 0.01 * H
        cause: rudder_bending_lever {l_b} is next to nothing beside rudder_height {H}
        fix: Give it in m, or 0 for torsion alone.
    qualifications:
      torsion_alone:
        when: l_b == 0
        text: The rudder stock is sized for torsion alone, which is too little for a spade rudder
      estimated_wake:
        when: not known(wake_fraction) and known(w) and known(D)
        text: No wake_fraction is given, so Taylor's estimate of {w} is taken
