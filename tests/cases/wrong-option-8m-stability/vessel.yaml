# An invented boat; every figure is model-computed from the rule.
# Option 2 needs a fully enclosed boat.
name: Walkaround of 8 m
rulebooks: [iso-12217-1]
vessel:
  propulsion: motor
  design_category: D
  stability_option: 2
  decking: partially_protected
  length_hull: 7.6 m
  beam_hull: 2.6 m
