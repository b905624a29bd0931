# Weights and stability data, as every stability rulebook reads them. The axes are those of core.yaml.
conditions:
  _table: {title: Loading conditions, aliases: [load cases]}
  displacement:
    type: number
    unit: t
    above: 0
    title: Displacement
    aliases: &displacement [displ, disp, Δ, desplazamiento]
    usual:
      - min: 0.00005
        max: 0.15
        times: &vessel_length
          [vessel.length_overall, vessel.length_hull, vessel.length_waterline, vessel.length_pp, vessel.length_rule]
        power: 3
        slips: [kg]
  draught:
    type: number
    unit: m
    above: 0
    title: Mean moulded draught
    aliases: [draft]
    usual: [&any_height {min: -1, max: 1, times: *vessel_length, slips: [mm, cm]}]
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
