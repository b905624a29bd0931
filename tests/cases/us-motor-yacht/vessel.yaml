# An invented vessel; every figure is model-computed from the rule. A pleasure vessel is in scope at any length; an
# inboard engine leaves 80 %.
name: Motor yacht
rulebooks: [us-simplified-tonnage]
vessel:
  ship_type: recreational
  propulsion: motor
  engine_installation: inboard
  length_hull: 92 ft
  beam_hull: 21.25 ft
  depth_overall: 10.4 ft
  declared_gross_register_tonnage: 136
  declared_net_register_tonnage: 109
