# Names that many rulebooks share. Axes: x forward from the aft end of the waterline (the aft
# perpendicular on ships), y to starboard, z up from the baseline.
# The `usual` ranges only raise warnings. They are model-chosen, and wide enough for any real craft.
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
    aliases: &displacement [displ, disp, Δ, desplazamiento]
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
materials:
  _table: {title: Materials, aliases: [material]}
  kind:
    type: choice
    choices: [frp, sandwich, steel, aluminium, plywood, wood]
    title: Kind of material
    choice_aliases: {aluminum: aluminium, grp: frp, fibreglass: frp, fiberglass: frp}
  fibre_content: {type: number, above: 0, max: 1, title: Fibre content by mass, aliases: [fiber content]}
  yield_strength:
    type: number
    unit: MPa
    above: 0
    title: Yield strength
    usual: &strength [{min: 1, max: 5000, slips: [GPa, psi, Pa]}]
  tensile_strength: {type: number, unit: MPa, above: 0, title: Tensile strength, usual: *strength}
  yield_strength_welded: {type: number, unit: MPa, above: 0, title: Yield strength as welded, usual: *strength}
  tensile_strength_welded: {type: number, unit: MPa, above: 0, title: Tensile strength as welded, usual: *strength}
  flexural_strength: {type: number, unit: MPa, above: 0, title: Flexural strength, usual: *strength}
  compressive_strength: {type: number, unit: MPa, above: 0, title: Compressive strength, usual: *strength}
  shear_strength: {type: number, unit: MPa, above: 0, title: Shear strength}
  elastic_modulus:
    type: number
    unit: MPa
    above: 0
    title: Elastic modulus
    aliases: [Young's modulus]
    usual: [{min: 250, max: 700000, slips: [GPa, psi, Pa]}]
plies:
  _table: {title: Plies of the laminates}
  material: {type: reference, refers_to: materials, required: true, title: Laminate that the ply belongs to}
  fabric:
    choice_aliases: {csm: mat, woven roving: roving, ud: unidirectional}
    type: choice
    choices: [mat, sprayed_mat, roving, multiaxial, unidirectional]
    title: Kind of fabric
    description: Multiaxial is taken as 0/90. Enter a roving-mat as two plies.
  areal_mass: {type: number, unit: kg/m^2, above: 0, title: Mass of dry fibre, usual: [{max: 40, slips: [g/m^2]}]}
panels:
  _table: {title: Plating panels, aliases: [plating]}
  zone: &zone
    type: choice
    choices: [keel, stem, bottom, side, transom, deck, superstructure, bulkhead, tank]
    title: Zone of the craft
  x: &x
    type: number
    unit: m
    title: Centre forward of the aft end of the waterline
    usual:
      - min: -0.5
        max: 1.5
        times: &vessel_length
          [vessel.length_overall, vessel.length_hull, vessel.length_waterline, vessel.length_pp, vessel.length_rule]
        slips: [mm, cm, ft]
  short_side:
    type: number
    unit: mm
    above: 0
    title: Short side
    description: Clear between stiffener webs.
    usual:
      - &any_span {min: 25, max: 50000, slips: [m, in]}
      - {max: 1, times: [long_side], hint: "Were the two sides swapped?"}
  long_side:
    type: number
    unit: mm
    above: 0
    title: Long side
    description: Clear between stiffener webs.
    usual: [*any_span]
  camber:
    type: number
    unit: mm
    title: Camber across the short side
    usual: [{min: -1, max: 1, times: [short_side], hint: &radius "Camber is the rise above the chord, not a radius."}]
  thickness: {type: number, unit: mm, above: 0, title: Thickness as built, usual: [{min: 0.5, max: 200, slips: [m, in]}]}
  height_above_waterline: &height
    type: number
    unit: m
    title: Height of the centre above the waterline
    usual: [&any_height {min: -1, max: 1, times: *vessel_length, slips: [mm, cm]}]
  freeboard: &freeboard {type: number, unit: m, above: 0, title: Freeboard at this position, usual: [*any_height]}
  material: &material {type: reference, refers_to: materials, title: Material}
  design_pressure: &design_pressure
    type: number
    unit: kPa
    above: 0
    rule_specific: true
    title: Design pressure worked out elsewhere
stiffeners:
  _table: {title: Stiffeners}
  zone: *zone
  direction: {type: choice, choices: [longitudinal, transverse], title: Direction}
  x: *x
  height_above_waterline: *height
  freeboard: *freeboard
  spacing: {type: number, unit: mm, above: 0, title: Spacing between centres, usual: [*any_span]}
  span: {type: number, unit: mm, above: 0, title: Span between supports, usual: [*any_span]}
  camber: {type: number, unit: mm, title: Camber along the span, usual: [{min: -1, max: 1, times: [span], hint: *radius}]}
  section_modulus: {type: number, unit: cm^3, above: 0, title: Least section modulus as built, aliases: [SM]}
  web_area: {type: number, unit: cm^2, above: 0, title: Web area as built}
  inertia:
    type: number
    unit: cm^4
    above: 0
    title: Second moment of area as built
    aliases: [moment of inertia, second moment of area]
  material: *material
  design_pressure: *design_pressure
conditions:
  _table: {title: Loading conditions, aliases: [load cases]}
  displacement:
    type: number
    unit: t
    above: 0
    title: Displacement
    aliases: *displacement
    usual: [{min: 0.00005, max: 0.15, times: *vessel_length, power: 3, slips: [kg]}]
  draught: {type: number, unit: m, above: 0, title: Mean moulded draught, aliases: [draft], usual: [*any_height]}
  lcg: &lcg {type: number, unit: m, title: Centre of gravity forward of the aft perpendicular}
  tcg: &tcg {type: number, unit: m, title: Centre of gravity to starboard}
  vcg: {type: number, unit: m, title: Solid centre of gravity above the baseline, aliases: [KG], usual: [*any_height]}
  gm: {type: number, unit: m, title: Metacentric height corrected for free surface, aliases: [GMt]}
  free_surface_moment: &free_surface {type: number, unit: t*m, min: 0, title: Free surface moment, aliases: [FSM]}
  flooding_angle:
    aliases: [downflooding angle]
    type: number
    unit: deg
    min: 0
    max: 180
    title: Heel at which flooding starts
    description: Where an opening that cannot be closed weathertight immerses. Give 180 if none does.
  windage_area: {type: number, unit: m^2, min: 0, title: Profile area above water}
  windage_lever: {type: number, unit: m, min: 0, title: Centre of the windage area above that of the underwater profile}
  length_waterline: {type: number, unit: m, above: 0, title: Length of the waterline in this condition}
loads:
  _table: {title: Loads}
  condition:
    type: reference
    refers_to: conditions
    empty_means_all: true
    title: Condition that carries the load
    description: Leave it empty for a load that is aboard in every condition.
  mass: {type: number, unit: t, title: Mass, description: Negative for a weight taken off., aliases: [weight]}
  lcg: *lcg
  tcg: *tcg
  vcg: {type: number, unit: m, title: Centre of gravity above the baseline, aliases: [KG], usual: [*any_height]}
  free_surface_moment: *free_surface
gz_curves:
  _table: {title: Righting levers, aliases: [gz, gz curve], wide: {value: gz, by: [heel, condition]}}
  condition: {type: reference, refers_to: conditions, required: true, title: Condition that the point belongs to}
  heel: &heel
    type: number
    unit: deg
    min: -180
    max: 180
    title: Heel
    aliases: [heel angle, angle of heel, angle, heel to starboard, escora, φ, θ]
    positive: [s, stbd]
    negative: [p, port]
  gz:
    type: number
    unit: m
    title: Righting lever corrected for free surface
    aliases: [righting lever, righting arm, in heel]
    usual: [{min: -1, max: 1, times: [vessel.beam, vessel.beam_hull], slips: [cm, mm]}]
hydrostatics:
  _table: {title: Hydrostatics at level trim}
  draught: {type: number, unit: m, min: 0, title: Moulded draught, aliases: [draft]}
  displacement: {type: number, unit: t, min: 0, title: Displacement, aliases: *displacement}
  lcb: {type: number, unit: m, title: Centre of buoyancy forward of the aft perpendicular}
  lcf: {type: number, unit: m, title: Centre of flotation forward of the aft perpendicular}
  vcb: {type: number, unit: m, informational: true, title: Centre of buoyancy above the baseline, aliases: [KB]}
  km: {type: number, unit: m, title: Transverse metacentre above the baseline, aliases: [KMt]}
  moment_to_trim:
    type: number
    unit: t*m/cm
    min: 0
    title: Moment to change trim by one centimetre
    aliases: [MCT, MTC, MCT1cm]
cross_curves:
  _table: {title: Cross curves, aliases: [kn, kn curves], wide: {value: kn, by: [displacement, heel]}}
  displacement: {type: number, unit: t, min: 0, title: Displacement, aliases: *displacement}
  heel: *heel
  kn: {type: number, unit: m, title: Righting lever about the baseline on the centreline, usual: [*any_height]}
openings:
  _table: {title: Downflooding openings}
  x: {type: number, unit: m, informational: true, title: Position forward of the aft end of the waterline}
  y: {type: number, unit: m, title: Position to starboard}
  height_above_waterline: {type: number, unit: m, title: Height above the loaded waterline at which water enters}
  area: {type: number, unit: m^2, min: 0, title: Area}
spaces:
  _table: {title: Enclosed spaces}
  volume: {type: number, unit: m^3, min: 0, title: Moulded volume}
