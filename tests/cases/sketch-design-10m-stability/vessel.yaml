# An invented boat with smooth synthetic GZ curves; every figure is model-computed from the rule.
# Nothing may pass by default: no openings, no recess rows, no offset load, no declarations, a curve that stops at 25 deg.
name: Sketch design of 10.5 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: B
  stability_option: 1
  decking: fully_enclosed
  length_hull: 10.5 m
  length_waterline: 9.4 m
  beam_hull: 3.4 m
  displacement: 7 t
  has_recesses: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 6 t, draught: 0.7 m, windage_area: 21 m^2, flooding_angle: 45 deg}
gz_curves: gz_curves.csv
