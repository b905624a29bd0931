# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Category C by option 1: lower limit on the height, bow increase, outboard reduction, crew moment against a curve.
name: Outboard dinghy of 4.2 m
rulebooks: [iso-12217-3]
vessel:
  propulsion: motor
  design_category: C
  stability_option_under_6m: 1
  decking: open
  engine_installation: outboard
  length_hull: 4.2 m
  beam_hull: 1.75 m
  displacement: 560 kg
  light_craft_mass: 260 kg
  freeboard_amidships: 0.48 m
  starting_freeboard: 0.24 m
  crew_limit: 3
  crew_area_breadth: 1.45 m
  closing_appliances_comply: true
  gunwale_load_test_passed: true
  flotation_test_passed: true
  flotation_elements_comply: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 345 kg, windage_area: 2.6 m^2}
  - {id: crew, load_case: offset_load, displacement: 590 kg, flooding_angle: 27 deg, offset_freeboard: 0.13 m}
openings:
  - {id: bow, height_above_waterline: 0.58 m, area: 5 m^2, distance_from_bow: 0.2 m, distance_from_side: 0 m, recess_type: non_draining, recess_volume: 2.2 m^3}
  - {id: transom, height_above_waterline: 0.27 m, area: 0.06 m^2, distance_from_bow: 4.2 m, distance_from_side: 0 m, recess_type: non_draining, recess_volume: 2.2 m^3, at_outboard_mount: true}
gz_curves: gz_curves.csv
