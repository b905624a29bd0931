# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Seeks C by option 2 and attains D. Wind heel from a curve and by test, multihull F_4, a recess shown by direct calculation.
name: House catamaran of 12 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: C
  stability_option: 2
  decking: fully_enclosed
  hull_count: 2
  habitable: true
  length_hull: 12 m
  length_waterline: 11.6 m
  beam_hull: 3.9 m
  beam_waterline: 2.2 m
  displacement: 8.2 t
  downflooding_method: full
  hull_hatch_height: 150 mm
  has_recesses: true
  closing_appliances_comply: true
  inversion_requirements_met: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 6.4 t, draught: 0.4 m, windage_area: 41 m^2, flooding_angle: 11.5 deg}
  - {id: arrival, load_case: loaded_arrival, displacement: 7.5 t, draught: 0.45 m, windage_area: 40.4 m^2, wind_heel: 7.6 deg, flooding_angle: 12 deg}
  - {id: test, load_case: offset_load, offset_heel: 6.1 deg, offset_freeboard: 0.14 m}
openings:
  - {id: door, height_above_waterline: 0.62 m, area: 1.4 m^2, distance_from_bow: 11 m, distance_from_side: 1.4 m, recess_type: none}
recesses:
  - {id: aft-deck, direct_calculation_passed: true}
gz_curves: gz_curves.csv
