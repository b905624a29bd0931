# An invented vessel; every figure is model-computed from the rule. A reduced freeboard is not open to a ship of 100
# m or less.
name: Short B-100 ship
rulebooks: [icll-1966]
vessel:
  ship_type: cargo
  freeboard_type: B-100
  length_rule: 100 m
  depth: 8 m
  draught: 6.5 m
  block_coefficient_load_line: 0.8
