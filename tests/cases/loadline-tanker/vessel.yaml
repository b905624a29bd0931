# An invented vessel; every figure is model-computed from the rule. Type A, original edition, over 250 m; a shallow
# hull earns no reduction.
name: Shallow-draught tanker
rulebooks: [icll-1966]
vessel:
  ship_type: cargo
  tanker: true
  load_line_edition: original
  freeboard_type: A
  length_rule: 262.5 m
  depth: 17.2 m
  deck_thickness: 22 mm
  draught: 12.4 m
  block_coefficient_load_line: 0.84
  depth_bow: 20.4 m
  displacement_summer: 134500 t
  immersion_summer: 116 t/cm
superstructures:
  - {id: forecastle, kind: forecastle, length: 21, height: 2.3}
