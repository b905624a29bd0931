# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Seeks B by option 3 and attains C by option 4, where its swamped load lifts the height test. One curve has a list and is given on both sides.
name: Foam-filled workboat of 9 m
rulebooks: [iso-12217-1]
vessel:
  ship_type: other
  propulsion: motor
  design_category: B
  stability_option: 3
  decking: open
  length_hull: 9 m
  length_waterline: 8.1 m
  beam_hull: 2.9 m
  displacement: 4100 kg
  freeboard_amidships: 0.7 m
  downflooding_method: full
  swamped_load_exemption: true
  closing_appliances_comply: true
  flotation_test_passed: true
  flotation_elements_comply: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 3000 kg, draught: 0.45 m, windage_area: 11 m^2, flooding_angle: 39 deg}
  - {id: arrival, load_case: loaded_arrival, displacement: 3750 kg, draught: 0.5 m, windage_area: 10.6 m^2, flooding_angle: 26 deg}
  - {id: test, load_case: offset_load, offset_heel: 12.4 deg, offset_freeboard: 0.3 m}
openings:
  - {id: bow, height_above_waterline: 0.95 m, area: 14 m^2, distance_from_bow: 1 m, distance_from_side: 0 m, recess_type: non_draining, recess_volume: 8 m^3}
  - {id: transom, height_above_waterline: 0.35 m, area: 0.2 m^2, distance_from_bow: 9 m, distance_from_side: 0 m, recess_type: non_draining, recess_volume: 8 m^3, at_outboard_mount: true}
gz_curves: gz_curves.csv
