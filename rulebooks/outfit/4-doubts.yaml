# The thresholds are model-chosen.
sections:
  - for: vessel
    inputs:
      passengers: {from: passengers, optional: true}
    doubts:
      passengers_on_small_craft:
        about: ship_type
        when: known(passengers) and passengers > 12 and small_craft
        cause: she is sized as a recreational craft, but passengers is {passengers}
        fix: Give passenger as the ship_type of a vessel that carries more than 12.
      tiny_house_height:
        about: house_height
        when: ship and 0 < house_height < 0.2
        cause: house_height {house_height} is too low for a house
        fix: Give the sum of the tiers' heights in m, or 0 if there are none.
      houses_without_height:
        about: house_height
        when: ship and house_height == 0 and profile_area > 2 * L * (D - T)
        cause: >
          house_height is 0, but profile_area {profile_area} is over twice the {L * (D - T)} m^2 of the hull's side
        fix: Give the heights of the tiers that the area counts.
      profile_under_hull_side:
        about: profile_area
        when: ship and profile_area < 0.7 * L * (D - T)
        cause: profile_area {profile_area} is less than the {L * (D - T)} m^2 of length times freeboard
        fix: Count the side of the hull above the waterline, as well as the houses.
      thin_chain_without_length:
        about: chain_diameter
        when: small_craft and chain_length == 0 and 0 < chain_diameter < chain_diameter_req
        unused: true
        cause: chain_diameter {chain_diameter} is under the required {chain_diameter_req}, but chain_length is 0
        fix: Give the chain's length, or leave out the diameter if there is no chain.
      thin_rope_without_length:
        about: rope_diameter
        when: small_craft and rope_length == 0 and 0 < rope_diameter < rope_diameter_req
        unused: true
        cause: rope_diameter {rope_diameter} is under the required {rope_diameter_req}, but the rope has no length
        fix: Give rope_length, or leave out the diameter if there is no rope.
      fuel_rate_under_power:
        about: fuel_rate
        when: known(service_power) and fuel_rate < 0.8 * service_power * sfc / fuel_density / 1000
        cause: >
          fuel_rate {fuel_rate} is less than the {service_power * sfc / fuel_density / 1000} L/h that service_power
          {service_power} burns at {sfc}
        fix: Give the rate of all main engines together, or leave it out so that it is computed.
      too_little_power:
        about: P_s
        when: >
          not known(fuel_rate) and known(range_required)
          and (P_s < 0.01 * V_s^2 or P_s < 0.004 * L^2 or P_s < displacement^(2 / 3) * V_s^3 / 5000)
        cause: a power of {P_s} cannot drive this vessel at {V_s}, so her fuel is understated
        fix: Give power and service_power in kW, for all main engines together.
      far_too_much_fuel:
        about: fuel_capacity
        when: fuel_capacity > 100 * fuel_volume_req
        cause: fuel_capacity {fuel_capacity} is over 100 times the {fuel_volume_req} that {range_required} needs
        fix: Check the units of the capacity, the range, and the fuel rate or the power.

  - for: battery_banks
    doubts:
      negligible_load:
        about: daily_charge
        when: 0 < daily_charge < 0.003 * capacity
        cause: the consumers draw only {daily_charge} a day from a capacity of {capacity}
        fix: Give each current in A, and each daily_use in hours.
    qualifications:
      unloaded_bank:
        when: consumers_listed and count(consumers) == 0
        text: A battery bank feeds none of the listed consumers, so any capacity passes
