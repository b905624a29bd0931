# An invented vessel; every figure is model-computed from the rule. Two complete decks give 250 mm. The least
# freeboard is not given.
name: Two-deck trawler
rulebooks: [es-rd-543-2007]
vessel:
  ship_type: fishing
  length_rule: 23.5 m
  decking: fully_enclosed
  complete_decks: 2
  draught: 2.9 m
  depth_bow: 5.8 m
