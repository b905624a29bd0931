# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Seeks C by option 2 and attains D: the wind heels it too far. A small opening, and a quick-draining cockpit.
name: Cabin boat of 5.6 m
rulebooks: [iso-12217-3]
vessel:
  propulsion: motor
  design_category: C
  stability_option_under_6m: 2
  decking: fully_enclosed
  engine_installation: inboard
  length_hull: 5.6 m
  length_waterline: 5 m
  beam_hull: 2 m
  displacement: 1300 kg
  light_craft_mass: 860 kg
  hull_hatch_height: 0.45 m
  closing_appliances_comply: true
  recess_size_complies: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 950 kg, draught: 0.32 m, windage_area: 8.1 m^2, flooding_angle: 42 deg}
  - {id: test, load_case: offset_load, offset_heel: 19.5 deg, offset_freeboard: 0.16 m}
openings:
  - {id: vent, height_above_waterline: 0.5 m, area: 50 cm^2, combined_area: 100 cm^2, distance_from_bow: 4.2 m, distance_from_side: 0.1 m, recess_type: none}
  - {id: companionway, height_above_waterline: 0.55 m, area: 0.5 m^2, distance_from_bow: 3.1 m, distance_from_side: 0.7 m, recess_type: quick_draining}
gz_curves: gz_curves.csv
