# An invented vessel; every figure is model-computed from the rule. Amended edition with a low raised quarterdeck, a
# trunk, an open shelter and sheer credit for a high forecastle; part of the excess sheer forward is allowed.
name: Coaster
rulebooks: [icll-1966]
vessel:
  ship_type: cargo
  freeboard_type: B
  length_rule: 82.4 m
  depth: 6.6 m
  deck_thickness: 10 mm
  block_coefficient_load_line: 0.79
  draught: 5.6 m
  waterplane_coefficient_forward: 0.84
  depth_bow: 10.9 m
  bow_projected_area: 41 m^2
  sheer_aft_perpendicular: 0.6 m
  sheer_aft_sixth: 0.26 m
  sheer_aft_third: 0.07 m
  sheer_forward_third: 0.25 m
  sheer_forward_sixth: 1.0 m
  sheer_forward_perpendicular: 2.2 m
superstructures:
  - {id: forecastle, kind: forecastle, length: 8.5, height: 2.4}
  - {id: quarterdeck, kind: raised_quarterdeck, length: 18, height: 1.1, breadth_ratio: 0.95}
  - {id: trunk, kind: trunk, length: 40, height: 1.2, breadth_ratio: 0.7}
  - {id: shelter, kind: bridge, x_aft: 60, length: 5, height: 2.2, enclosed: false}
