# The structure, as every scantling rulebook reads it. The axes are those of core.yaml.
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
  areal_mass: {type: number, unit: kg/m^2, asked_in: g/m^2, above: 0, title: Mass of dry fibre, usual: [{max: 40, slips: [g/m^2]}]}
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
