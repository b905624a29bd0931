# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Seeks A and attains B. Least windage area, both wind formulas, GZ peaks below 30 deg, small openings aft, a rectangular recess.
name: Sport cruiser of 11 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: A
  stability_option: 1
  decking: fully_enclosed
  length_hull: 11 m
  length_waterline: 9.6 m
  beam_hull: 3.6 m
  displacement: 8600 kg
  crew_limit: 9
  crew_area_breadth: 3 m
  has_recesses: true
  closing_appliances_comply: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 7100 kg, draught: 0.62 m, windage_area: 19.5 m^2, flooding_angle: 55 deg}
  - {id: arrival, load_case: loaded_arrival, displacement: 7800 kg, draught: 0.65 m, windage_area: 19.2 m^2, windage_lever: 1.4 m, flooding_angle: 52 deg}
  - {id: crew, load_case: offset_load, displacement: 8680 kg, flooding_angle: 48 deg}
openings:
  - {id: engine-intake, height_above_waterline: 0.95 m, area: 0.06 m^2, distance_from_bow: 8.6 m}
  - {id: blower-outlet, height_above_waterline: 0.52 m, area: 4400 mm^2, distance_from_bow: 10.4 m, small_aft_opening: true}
recesses:
  - {id: cockpit, mean_freeboard: 1.1 m, length: 2.4 m, breadth: 2.7 m}
gz_curves: gz_curves.csv
