# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a 45 m ship
    given: {ship_type: cargo, length_hull: 45, displacement: 480, beam: 9, depth: 4.8, draught: 2.6, house_height: 5,
            profile_area: 240}
    expect: {doubt:houses_without_height: false, doubt:profile_under_hull_side: false}
    basis: model-computed

  - name: a recreational craft with 40 passengers
    like: a 10 m cruiser
    given: {passengers: 40}
    expect: {doubt:passengers_on_small_craft: true}
    basis: model-computed

  - name: a house of 5 mm
    like: a 45 m ship
    given: {house_height: 0.005}
    expect: {doubt:tiny_house_height: true}
    basis: model-computed

  - name: houses in the area and not in the height
    like: a 45 m ship
    given: {house_height: 0}
    expect: {doubt:houses_without_height: true}
    basis: model-computed

  - name: the area of the houses alone
    like: a 45 m ship
    given: {profile_area: 50}
    expect: {doubt:profile_under_hull_side: true}
    basis: model-computed

  - name: a thin chain of no length
    like: a 10 m cruiser
    given: {chain_diameter: 6, chain_length: 0, rope_length: 50}
    expect: {doubt:thin_chain_without_length: true}
    basis: model-computed

  - name: a thin rope of no length
    like: a 10 m cruiser
    given: {rope_diameter: 8, rope_length: missing, chain_length: 50}
    expect: {doubt:thin_rope_without_length: true}
    basis: model-computed

  - name: the fuel rate of one engine of two
    like: a 10 m cruiser
    given: {service_speed: 15, service_power: 110, fuel_rate: 15}
    expect: {doubt:fuel_rate_under_power: true}
    basis: model-computed

  - name: a power in MW
    like: a 10 m cruiser
    given: {power: 0.15}
    expect: {doubt:too_little_power: true}
    basis: model-computed

  - name: fuel for 200 passages
    like: a 10 m cruiser
    given: {fuel_capacity: 5000, range_required: 10}
    expect: {doubt:far_too_much_fuel: true}
    basis: model-computed

  - name: a fridge that draws next to nothing
    like: a 10 m cruiser
    given:
      battery_banks: [{id: house, capacity: 200}]
      consumers: [{battery_bank: house, current: 4, daily_use: 0.024}]
    expect: {battery_banks/house: {doubt:negligible_load: true}}
    basis: model-computed

  - name: a service power with no service speed
    like: a 10 m cruiser
    given: {service_power: 100}
    expect: {qualification:no_service_speed: true}
    basis: model-computed

  - name: a service speed over the maximum
    like: a 10 m cruiser
    given: {service_speed: 25}
    expect: {doubt:service_speed_over_maximum: true}
    basis: model-computed

  - name: a fuel margin divided by 100 twice
    like: a 10 m cruiser
    given: {fuel_margin: 0.001}
    expect: {doubt:tiny_fuel_margin: true}
    basis: model-computed

  - name: a generator's fuel in cubic metres
    like: a 10 m cruiser
    given: {generator_fuel_rate: 0.002}
    expect: {doubt:tiny_generator_fuel_rate: true}
    basis: model-computed

  - name: no generator and no margin
    like: a 10 m cruiser
    given: {generator_fuel_rate: 0, fuel_margin: 0}
    expect: {doubt:tiny_generator_fuel_rate: false, doubt:tiny_fuel_margin: false}
    basis: model-computed

  - name: a bank that feeds nothing
    like: a 10 m cruiser
    given:
      battery_banks: [{id: house, capacity: 200}, {id: start, capacity: 60}]
      consumers: [{battery_bank: house, current: 4, daily_use: 24}]
    expect: {battery_banks/start: {qualification:unloaded_bank: true}}
    basis: model-computed

  - name: speeds of 0
    like: a 10 m cruiser
    given: {speed: 0, service_speed: 0}
    expect: {doubt:no_speed: true, doubt:tiny_service_speed: true}
    basis: model-computed
