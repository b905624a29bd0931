sections:
  - for: outfit_items
    inputs:
      mass: {from: mass, unit: t}

  - for: vessel
    when: steel
    reason: the hull is not of steel
    source: PE
    grade: secondary
    inputs:
      wetted_surface: {from: wetted_surface, unit: m^2, overrides: true}
      rudder_area: {from: rudder_area, unit: m^2, optional: true}
      accommodation_area: {from: accommodation_area, unit: m^2}
      l_c: {from: cable_length, unit: km}
      crew: {from: crew}
      passengers: {from: passengers, default: 0, favours: true}
      weight_margin: {from: weight_margin, default: 0, favours: true}
    values:
      n:
        title: Persons aboard
        grade: convention
        formula: crew + passengers
      S:
        title: Wetted surface
        unit: m^2
        cases:
          - when: known(wetted_surface)
            grade: convention
            formula: wetted_surface
          - clause: Denny and Mumford
            grade: unverified
            formula: L * (1.7 * T + C_B * B)
      A_rudder_est:
        title: Estimated area of all rudders together
        clause: PE 5.3
        unit: m^2
        formula: L * T * (1.1 + 25 * (B / L)^2) / 100
      A_r:
        title: Area of one rudder
        grade: convention
        unit: m^2
        formula: rudder_area ?? A_rudder_est / n_r
      W_paint:
        title: Paint
        clause: PE 5.1
        unit: t
        formula: 0.0079 * W_steel
      W_anodes:
        title: Zinc anodes
        clause: PE 5.2
        unit: t
        formula: 0.0004 * S * anode_life
      W_steering:
        title: Rudders and steering gear
        clause: PE 5.3
        unit: t
        formula: n_r * (0.0224 * A_r * (1.06 * V_s)^(2 / 3) + 2)
      W_hvac:
        title: Heating, ventilation and air conditioning
        clause: PE 5.4
        unit: t
        formula: 0.02 * accommodation_area
      W_piping:
        title: Hull piping
        clause: PE 5.5
        unit: t
        formula: 0.0047 * L^1.5 * B
      W_electrical:
        title: Electrical plant
        clause: PE 5.6, corrected
        unit: t
        formula: L / 60 * l_c + P / 1000
        reading: The source misprints the formula. This form gives its result.
      W_lifesaving:
        title: Lifesaving gear
        clause: PE 5.8, corrected
        unit: t
        cases:
          - when: n >= 35
            formula: 9.5 + 0.1 * (n - 35)
            reading: The source leaves out the factor 0.1, which its result needs.
          - grade: unverified
            formula: 9.5
      W_windows:
        title: Windows and portholes
        clause: PE 5.12
        unit: t
        formula: 0.12 * n
      W_funnel:
        title: Funnel
        clause: PE 5.13
        unit: t
        formula: 0.0034 * L * B
      W_outfit:
        title: Outfit
        clause: PE 6
        unit: t
        formula: >
          W_paint + W_anodes + W_steering + W_hvac + W_piping + W_electrical + W_lifesaving + W_windows + W_funnel
          + sum_or_zero(mass over outfit_items)
      W_lightship:
        title: Lightship
        clause: PE 6
        unit: t
        formula: (W_steel + W_machinery + W_outfit) * (1 + weight_margin)
