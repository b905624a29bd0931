# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a displacement that the hull does not have
    like: a 40 m trawler
    given: {displacement: 1100}
    expect: {doubt:displacement_over_block: true}
    basis: model-computed

  - name: half the usual steel
    like: a 40 m trawler
    given: {steel_weight_coefficient: 0.02}
    expect: {doubt:light_steel_coefficient: true}
    basis: model-computed

  - name: engines of 1 t
    like: a 40 m trawler
    given: {engine_mass: 1}
    expect: {doubt:light_engines: true}
    basis: model-computed

  - name: a power in MW
    like: a 40 m trawler
    given: {power: 1.1}
    expect: {doubt:too_little_power: true}
    basis: model-computed

  - name: a range in thousands of miles
    like: a 40 m trawler
    given: {range_required: 6}
    expect: {doubt:short_range: true}
    basis: model-computed

  - name: no crew
    like: a 40 m trawler
    given: {crew: 0}
    expect: {doubt:no_crew: true}
    basis: model-computed

  - name: a ferry with no passengers
    like: a 40 m trawler
    given: {weight_type: ferry}
    expect: {doubt:no_passengers: true}
    basis: model-computed

  - name: no accommodation
    like: a 40 m trawler
    given: {accommodation_area: 0}
    expect: {doubt:cramped_accommodation: true}
    basis: model-computed

  - name: no cable
    like: a 40 m trawler
    given: {cable_length: 0}
    expect: {doubt:short_cable: true}
    basis: model-computed

  - name: margins divided by 100 twice
    like: a 40 m trawler
    given: {ice_allowance: 0.0009, weight_margin: 0.0005, fuel_margin: 0.001}
    expect: {doubt:tiny_ice_allowance: true, doubt:tiny_weight_margin: true, doubt:tiny_fuel_margin: true}
    basis: model-computed

  - name: a generator's fuel in cubic metres
    like: a 40 m trawler
    given: {generator_fuel_rate: 0.02}
    expect: {doubt:tiny_generator_fuel_rate: true}
    basis: model-computed

  - name: a service speed over the maximum
    like: a 40 m trawler
    given: {service_speed: 14}
    expect: {doubt:service_speed_over_maximum: true}
    basis: model-computed

  - name: a service power with no service speed
    like: a 40 m trawler
    given: {service_power: 800}
    expect: {qualification:no_service_speed: true}
    basis: model-computed

  - name: only the anchors are listed as outfit
    like: a 40 m trawler
    given: {outfit_items: [{mass: 2}]}
    expect: {doubt:light_outfit_items: true, qualification:no_outfit_items: false}
    basis: model-computed

  - name: a cargo in thousands of tonnes
    like: a 40 m trawler
    given: {range_required: 500, deadweight_items: [{mass: 0.35}]}
    expect: {doubt:weight_far_under_buoyancy: true}
    basis: model-computed

  - name: stores of 20 kg
    like: a 40 m trawler
    given: {deadweight_items: [{mass: 0.02}]}
    expect: {doubt:light_deadweight_items: true}
    basis: model-computed

  - name: nothing is listed
    like: a 40 m trawler
    expect:
      qualification:no_erections: true
      qualification:no_outfit_items: true
      qualification:no_deadweight_items: true
      doubt:weight_far_under_buoyancy: false
    basis: model-computed
