# An invented boat; every figure is model-computed from the rule.
# Option 5: the height has no upper limit and the margin is 170 mm, which it misses. It also starts with too little freeboard.
name: Lake skiff of 5.5 m
rulebooks: [iso-12217-3]
vessel:
  propulsion: motor
  design_category: D
  stability_option_under_6m: 5
  decking: open
  engine_installation: outboard
  length_hull: 5.5 m
  beam_hull: 1.55 m
  displacement: 1150 kg
  light_craft_mass: 520 kg
  freeboard_amidships: 0.45 m
  starting_freeboard: 0.09 m
  closing_appliances_comply: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 610 kg, windage_area: 3.2 m^2}
  - {id: test, load_case: offset_load, offset_heel: 17 deg, offset_freeboard: 0.15 m}
openings:
  - {id: bow, height_above_waterline: 0.6 m, area: 6.5 m^2, distance_from_bow: 0.5 m, distance_from_side: 0 m, recess_type: non_draining, recess_volume: 3 m^3}
  - {id: transom, height_above_waterline: 0.38 m, area: 0.05 m^2, distance_from_bow: 5.5 m, distance_from_side: 0 m, recess_type: non_draining, recess_volume: 3 m^3, at_outboard_mount: true}
