# An invented boat; every figure is model-computed from the rule.
# Option 6 needs an inboard engine.
name: Runabout of 5.2 m
rulebooks: [iso-12217-3]
vessel:
  propulsion: motor
  design_category: C
  stability_option_under_6m: 6
  decking: open
  engine_installation: outboard
  length_hull: 5.2 m
  beam_hull: 2.1 m
  flotation_test_passed: true
