# An invented craft; every figure is model-computed from the rule. The load factors are assumed.
name: 9.5 m GRP potter
rulebooks: [dnv-15m-1983]
vessel: {ship_type: fishing, length_overall: 9.5 m, length_pp: 8.4 m, speed: 7 kn, sea_load_factor: 0.035, deck_load_factor: 0.045}
materials:
  - {id: weak, kind: frp, flexural_strength: 110, fibre_content: 0.28}
  - {id: strong, kind: frp, flexural_strength: 190, fibre_content: 0.45}
  - {id: oak, kind: wood}
plies:
  - {id: p1, material: weak, fabric: mat, areal_mass: 1.8}
  - {id: p2, material: weak, fabric: mat, areal_mass: 1.5}
panels:
  - {id: keel, zone: keel, thickness: 15, material: weak}
  - {id: stem, zone: stem, thickness: 15, material: strong}
  - {id: bottom-long-panel, zone: bottom, short_side: 700, long_side: 2100, thickness: 9, material: weak}
  - {id: bilge, zone: bottom, short_side: 600, long_side: 600, camber: 200, thickness: 9.5, material: weak}
  - {id: side, zone: side, short_side: 1400, long_side: 2100, camber: 70, stiffener_width_factor: 0.95, thickness: 8, material: strong}
  - {id: deck, zone: deck, short_side: 500, long_side: 1500, thickness: 7.5, material: weak}
  - {id: hatch-way, zone: deck, design_pressure: 90, short_side: 600, long_side: 900, thickness: 8, material: weak}
  - {id: house-front, zone: superstructure, short_side: 600, long_side: 900, thickness: 8, material: weak}
  - {id: house-back, zone: superstructure, exposed_to_sea: false, short_side: 600, long_side: 900, thickness: 7, material: weak}
  - {id: unsized, zone: side, thickness: 9, material: weak}
  - {id: bulkhead, zone: bulkhead, short_side: 600, long_side: 900, thickness: 7, material: weak}
  - {id: wooden-deck, zone: deck, short_side: 400, long_side: 900, thickness: 35, material: oak}
stiffeners:
  - {id: frame, zone: bottom, direction: transverse, spacing: 700, span: 1300, camber: 40, bilge_radius: 350, section_modulus: 22, material: weak}
  - {id: round-frame, zone: bottom, direction: transverse, spacing: 700, span: 1300, camber: 300, section_modulus: 22, material: weak}
  - {id: stringer, zone: side, direction: longitudinal, panel: side, spacing: 600, span: 2100, section_modulus: 35, material: strong}
  - {id: beam, zone: deck, direction: transverse, spacing: 500, span: 2800, camber: 60, section_modulus: 95, material: weak}
  - {id: girder, zone: bottom, direction: longitudinal, design_pressure: 50, spacing: 700, span: 2100, material: weak}
  - {id: side-frame, zone: side, direction: transverse, spacing: 700, span: 1000, section_modulus: 20, material: weak}
