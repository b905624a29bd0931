# An invented vessel; every figure is model-computed from the rule. In scope at any length because it is not
# self-propelled; the deckhouse is larger than the hull.
name: Accommodation barge
rulebooks: [us-simplified-tonnage]
vessel:
  ship_type: other
  hull_shape: barge
  engine_installation: none
  length_hull: 110 ft
  beam_hull: 34 ft
  depth_overall: 6 ft
  deck_structure_length: 90 ft
  deck_structure_breadth: 28 ft
  deck_structure_height: 8 ft
  declared_gross_register_tonnage: 188
