# An invented vessel; every figure is model-computed from the rule. a_1 is at its floor; L is 80 % of the length
# overall; an open boat needs 400 mm.
name: Open skiff
rulebooks: [eu-fishing-tonnage, es-rd-543-2007]
vessel:
  ship_type: fishing
  length_overall: 4.8 m
  beam: 1.75 m
  depth: 0.68 m
  declared_gross_tonnage: 0.72
  decking: open
  least_freeboard: 0.37 m
