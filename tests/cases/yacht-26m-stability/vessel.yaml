# An invented boat; every figure is model-computed from the rule.
# Longer than 24 m.
name: Motor yacht of 26 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: A
  stability_option: 1
  decking: fully_enclosed
  length_hull: 26 m
  beam_hull: 6.4 m
  water_removal_complies: true
