# An invented vessel; every figure is model-computed from the rule. Original edition between lines I and II with a
# short forecastle; excess sheer is deducted in part because the bridge covers part of amidships.
name: Three-island freighter
rulebooks: [icll-1966]
vessel:
  ship_type: cargo
  load_line_edition: original
  freeboard_type: B
  length_rule: 128 m
  depth: 10.4 m
  deck_thickness: 16 mm
  draught: 8.5 m
  block_coefficient_load_line: 0.73
  depth_bow: 16.3 m
  sheer_aft_perpendicular: 1.6 m
  sheer_aft_sixth: 0.72 m
  sheer_aft_third: 0.18 m
  sheer_forward_third: 0.36 m
  sheer_forward_sixth: 1.45 m
  sheer_forward_perpendicular: 3.3 m
superstructures:
  - {id: poop, kind: poop, length: 14, height: 2.5}
  - {id: bridge, kind: bridge, x_aft: 56, length: 17, height: 2.1}
  - {id: forecastle, kind: forecastle, length: 7, height: 2.3}
