# An invented vessel; every figure is model-computed from the rule. Too long for the decree, and exempt from the Load
# Line Convention.
name: 24 m trawler
rulebooks: [es-rd-543-2007, icll-1966]
vessel:
  ship_type: fishing
  length_rule: 24 m
  decking: fully_enclosed
  least_freeboard: 0.5 m
  depth: 3.4 m
  draught: 2.8 m
  freeboard_type: B
