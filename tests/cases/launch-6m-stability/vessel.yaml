# An invented boat; every figure is model-computed from the rule.
# Exactly 6 m long, so it belongs to Part 1.
name: Launch of 6 m
rulebooks: [iso-12217-3]
vessel:
  propulsion: motor
  design_category: C
  stability_option_under_6m: 4
  decking: partially_protected
  length_hull: 6 m
  beam_hull: 2.3 m
  water_removal_complies: true
