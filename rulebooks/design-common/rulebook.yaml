format: 1
id: design-common
kind: part
title: Water, propulsion and service figures of the design estimates
summary: What several design methods read, so that each has the same default in all of them.
sections:
  - for: vessel
    grade: convention
    inputs:
      rho: {from: water_density, unit: t/m^3, default: 1.025, favours: true}
      nu: {from: water_viscosity, unit: m^2/s, default: 1.1883e-6, favours: true}
      n_p: {from: propeller_count, default: 1, favours: true}
      n_r: {from: rudder_count, default: 1, favours: true}
      eta_S: {from: shaft_efficiency, default: 0.99, favours: true}
      sea_margin: {from: sea_margin, default: 0, favours: true}
      P: {from: power, unit: kW}
      V_max: {from: speed, unit: kn}
      service_speed: {from: service_speed, unit: kn, optional: true}
      service_power: {from: service_power, unit: kW, optional: true}
      range_required: {from: range_required, unit: nmi}
      sfc: {from: specific_fuel_consumption, unit: g/kWh}
      generator_fuel_rate: {from: generator_fuel_rate, unit: L/h, default: 0, favours: true}
      fuel_density: {from: fuel_density, unit: t/m^3, default: 0.85, favours: true}
      fuel_margin: {from: fuel_margin, default: 0.1, favours: true}
      anode_life: {from: anode_life, unit: years, default: 2, favours: true}
    values:
      g:
        title: Acceleration of gravity
        unit: m/s^2
        formula: 9.81
      V_s:
        title: Service speed
        unit: kn
        formula: service_speed ?? V_max
      P_s:
        title: Brake power at the service speed
        unit: kW
        formula: service_power ?? P
