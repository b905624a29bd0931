# An invented vessel; every figure is model-computed from the rule. B-60; no deduction without a forecastle; excess
# sheer aft earns nothing; the bow height governs.
name: Bulk carrier
rulebooks: [icll-1966]
vessel:
  ship_type: cargo
  freeboard_type: B-60
  length_rule: 217.3 m
  depth: 19.3 m
  deck_thickness: 25 mm
  draught: 13.9 m
  block_coefficient_load_line: 0.87
  waterplane_coefficient_forward: 0.93
  depth_bow: 19.6 m
  sheer_aft_perpendicular: 2.4 m
  sheer_aft_sixth: 1.1 m
  sheer_aft_third: 0.3 m
  sheer_forward_perpendicular: 0.3 m
superstructures:
  - {id: poop, kind: poop, length: 30, height: 2.8}
