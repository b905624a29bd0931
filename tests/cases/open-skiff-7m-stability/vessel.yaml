# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Seeks C by option 6 and attains D. Bow increase, outboard reduction, approximate flooding angle, too little windage for the wind test.
name: Open skiff of 7.2 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: C
  stability_option: 6
  decking: open
  length_hull: 7.2 m
  beam_hull: 2.4 m
  displacement: 1900 kg
  crew_limit: 6
  crew_area_breadth: 2.1 m
  closing_appliances_comply: true
  forward_recesses_comply: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 1250 kg, windage_area: 6.9 m^2}
  - {id: crew, load_case: offset_load, displacement: 1960 kg, offset_freeboard: 0.33 m}
openings:
  - {id: bow, height_above_waterline: 0.78 m, y: 0.35 m, distance_from_bow: 0.6 m}
  - {id: side, height_above_waterline: 0.73 m, y: -1.2 m, distance_from_bow: 4.5 m}
  - {id: transom, height_above_waterline: 0.6 m, y: 0.3 m, distance_from_bow: 7.2 m, at_outboard_mount: true}
gz_curves: gz_curves.csv
