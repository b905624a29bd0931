# An invented vessel; every figure is model-computed from the rule. Superstructures over 0.35 * L give 300 mm. No bow
# height is given.
name: Shelter-deck longliner
rulebooks: [es-rd-543-2007]
vessel:
  ship_type: fishing
  length_rule: 21 m
  decking: fully_enclosed
  least_freeboard: 0.29 m
superstructures:
  - {id: forecastle, kind: forecastle, length: 9.0, height: 2.1, breadth_ratio: 0.96}
