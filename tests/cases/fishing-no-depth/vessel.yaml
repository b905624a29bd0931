# An invented vessel; every figure is model-computed from the rule. No depth is given.
name: Unmeasured potter
rulebooks: [eu-fishing-tonnage]
vessel:
  ship_type: fishing
  length_overall: 8.4 m
  beam: 2.9 m
  declared_gross_tonnage: 3.7
