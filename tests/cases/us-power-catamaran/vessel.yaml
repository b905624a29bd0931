# An invented vessel; every figure is model-computed from the rule. Two hulls given in metres, outboard engines, and
# a cabin too small to count.
name: Power catamaran
rulebooks: [us-simplified-tonnage]
vessel:
  ship_type: passenger
  propulsion: motor
  engine_installation: outboard
  length_hull: 11.6 m
  deck_structure_length: 4 m
  deck_structure_breadth: 3 m
  deck_structure_height: 2 m
  declared_gross_register_tonnage: 12
  declared_net_register_tonnage: 12
hulls:
  - {id: port, length_hull: 11.6, beam_hull: 1.4, depth_overall: 1.6}
  - {id: starboard, length_hull: 11.6, beam_hull: 1.4, depth_overall: 1.6}
