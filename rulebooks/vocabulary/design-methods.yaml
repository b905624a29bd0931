# Names that the design estimates read: resistance, propulsion, weights and outfit.
vessel:
  # The water
  water_density:
    type: number
    unit: t/m^3
    above: 0
    title: Density of the water
    usual: [{min: 0.9, max: 1.3, slips: [kg/m^3]}]
  water_viscosity:
    type: number
    unit: m^2/s
    above: 0
    title: Kinematic viscosity of the water
    usual: [{max: 0.00001}]

  # The hull
  lcg:
    type: number
    unit: m
    title: Loaded centre of gravity forward of the aft end of the waterline
    description: On a planing hull, forward of the transom.
  vcg: {type: number, unit: m, title: Loaded centre of gravity above the keel}
  lcb:
    type: number
    unit: m
    title: Loaded centre of buoyancy forward of the aft end of the waterline
    description: Not from amidships, and not from the aft perpendicular where that lies elsewhere.
  deadrise_mean: {type: number, unit: deg, min: 0, max: 90, title: Mean deadrise of the planing bottom}
  draught_forward: {type: number, unit: m, above: 0, title: Loaded draught forward}
  midship_coefficient:
    type: number
    above: 0
    max: 1
    title: Midship section coefficient
    description: On the waterline beam and the mean draught.
  waterplane_coefficient:
    type: number
    above: 0
    max: 1
    title: Waterplane coefficient when fully loaded
    description: On the waterline length and beam.
  wetted_surface: {type: number, unit: m^2, above: 0, title: Wetted surface of the bare hull at rest}
  entrance_half_angle: {type: number, unit: deg, above: 0, max: 90, title: Half angle of the waterline at the bow}
  transom_area: {type: number, unit: m^2, min: 0, title: Transom area immersed at rest}
  bulb_area: {type: number, unit: m^2, min: 0, title: Section of the bulb at the stem}
  bulb_height: {type: number, unit: m, min: 0, title: Centre of the bulb's section above the keel}
  stern_shape:
    type: choice
    choices: [pram, v, normal, u]
    title: Shape of the afterbody
    description: A pram, V sections, normal sections, or U sections with a Hogner stern.
  roughness_allowance: {type: number, title: Addition to the friction coefficient for roughness}

  # Propulsion
  thrust_line_offset:
    type: number
    unit: m
    title: Distance of the thrust line from the centre of gravity
    description: Positive where the line passes below the centre.
  thrust_angle:
    type: number
    unit: deg
    min: -90
    max: 90
    title: Angle of the thrust line to the keel
    description: Positive where the thrust points up.
  propulsive_efficiency:
    type: number
    above: 0
    max: 1
    title: Effective power over brake power
    description: On planing craft, 0.5 to 0.6 is usual.
  open_water_efficiency: {type: number, above: 0, max: 1, title: Open-water efficiency of the propeller}
  shaft_efficiency:
    type: number
    above: 0
    max: 1
    title: Delivered power over brake power
    description: Include the losses of any gearbox.
  sea_margin: {type: number, min: 0, title: Power added for service as a fraction, usual: &fraction [{max: 1}]}
  propeller_count: {type: integer, min: 0, title: Number of propellers}
  propeller_diameter:
    type: number
    unit: m
    above: 0
    title: Propeller diameter
    usual: [{max: 12, slips: [mm, in]}]
  propeller_blades: {type: integer, min: 1, title: Number of blades of a propeller}
  blade_area_ratio: {type: number, above: 0, title: Expanded blade area over disc area, usual: [{max: 2}]}
  pitch_ratio: {type: number, above: 0, title: Pitch over diameter, usual: [{max: 3}]}
  propeller_speed: {type: number, unit: rpm, above: 0, title: Propeller revolutions at full power}
  wake_fraction: {type: number, max: 1, title: Wake fraction}
  propeller_thrust: {type: number, unit: kN, above: 0, title: Thrust of one propeller}
  shaft_immersion: {type: number, unit: m, min: 0, title: Propeller centre below the waterline}
  shaft_tensile_strength: {type: number, unit: MPa, above: 0, title: Tensile strength of the shaft}
  shaft_drive:
    type: choice
    choices: [diesel, smooth]
    title: What drives the shaft
    description: Smooth is a turbine, an electric motor, or a diesel through a slip coupling.
  propeller_fitting:
    type: choice
    choices: [keyed, keyless]
    title: How the propeller is fitted to its shaft
    description: Keyless is a shrink fit or a flange.
  shaft_diameter: {type: number, unit: mm, above: 0, title: Propeller shaft diameter as fitted}

  # Steering
  rudder_count: {type: integer, min: 1, title: Number of rudders}
  rudder_area: {type: number, unit: m^2, above: 0, title: Area of one rudder blade}
  rudder_height: {type: number, unit: m, above: 0, title: Mean height of a rudder blade}
  rudder_balance: {type: number, min: 0, max: 1, title: Share of the rudder area forward of the stock's axis}
  rudder_profile:
    type: choice
    choices: [naca, flat_side, hollow, mixed, fish_tail, high_lift, single_plate]
    title: Section of the rudder blade
  rudder_position:
    type: choice
    choices: [in_race, outside_race, behind_nozzle]
    title: Rudder's place in the propeller race
  astern_speed: {type: number, unit: kn, min: 0, title: Maximum speed astern}
  rudder_bending_lever:
    type: number
    unit: m
    min: 0
    title: Bending moment at the neck bearing over the rudder force
    description: >
      On a spade rudder, from the bearing to the centre of the blade. Give 0 for torsion alone, which undersizes a
      spade rudder's stock.
  stock_yield_strength: {type: number, unit: MPa, above: 0, title: Yield strength of the rudder stock}
  stock_tensile_strength: {type: number, unit: MPa, above: 0, title: Tensile strength of the rudder stock}
  stock_diameter: {type: number, unit: mm, above: 0, title: Rudder stock diameter at the neck bearing}

  # Weights
  hull_material:
    type: choice
    choices: [frp, sandwich, steel, aluminium, plywood, wood]
    title: Kind of material of the hull
    choice_aliases: {aluminum: aluminium, grp: frp, fibreglass: frp, fiberglass: frp}
  weight_type:
    type: choice
    choices:
      [tanker, chemical_tanker, bulk_carrier, container, reefer, coaster, offshore_supply, tug, research, ferry,
       passenger, trawler]
    title: Type of ship for the weight coefficients
  steel_weight_coefficient: {type: number, above: 0, title: Watson's steel coefficient from a similar ship}
  ice_allowance:
    type: number
    min: 0
    title: Steel added for ice as a fraction
    description: One design to Lloyd's ice class 1 takes 0.095.
    usual: *fraction
  weight_margin: {type: number, min: 0, title: Margin on the lightship as a fraction, usual: *fraction}
  engine_count: {type: integer, min: 1, title: Number of main engines}
  engine_speed: {type: number, unit: rpm, above: 0, title: Main engine revolutions at full power}
  engine_mass: {type: number, unit: t, min: 0, title: Catalogue mass of all main engines and gearboxes}
  engine_room_length: {type: number, unit: m, min: 0, title: Length of the engine room}
  accommodation_area: {type: number, unit: m^2, min: 0, title: Floor area of the accommodation}
  cable_length: {type: number, unit: km, min: 0, title: Length of electric cable aboard}

  # Fuel
  range_required: {type: number, unit: nmi, min: 0, title: Range required at the service speed}
  service_power:
    type: number
    unit: kW
    min: 0
    title: Brake power at the service speed
    description: Metric horsepower (CV) is 0.7355 kW, and the imperial 0.7457 kW.
  specific_fuel_consumption: {type: number, unit: g/kWh, min: 0, title: Specific fuel consumption of the main engines}
  fuel_rate: {type: number, unit: L/h, min: 0, title: Fuel burnt by all main engines at the service speed}
  generator_fuel_rate: {type: number, unit: L/h, min: 0, title: Fuel burnt by all generators that run at sea}
  fuel_density:
    type: number
    unit: t/m^3
    above: 0
    title: Density of the fuel
    usual: [{max: 1.2, slips: [kg/m^3]}]
  fuel_margin: {type: number, min: 0, title: Reserve of fuel as a fraction, usual: *fraction}
  fuel_capacity: {type: number, unit: L, min: 0, title: Usable fuel}

  # Outfit
  house_height:
    type: number
    unit: m
    min: 0
    title: Height of the houses for the equipment number
    description: The sum of the heights of the tiers wider than a quarter of the beam; 0 if there are none.
  profile_area:
    type: number
    unit: m^2
    min: 0
    title: Side area for the equipment number
    description: Above the waterline, of the hull and of the tiers wider than a quarter of the beam.
  anchor_kind: {type: choice, choices: [ordinary, high_holding], title: Kind of anchor}
  anchor_mass:
    type: number
    unit: kg
    min: 0
    title: Mass of the anchor
    description: On a ship, of each bower anchor. On a small craft, of the anchor, or of the two that share the mass.
  chain_grade: {type: integer, min: 1, max: 3, title: Grade of a ship's anchor chain}
  chain_diameter: {type: number, unit: mm, min: 0, title: Diameter of the anchor chain}
  chain_length:
    type: number
    unit: m
    min: 0
    title: Length of anchor chain
    description: On a ship, of both cables together. Give 0 for a small craft that anchors on rope alone.
  rope_diameter: {type: number, unit: mm, min: 0, title: Diameter of the nylon anchor rope}
  rope_length: {type: number, unit: m, min: 0, title: Length of the nylon anchor rope}
  bilge_pump_capacity: {type: number, unit: L/min, min: 0, title: Smallest required bilge pump's flow at 10 kPa}
  anode_life: {type: number, unit: years, above: 0, title: Time between renewals of the anodes}
  anode_mass: {type: number, unit: kg, min: 0, title: Mass of zinc anodes fitted}
  battery_factor:
    type: number
    above: 0
    title: Battery capacity wanted over a day's charge
    description: 1.5 draws a battery down by two thirds each day; 2 or more is usual for lead-acid.
speeds:
  _table: {title: Speeds to work at}
  speed: {type: number, unit: kn, min: 0, title: Speed, usual: [{max: 120}]}
appendages:
  _table: {title: Appendages}
  area: {type: number, unit: m^2, min: 0, title: Wetted area}
  form_factor:
    type: number
    above: 0
    title: Form factor 1 + k2
    description: >
      An unverified guide, after Holtrop and Mennen (1982): a rudder behind a skeg 1.5 to 2.0, or behind the stern 1.3
      to 1.5; twin balanced rudders 2.8; shaft brackets 3.0; a skeg 1.5 to 2.0; strut bossings 3.0; hull bossings 2.0;
      shafts 2.0 to 4.0; fins 2.8; a dome 2.7; bilge keels 1.4.
erections:
  _table: {title: Tiers above the moulded depth}
  kind:
    type: choice
    choices: [superstructure, deckhouse]
    title: Kind of tier
    description: A superstructure has the ship's full width.
  length: {type: number, unit: m, min: 0, title: Length of the tier}
  height: {type: number, unit: m, min: 0, title: Height of the tier}
outfit_items:
  _table: {title: Further outfit}
  mass:
    type: number
    unit: t
    min: 0
    title: Mass
    description: Of outfit that has no formula, such as accommodation, mooring gear, cranes and hatches.
deadweight_items:
  _table: {title: Further deadweight}
  mass: {type: number, unit: t, min: 0, title: Mass, description: "Of cargo, stores, tenders, pools and the like."}
battery_banks:
  _table: {title: Battery banks}
  capacity:
    type: number
    unit: A*h
    min: 0
    title: Capacity at the bank's own voltage
    description: Batteries in series add volts, not ampere-hours.
consumers:
  _table: {title: Electrical consumers}
  battery_bank: {type: reference, refers_to: battery_banks, required: true, title: Bank that feeds it}
  count: {type: integer, min: 0, title: Number of such units}
  current: {type: number, unit: A, min: 0, title: Current of one unit}
  daily_use: {type: number, unit: h, min: 0, max: 24, title: Hours of use in a day}
