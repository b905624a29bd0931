# Names that many rulebooks share. Axes: x forward from the aft end of the waterline (the aft
# perpendicular on ships), y to starboard, z up from the baseline.
vessel:
  _table: {title: Particulars}
  ship_type: {type: choice, choices: [recreational, fishing, passenger, cargo, patrol, other], title: Type of vessel}
  propulsion: {type: choice, choices: [motor, sail], title: Main propulsion}
  design_category: {type: choice, choices: [A, B, C, D], title: Design category}
  length_overall: {type: number, unit: m, above: 0, title: Length overall}
  length_hull: {type: number, unit: m, above: 0, title: Length of the hull}
  length_waterline: {type: number, unit: m, above: 0, title: Length of the loaded waterline}
  length_pp: {type: number, unit: m, above: 0, title: Length between perpendiculars}
  length_rule: {type: number, unit: m, above: 0, title: Load line and tonnage length}
  beam: {type: number, unit: m, above: 0, title: Moulded beam}
  beam_hull: {type: number, unit: m, above: 0, title: Greatest beam of the hull}
  beam_waterline: {type: number, unit: m, above: 0, title: Beam at the waterline}
  beam_chine:
    type: number
    unit: m
    above: 0
    title: Beam between the chines
    description: At 0.4 of the waterline from aft. On a round bilge, the chine is where a 50 deg tangent touches.
  depth: {type: number, unit: m, above: 0, title: Moulded depth amidships}
  draught: {type: number, unit: m, above: 0, title: Moulded draught when fully loaded}
  displacement: {type: number, unit: t, above: 0, title: Displacement when fully loaded}
  speed: {type: number, unit: kn, min: 0, title: Maximum speed}
  service_speed: {type: number, unit: kn, min: 0, title: Service speed}
  deadrise: {type: number, unit: deg, min: 0, max: 90, title: Deadrise at 0.4 of the waterline from aft}
  block_coefficient: {type: number, above: 0, max: 1, title: Block coefficient}
  passengers: {type: integer, min: 0, title: Number of passengers}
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
  _table: {title: Materials}
  kind: {type: choice, choices: [frp, sandwich, steel, aluminium, plywood, wood], title: Kind of material}
  fibre_content: {type: number, above: 0, max: 1, title: Fibre content by mass}
  yield_strength: {type: number, unit: MPa, above: 0, title: Yield strength}
  tensile_strength: {type: number, unit: MPa, above: 0, title: Tensile strength}
  yield_strength_welded: {type: number, unit: MPa, above: 0, title: Yield strength as welded}
  tensile_strength_welded: {type: number, unit: MPa, above: 0, title: Tensile strength as welded}
  flexural_strength: {type: number, unit: MPa, above: 0, title: Flexural strength}
  compressive_strength: {type: number, unit: MPa, above: 0, title: Compressive strength}
  shear_strength: {type: number, unit: MPa, above: 0, title: Shear strength}
  elastic_modulus: {type: number, unit: MPa, above: 0, title: Elastic modulus}
plies:
  _table: {title: Plies of the laminates}
  material: {type: reference, refers_to: materials, required: true, title: Laminate that the ply belongs to}
  fabric:
    type: choice
    choices: [mat, sprayed_mat, roving, multiaxial, unidirectional]
    title: Kind of fabric
    description: Multiaxial is taken as 0/90. Enter a roving-mat as two plies.
  areal_mass: {type: number, unit: kg/m^2, above: 0, title: Mass of dry fibre}
panels:
  _table: {title: Plating panels}
  zone: &zone
    type: choice
    choices: [keel, stem, bottom, side, transom, deck, superstructure, bulkhead, tank]
    title: Zone of the craft
  x: &x {type: number, unit: m, title: Centre forward of the aft end of the waterline}
  short_side: {type: number, unit: mm, above: 0, title: Short side, description: Clear between stiffener webs.}
  long_side: {type: number, unit: mm, above: 0, title: Long side, description: Clear between stiffener webs.}
  camber: {type: number, unit: mm, title: Camber across the short side}
  thickness: {type: number, unit: mm, above: 0, title: Thickness as built}
  height_above_waterline: &height {type: number, unit: m, title: Height of the centre above the waterline}
  freeboard: &freeboard {type: number, unit: m, above: 0, title: Freeboard at this position}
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
  spacing: {type: number, unit: mm, above: 0, title: Spacing between centres}
  span: {type: number, unit: mm, above: 0, title: Span between supports}
  camber: {type: number, unit: mm, title: Camber along the span}
  section_modulus: {type: number, unit: cm^3, above: 0, title: Least section modulus as built}
  web_area: {type: number, unit: cm^2, above: 0, title: Web area as built}
  inertia: {type: number, unit: cm^4, above: 0, title: Second moment of area as built}
  material: *material
  design_pressure: *design_pressure
conditions:
  _table: {title: Loading conditions}
  displacement: {type: number, unit: t, above: 0, title: Displacement}
  draught: {type: number, unit: m, above: 0, title: Mean moulded draught}
  lcg: &lcg {type: number, unit: m, title: Centre of gravity forward of the aft perpendicular}
  tcg: &tcg {type: number, unit: m, title: Centre of gravity to starboard}
  vcg: {type: number, unit: m, title: Solid centre of gravity above the baseline}
  gm: {type: number, unit: m, title: Metacentric height corrected for free surface}
  free_surface_moment: &free_surface {type: number, unit: t*m, min: 0, title: Free surface moment}
  flooding_angle:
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
  mass: {type: number, unit: t, title: Mass, description: Negative for a weight taken off.}
  lcg: *lcg
  tcg: *tcg
  vcg: {type: number, unit: m, title: Centre of gravity above the baseline}
  free_surface_moment: *free_surface
gz_curves:
  _table: {title: Righting levers}
  condition: {type: reference, refers_to: conditions, required: true, title: Condition that the point belongs to}
  heel: &heel {type: number, unit: deg, min: -180, max: 180, title: Heel}
  gz: {type: number, unit: m, title: Righting lever corrected for free surface}
hydrostatics:
  _table: {title: Hydrostatics at level trim}
  draught: {type: number, unit: m, min: 0, title: Moulded draught}
  displacement: {type: number, unit: t, min: 0, title: Displacement}
  lcb: {type: number, unit: m, title: Centre of buoyancy forward of the aft perpendicular}
  lcf: {type: number, unit: m, title: Centre of flotation forward of the aft perpendicular}
  vcb: {type: number, unit: m, informational: true, title: Centre of buoyancy above the baseline}
  km: {type: number, unit: m, title: Transverse metacentre above the baseline}
  moment_to_trim: {type: number, unit: t*m/cm, min: 0, title: Moment to change trim by one centimetre}
cross_curves:
  _table: {title: Cross curves}
  displacement: {type: number, unit: t, min: 0, title: Displacement}
  heel: *heel
  kn: {type: number, unit: m, title: Righting lever about the baseline on the centreline}
openings:
  _table: {title: Downflooding openings}
  x: {type: number, unit: m, informational: true, title: Position forward of the aft end of the waterline}
  y: {type: number, unit: m, title: Position to starboard}
  height_above_waterline: {type: number, unit: m, title: Height above the loaded waterline at which water enters}
  area: {type: number, unit: m^2, min: 0, title: Area}
spaces:
  _table: {title: Enclosed spaces}
  volume: {type: number, unit: m^3, min: 0, title: Moulded volume}
