# An invented boat; every figure is model-computed from the rule.
# Called a motor boat, but its sail area makes it a sailing boat.
name: Motor sailer of 11 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: B
  stability_option: 1
  decking: fully_enclosed
  length_hull: 11 m
  beam_hull: 3.5 m
  displacement: 8 t
  sail_area: 32 m^2
  water_removal_complies: true
