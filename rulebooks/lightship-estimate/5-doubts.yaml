# The thresholds are model-chosen.
sections:
  - for: vessel
    doubts:
      displacement_over_block:
        about: displacement
        when: displacement > 1.06 * rho * L * B * T * C_B
        cause: >
          displacement {displacement} is more than the {rho * L * B * T * C_B} t that the dimensions and
          block_coefficient {C_B} give
        fix: Correct it, or leave it out so that it is computed.
      light_steel_coefficient:
        about: K_given
        when: K_given < 0.75 * tabulated("K")
        cause: steel_weight_coefficient {K_given} is far less than the {tabulated("K")} of her weight_type
        fix: Correct it, or leave it out so that the table's is taken.
      light_engines:
        about: engine_mass
        when: known(engine_mass) and engine_mass < 0.2 * what_if(W_engines, engine_mass = missing)
        cause: >
          engine_mass {engine_mass} is far less than the {what_if(W_engines, engine_mass = missing)} t estimated for
          {P} at {N}
        fix: Give all main engines with their gearboxes, or leave it out so that it is estimated.
      too_little_power:
        about: P
        when: P < 0.004 * L^2 or P < buoyancy_mass^(2 / 3) * V_s^3 / 5000
        cause: power {P} cannot drive a ship of {L}, so her machinery and fuel are understated
        fix: Give it in kW, for all main engines together.
      short_range:
        about: range_required
        when: range_required < 30 and weight_type not in ["ferry", "passenger"]
        cause: range_required {range_required} leaves a {weight_type} next to no fuel or stores
        fix: Give the distance between bunkerings, in nautical miles.
      no_crew:
        about: crew
        when: crew == 0
        cause: crew is 0, so no stores, water or effects are counted for them
        fix: Give the number aboard.
      no_passengers:
        about: passengers
        when: weight_type in ["ferry", "passenger"] and passengers == 0
        cause: her weight_type is {weight_type}, but no passengers are counted
        fix: Give the number that she carries.
      cramped_accommodation:
        about: accommodation_area
        when: accommodation_area < 1.5 * crew + 0.3 * passengers
        cause: accommodation_area {accommodation_area} is too small for {n} persons
        fix: Give the floor area of all decks, in m^2.
      short_cable:
        about: l_c
        when: l_c < 0.005 * L
        cause: cable_length {l_c} is too short to wire a ship of {L}
        fix: Give the length of all electric cables together, in km.
      tiny_ice_allowance:
        about: ice_allowance
        when: 0 < ice_allowance < 0.002
        cause: ice_allowance {ice_allowance} adds next to nothing
        fix: &fraction Give a fraction, such as 0.05 for 5 %, or 0 for none.
      tiny_weight_margin:
        about: weight_margin
        when: 0 < weight_margin < 0.002
        cause: weight_margin {weight_margin} adds next to nothing
        fix: *fraction
      light_outfit_items:
        about: W_outfit
        when: sum(mass over outfit_items) < 0.02 * accommodation_area
        cause: >
          the outfit_items weigh {sum(mass over outfit_items)} t, which is too little for {accommodation_area} of
          accommodation
        fix: List the accommodation and the deck gear, in t.
      light_deadweight_items:
        about: W_deadweight
        when: >
          sum(mass over deadweight_items) / buoyancy_mass
          < (0.05 if weight_type in ["tanker", "chemical_tanker", "bulk_carrier", "container", "reefer", "coaster"]
          else 0.0003)
        cause: the deadweight_items weigh only {sum(mass over deadweight_items)} t, on a ship of {buoyancy_mass}
        fix: List all of the cargo and stores, in t.
      weight_far_under_buoyancy:
        about: W_total
        when: count(deadweight_items) > 0 and W_total < 0.5 * buoyancy_mass
        cause: the loaded weight {W_total} is less than half of the displacement {buoyancy_mass}
        fix: List all of the cargo under deadweight_items, in t, and give the draught that goes with it.
    qualifications:
      no_erections:
        when: steel and count(erections) == 0
        text: No erections are listed, so the steel counts no superstructure or deckhouse
      no_outfit_items:
        when: steel and count(outfit_items) == 0
        text: No outfit_items are listed, so the outfit counts no accommodation or deck gear, and is far too light
      no_deadweight_items:
        when: steel and count(deadweight_items) == 0
        text: No deadweight_items are listed, so the loaded weight counts no cargo
