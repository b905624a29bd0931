# An invented vessel; every figure is model-computed from the rule. Measured on its older certificate (a_2); decked
# with L under 6 m; the bulwark is too short to count; stability is for ISO 12217.
name: Decked 7 m boat
rulebooks: [eu-fishing-tonnage, es-rd-543-2007]
vessel:
  ship_type: fishing
  length_overall: 7.2 m
  tonnage_dimensions: oslo
  year_built: 1978
  beam_register: 2.4 m
  depth_register: 0.85 m
  declared_gross_tonnage: 2.5
  decking: fully_enclosed
  least_freeboard: 0.19 m
  draught: 0.7 m
  depth_bow: 1.2 m
  bow_bulwark_height: 0.3 m
  bow_bulwark_length: 0.6 m
conditions:
  - {id: departure, gm: 0.6, flooding_angle: 45}
