sections:
  - for: deadweight_items
    inputs:
      mass: {from: mass, unit: t}

  - for: vessel
    source: PE
    grade: secondary
    inputs:
      displacement: {from: displacement, unit: t, optional: true}
    values:
      endurance:
        title: Time to run the required range
        grade: convention
        unit: h
        when: steel
        reason: &not_steel the hull is not of steel
        formula: range_required / V_s
      W_fuel_main:
        title: Fuel for the main engines
        clause: PE 7.1.1
        unit: t
        formula: P_s * sfc * endurance * (1 + fuel_margin) / 1e6
      W_fuel_generators:
        title: Fuel for the generators
        clause: PE 7.1.1
        unit: t
        formula: generator_fuel_rate * endurance * fuel_density * (1 + fuel_margin) / 1000
      W_oil:
        title: Lubricating oil
        clause: PE 7.1.2
        unit: t
        formula: 0.033 * (W_fuel_main + W_fuel_generators)
        note: This is 3 % of the fuel, and a tenth more.
      W_provisions:
        title: Provisions
        clause: PE 7.1.3
        unit: t
        formula: 1.25 * 0.005 * n * endurance / 24
      W_water:
        title: Fresh water
        clause: PE 7.1.4, after ISO 15748-2
        unit: t
        formula: 1.15 * (0.175 * crew + 0.275 * passengers) * endurance / 24
      W_persons:
        title: Persons and their effects
        clause: PE 7.2, 7.3
        unit: t
        when: steel
        reason: *not_steel
        formula: 0.15 * crew + 0.2 * passengers
      W_deadweight:
        title: Deadweight
        clause: PE 7.8
        unit: t
        formula: >
          W_fuel_main + W_fuel_generators + W_oil + W_provisions + W_water + W_persons
          + sum_or_zero(mass over deadweight_items)
      W_total:
        title: Loaded weight
        clause: WA eq. 3.2
        source: WA
        grade: primary
        unit: t
        formula: W_lightship + W_deadweight
      buoyancy_mass:
        title: Displacement at the design draught
        clause: WA eq. 3.1
        source: WA
        grade: primary
        unit: t
        when: steel
        reason: *not_steel
        formula: displacement ?? rho * L * B * T * C_B
        note: No allowance is made for the shell.
    checks:
      buoyancy:
        title: The hull floats its loaded weight
        clause: WA eq. 3.1, 3.2
        source: WA
        grade: primary
        require: W_total <= buoyancy_mass
