# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Attains nothing: the crew moment has no equilibrium, one curve falls back through the wind lever and vanishes before 50 deg,
# and the other never reaches the wind lever. The small openings aft are too large for their concession.
name: Top-heavy flybridge cruiser of 13 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: B
  stability_option: 1
  decking: fully_enclosed
  length_hull: 13 m
  length_waterline: 11.5 m
  beam_hull: 3.7 m
  displacement: 12 t
  crew_limit: 14
  crew_area_breadth: 3.4 m
  has_recesses: false
  closing_appliances_comply: false
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 9.8 t, draught: 0.8 m, windage_area: 30 m^2, flooding_angle: 60 deg}
  - {id: arrival, load_case: loaded_arrival, displacement: 11 t, draught: 0.84 m, windage_area: 29.5 m^2, flooding_angle: 56 deg}
  - {id: crew, load_case: offset_load, displacement: 12.1 t, flooding_angle: 52 deg}
openings:
  - {id: port-vent, height_above_waterline: 0.65 m, area: 60 cm^2, distance_from_bow: 11.8 m, small_aft_opening: true}
  - {id: starboard-vent, height_above_waterline: 0.65 m, area: 60 cm^2, distance_from_bow: 11.8 m, small_aft_opening: true}
gz_curves: gz_curves.csv
