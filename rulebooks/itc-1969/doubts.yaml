# The thresholds are model-chosen.
sections:
  - for: spaces
    qualifications:
      excluded_space:
        when: excluded
        text: Spaces are left out as the file says, with no test of regulation 2(5)

  - for: vessel
    inputs:
      B: {from: beam, unit: m, optional: true}
      displacement: {from: displacement, unit: t, optional: true}
      cabin_passengers_given: {from: cabin_passengers, optional: true}
    doubts:
      volume_under_hull:
        about: V
        when: V < 0.2 * (L if known(L) else Loa) * D * (B if known(B) else D)
        cause: the enclosed spaces hold {V}, which is too little for a hull of her length and a depth of {D}
        fix: &every_space List every enclosed space in m^3, the whole hull included, and check those that are excluded.
      volume_under_displacement:
        about: V
        when: known(displacement) and 1.03 * V < displacement
        cause: the enclosed spaces hold {V}, which cannot float a displacement of {displacement}
        fix: *every_space
      light_draught:
        about: draught
        when: draught < 0.15 * D
        cause: draught {draught} is very small beside depth {D}, and lowers the net tonnage
        fix: Give the summer load line draught, and the depth to the upper deck.
      no_passengers:
        about: passengers
        when: ship_type == "passenger" and passengers == 0
        cause: passengers is 0 on a passenger ship, so the net tonnage has no passenger term
        fix: Give the number that her certificate allows.
    qualifications:
      no_cargo_space:
        when: ship_type in ["cargo", "fishing"] and V_c == 0
        text: No space has the use cargo, so the net tonnage counts no hold
      no_cabin_passengers:
        when: N >= 13 and not known(cabin_passengers_given)
        text: No cabin_passengers is given, so each passenger counts a tenth of one in a cabin
