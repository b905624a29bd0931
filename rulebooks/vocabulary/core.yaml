# The particulars that many rulebooks share. Axes: x forward from the aft end of the waterline (the aft
# perpendicular on ships), y to starboard, z up from the baseline.
# The `usual` ranges of the whole vocabulary are model-chosen, and meant to be wide enough for any real craft.
vessel:
  _table: {title: Particulars, aliases: [main particulars, principal particulars]}
  ship_type:
    type: choice
    choices: [recreational, fishing, passenger, cargo, patrol, other]
    title: Type of vessel
    aliases: [vessel type]
  propulsion: {type: choice, choices: [motor, sail], title: Main propulsion, choice_aliases: {power: motor, sailing: sail}}
  design_category: {type: choice, choices: [A, B, C, D], title: Design category, aliases: [category]}
  length_overall:
    type: number
    unit: m
    above: 0
    title: Length overall
    aliases: [LOA, overall length]
    usual: [&any_length {min: 1, max: 500, slips: [mm, cm]}]
  length_hull:
    type: number
    unit: m
    above: 0
    title: Length of the hull
    aliases: [LH, hull length, length of hull]
    usual:
      - *any_length
      - &within_overall {min: 0.5, max: 1.001, times: [length_overall], slips: [ft], hint: Check which length is which.}
  length_waterline:
    type: number
    unit: m
    above: 0
    title: Length of the loaded waterline
    aliases: [LWL, waterline length]
    usual:
      - *any_length
      - {min: 0.4, max: 1.001, times: [length_overall, length_hull], slips: [ft], hint: Check which length is which.}
  length_pp:
    type: number
    unit: m
    above: 0
    title: Length between perpendiculars
    aliases: [Lpp, LBP]
    usual: [*any_length, *within_overall]
  length_rule:
    type: number
    unit: m
    above: 0
    title: Load line and tonnage length
    aliases: [load line length, rule length]
    usual: [*any_length, *within_overall]
  beam:
    type: number
    unit: m
    above: 0
    title: Moulded beam
    aliases: [breadth, moulded breadth, breadth moulded, beam moulded]
    usual:
      - &any_beam
        min: 0.02
        max: 1
        times: &length [length_overall, length_hull, length_waterline, length_pp, length_rule]
        slips: [mm]
        hint: Were the length and the beam swapped, or given in different units?
  beam_hull:
    type: number
    unit: m
    above: 0
    title: Greatest beam of the hull
    aliases: [BH, hull beam]
    usual: [*any_beam]
  beam_waterline:
    type: number
    unit: m
    above: 0
    title: Beam at the waterline
    aliases: [BWL, waterline beam]
    usual: [*any_beam]
  beam_chine:
    aliases: [BC, chine beam]
    usual: [*any_beam]
    type: number
    unit: m
    above: 0
    title: Beam between the chines
    description: At 0.4 of the waterline from aft. On a round bilge, the chine is where a 50 deg tangent touches.
  depth:
    type: number
    unit: m
    above: 0
    title: Moulded depth amidships
    aliases: [depth moulded]
    usual: [&any_depth {max: 0.5, times: *length, slips: [mm, cm, ft]}]
  draught:
    type: number
    unit: m
    above: 0
    title: Moulded draught when fully loaded
    aliases: [draft]
    usual:
      - *any_depth
      - {max: 1, times: [depth], hint: "Were the draught and the depth swapped?"}
  displacement:
    type: number
    unit: t
    above: 0
    title: Displacement when fully loaded
    aliases: [displ, disp, Δ, desplazamiento]
    usual: [{min: 0.0001, max: 0.15, times: *length, power: 3, slips: [kg]}]
  speed: {type: number, unit: kn, min: 0, title: Maximum speed, aliases: [Vmax, max speed], usual: [{max: 120}]}
  service_speed: {type: number, unit: kn, min: 0, title: Service speed}
  deadrise:
    type: number
    unit: deg
    min: 0
    max: 90
    title: Deadrise at 0.4 of the waterline from aft
    aliases: [deadrise angle]
  block_coefficient: {type: number, above: 0, max: 1, title: Block coefficient, aliases: [Cb]}
  passengers: {type: integer, min: 0, title: Number of passengers, aliases: [pax]}
  crew: {type: integer, min: 0, title: Number of crew}
  power: {type: number, unit: kW, min: 0, title: Total installed power}
  hull_count: {type: integer, min: 1, title: Number of hulls}
  decking:
    type: choice
    choices: [fully_enclosed, partially_protected, open]
    title: Extent of the deck
    description: >
      Fully enclosed is a weathertight deck from stem to stern. Partially protected is two thirds of the plan
      covered, including the forward third and 100 mm round the edge.
  engine_installation:
    type: choice
    choices: [inboard, outboard, none]
    title: Engine installation
    description: A stern drive is inboard. A boat that is only made to take an outboard is outboard.
spaces:
  _table: {title: Enclosed spaces}
  volume: {type: number, unit: m^3, min: 0, title: Moulded volume}
