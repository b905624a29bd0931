# An invented vessel; every figure is model-computed from the rule. 24.07 m rounds to 79.0 ft, which is not under 79
# ft.
name: Crabber
rulebooks: [us-simplified-tonnage]
vessel:
  ship_type: fishing
  propulsion: motor
  engine_installation: inboard
  length_hull: 24.07 m
  beam_hull: 7.3 m
  depth_overall: 3.4 m
  declared_gross_register_tonnage: 141
  declared_net_register_tonnage: 113
