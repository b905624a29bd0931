# An invented vessel; every figure is model-computed from the rule. A shallow hull under a full superstructure: depth
# reduction, the whole deduction, the cap on excess sheer, and the 50 mm floor.
name: Shelter-decker
rulebooks: [icll-1966]
vessel:
  ship_type: cargo
  freeboard_type: B
  length_rule: 60 m
  depth: 3.7 m
  draught: 3.6 m
  block_coefficient_load_line: 0.7
  waterplane_coefficient_forward: 0.75
  depth_bow: 8.6 m
  bow_projected_area: 8 m^2
  sheer_aft_perpendicular: 1.5 m
  sheer_aft_sixth: 0.66 m
  sheer_aft_third: 0.17 m
  sheer_forward_third: 0.33 m
  sheer_forward_sixth: 1.3 m
  sheer_forward_perpendicular: 2.9 m
superstructures:
  - {id: shelter, kind: full, length: 60, height: 2.3}
