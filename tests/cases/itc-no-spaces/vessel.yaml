# An invented vessel; every figure is model-computed from the rule. No volumes are given.
name: Unmeasured coaster
rulebooks: [itc-1969, moorsom-1909]
vessel:
  ship_type: cargo
  length_rule: 45 m
  depth: 4.1 m
  declared_gross_tonnage: 499
  declared_net_tonnage: 149
