sections:
  - for: vessel
    source: SA
    grade: secondary
    inputs:
      fuel_rate: {from: fuel_rate, unit: L/h, optional: true}
      fuel_capacity: {from: fuel_capacity, unit: L}
      battery_factor: {from: battery_factor, default: 1.5, favours: true}
    values:
      fuel_flow:
        title: Fuel burnt at the service speed
        clause: SA 2.9.2
        unit: L/h
        formula: generator_fuel_rate + (fuel_rate ?? P_s * sfc / fuel_density / 1000)
      fuel_per_day:
        title: Fuel burnt in a day
        clause: SA 2.9.2
        unit: t
        result: true
        formula: 24 * fuel_flow * fuel_density / 1000
      range_dry:
        title: Range with no reserve
        grade: convention
        unit: nmi
        formula: fuel_capacity / fuel_flow * V_s
      fuel_volume_req:
        title: Required fuel
        clause: RO eq. 8
        source: RO
        unit: L
        formula: fuel_flow * range_required / V_s * (1 + fuel_margin)
      consumers_listed:
        title: Electrical consumers are listed
        grade: convention
        formula: listed(consumers)
    checks:
      fuel:
        title: Fuel for the required range
        clause: design check
        source: RO
        require: fuel_capacity >= fuel_volume_req

  - for: consumers
    source: RO
    grade: secondary
    inputs:
      units: {from: count, default: 1, favours: true}
      current: {from: current, unit: A}
      daily_use: {from: daily_use, unit: h}
    values:
      charge:
        title: Charge drawn in a day
        clause: RO Table 17
        unit: A*h
        formula: units * current * daily_use

  - for: battery_banks
    source: RO
    grade: secondary
    inputs:
      capacity: {from: capacity, unit: A*h}
    values:
      daily_charge:
        title: Charge drawn from the bank in a day
        clause: RO Table 18
        unit: A*h
        when: consumers_listed
        reason: no consumers are listed
        formula: sum_or_zero(charge over consumers)
        note: A bank that feeds none of those listed draws nothing. With no list at all, its load is unknown.
      capacity_req:
        title: Required capacity
        clause: RO Table 18
        unit: A*h
        formula: daily_charge * battery_factor
    checks:
      battery:
        title: Capacity of the battery bank
        clause: design check
        require: capacity >= capacity_req
