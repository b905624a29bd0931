# What a pass leaves out. The doubts about the loading conditions come from `loading`.
sections:
  - for: conditions
    qualifications:
      no_flooding_angle:
        when: not known(phi_f)
        text: No flooding_angle is given, so the area runs to 40 deg as if nothing floods
      levers_past_flooding:
        # The criteria never stop at flooding, as the caution says. This names the boats for which it matters most.
        when: phi_f < 60
        text: She floods at {phi_f}, but the criteria count the levers beyond that, up to 70 deg
