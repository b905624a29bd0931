# An invented craft; every figure is model-computed from the rule. Over 50 m, four steels.
name: 54 m steel cutter
rulebooks: [abs-hsc]
vessel: {length_waterline: 54 m, length_scantling: 52 m, beam: 8.6 m, beam_waterline: 8.0 m, depth: 4.6 m, draught: 2.0 m,
  displacement: 420 t, speed: 24 kn, deadrise: 8 deg, running_trim: 2 deg, block_coefficient: 0.48, craft_service: high_speed,
  material: h36, keel_bar_thickness: 40 mm, keel_bar_depth: 170 mm}
materials:
  - {id: h36, kind: steel, yield_strength: 355, tensile_strength: 490}
  - {id: h32, kind: steel, yield_strength: 315, tensile_strength: 440}
  - {id: ordinary, kind: steel, yield_strength: 235, tensile_strength: 400}
  - {id: soft, kind: steel, yield_strength: 205, tensile_strength: 330}
panels:
  - {id: bottom, zone: bottom, x: 30, short_side: 500, long_side: 1200, thickness: 7, material: h36}
  - {id: side-low, zone: side, x: 25, height_above_waterline: 0.5, local_deadrise: 75, short_side: 500, long_side: 1200, thickness: 6, material: h32}
  - {id: side-high, zone: side, x: 25, height_above_waterline: 2.5, short_side: 500, long_side: 1200, thickness: 5.5, material: ordinary}
  - {id: bow, zone: side, x: 51, height_above_waterline: 3.0, local_deadrise: 58, flare_angle: 32, entry_angle: 22, short_side: 500, long_side: 750, thickness: 5.5, material: h36}
  - {id: bow-no-angles, zone: side, x: 51, height_above_waterline: 3.0, local_deadrise: 58, short_side: 500, long_side: 750, thickness: 6, material: h36}
  - {id: deck, zone: deck, short_side: 350, long_side: 1200, thickness: 3.5, material: ordinary}
  - {id: bulkhead, zone: bulkhead, head: 4.2, short_side: 500, long_side: 500, thickness: 5.5, material: soft}
  - {id: house-front, zone: superstructure, location: front, short_side: 500, long_side: 2200, thickness: 5.5, material: ordinary}
stiffeners:
  - {id: bottom-long, zone: bottom, direction: longitudinal, x: 30, spacing: 500, span: 1200, section_modulus: 40, inertia: 250, material: h36}
  - {id: bottom-web, zone: bottom, direction: transverse, x: 30, spacing: 1200, span: 4000, section_modulus: 400, inertia: 9000, material: h36}
  - {id: bow-long, zone: side, direction: longitudinal, x: 51, height_above_waterline: 3.0, local_deadrise: 58, flare_angle: 32, entry_angle: 22, spacing: 500, span: 750, section_modulus: 12, inertia: 40, material: h36}
  - {id: deck-girder, zone: deck, direction: longitudinal, girder: true, spacing: 2000, span: 4800, section_modulus: 420, inertia: 4000, material: ordinary}
section_members:
  - {id: bottom, section_area: 290, z: 0.3, vertical_extent: 0.6, count: 2}
  - {id: side, section_area: 220, z: 2.6, vertical_extent: 4.0, count: 2}
  - {id: deck, section_area: 300, z: 4.6}
