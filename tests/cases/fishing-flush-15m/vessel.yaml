# An invented vessel; every figure is model-computed from the rule. Exactly 15 m overall is outside the EU formula;
# flush deck, 25 * L; the bulwark credit is capped at 1 m. The conditions pass, pass narrowly (further studies
# needed), fail, and lack a curve.
name: Flush-decked seiner
rulebooks: [eu-fishing-tonnage, es-rd-543-2007]
vessel:
  ship_type: fishing
  length_overall: 15.0 m
  length_rule: 13.2 m
  beam: 4.6 m
  depth: 2.0 m
  declared_gross_tonnage: 31
  decking: fully_enclosed
  least_freeboard: 0.34 m
  draught: 1.62 m
  deepest_draught_forward: 1.45 m
  depth_bow: 2.25 m
  bow_bulwark_height: 1.1 m
  bow_bulwark_length: 4 m
conditions:
  - {id: departure, gm: 0.60, flooding_angle: 52}
  - {id: homeward, gm: 0.41, flooding_angle: 39.5}
  - {id: deck-load, gm: 0.33, flooding_angle: 28}
  - {id: no-curve, gm: 0.50, flooding_angle: 45}
gz_curves: gz_curves.csv
