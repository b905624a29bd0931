examples:
  - name: a 40 m trawler
    given:
      weight_type: trawler
      length_pp: 40
      beam: 9
      depth: 4.5
      draught: 3.9
      block_coefficient: 0.58
      power: 1100
      engine_speed: 750
      engine_room_length: 9
      propeller_diameter: 2.6
      speed: 12
      accommodation_area: 160
      cable_length: 6
      crew: 14
      range_required: 4000
      specific_fuel_consumption: 195
    expect:
      E: 536.4
      W_steel: 199.888
      W_machinery: 109.413
      W_outfit: 35.8139
      W_lightship: 345.114
      W_deadweight: 123.693
      buoyancy_mass: 834.678
      check:numeral_range: pass
      check:buoyancy: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: a given wetted surface and displacement
    like: a 40 m trawler
    given: {wetted_surface: 520, displacement: 480}
    expect: {S: 520, W_anodes: 0.416, buoyancy_mass: 480, check:buoyancy: pass}
    tolerance: 0.001 %
    basis: model-computed

  - name: a coefficient of its own does not lift the check of the range
    like: a 40 m trawler
    given: {weight_type: tanker, steel_weight_coefficient: 0.04}
    expect: {W_standard: 206.141, W_remainder: 96.8963, check:numeral_range: fail}
    tolerance: 0.001 %
    basis: model-computed

  - name: a wooden hull has no figures
    like: a 40 m trawler
    given: {hull_material: wood}
    expect: {E: missing, W_machinery: missing, W_deadweight: missing, check:buoyancy: out_of_scope}
    tolerance: 0.001 %
    basis: model-computed
