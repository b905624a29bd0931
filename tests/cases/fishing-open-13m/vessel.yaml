# An invented vessel; every figure is model-computed from the rule. Oslo dimensions are not open to a vessel built in
# 1995; the decree gives no freeboard for a partly decked boat of 12 m or more.
name: Partly decked 14 m boat
rulebooks: [eu-fishing-tonnage, es-rd-543-2007]
vessel:
  ship_type: fishing
  length_overall: 14.2 m
  length_rule: 12.6 m
  tonnage_dimensions: oslo
  year_built: 1995
  beam_register: 4.1 m
  depth_register: 1.5 m
  declared_gross_tonnage: 17.9
  decking: partially_protected
  least_freeboard: 0.6 m
