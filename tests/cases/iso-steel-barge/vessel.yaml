# An invented craft; every figure is model-computed from the rule. Displacement craft, steel, wood, very large members.
name: Steel motor barge
rulebooks: [iso-12215-5-2008]
vessel:
  propulsion: motor
  design_category: D
  length_hull: 13 m
  length_waterline: 12.4 m
  beam_waterline: 3.4 m
  beam_chine: 3.3 m
  depth: 1.7 m
  deadrise: 4 deg
  speed: 7 kn
  displacement: 19 t
materials:
  - {id: steel, kind: steel, alloy: E24}
  - {id: ply, kind: plywood, density: 520, ply_count: 9}
  - {id: three-ply, kind: plywood, density: 520, ply_count: 3}
  - {id: strip, kind: wood, wood_construction: strip_glassed, wood_type: softwood, density: 400}
  - {id: oak, kind: wood, wood_construction: laminated, wood_type: hardwood, density: 690}
  - {id: sprayed, kind: frp}
plies:
  - {material: sprayed, fabric: sprayed_mat, areal_mass: 1.2}
  - {material: sprayed, fabric: roving, areal_mass: 0.8}
panels:
  - {id: bottom, zone: bottom, x: 6, short_side: 500, long_side: 1100, thickness: 5, material: steel}
  - {id: unframed, zone: bottom, x: 6, short_side: 3000, long_side: 5000, camber: 300, thickness: 10, material: steel}
  - {id: side, zone: side, x: 1, short_side: 500, long_side: 1000, height_above_waterline: 0.5, freeboard: 0.9, thickness: 3, material: steel}
  - {id: side-ply, zone: side, x: 9, short_side: 400, long_side: 500, camber: 50, height_above_waterline: 0.2, freeboard: 0.9, thickness: 12, material: ply}
  - {id: side-strip, zone: side, x: 9, short_side: 450, long_side: 900, height_above_waterline: 0.2, freeboard: 0.9, thickness: 18, material: strip}
  - {id: deck, zone: deck, x: 2, short_side: 300, long_side: 900, thickness: 3, material: steel}
  - {id: deck-ply, zone: deck, x: 10, short_side: 200, long_side: 900, thickness: 6, material: ply}
  - {id: deck-frp, zone: deck, x: 10, short_side: 250, long_side: 250, thickness: 1, material: sprayed}   # the plies govern, not this thickness
  - {id: deck-three-ply, zone: deck, x: 10, short_side: 200, long_side: 900, thickness: 6, material: three-ply}
  - {id: partition, zone: bulkhead, bulkhead_type: structural, bulkhead_depth: 1.7, thickness: 12, material: ply}
  - {id: partition-frp, zone: bulkhead, bulkhead_type: structural, bulkhead_depth: 1.7, material: sprayed}
stiffeners:
  - {id: frame, zone: bottom, x: 6, spacing: 500, span: 1650, section_modulus: 14, web_area: 3, material: steel}
  - {id: keelson, zone: keel, x: 6, spacing: 1650, span: 8000, section_modulus: 150, web_area: 12, material: steel}
  - {id: beam, zone: deck, x: 10, spacing: 400, span: 2000, camber: 80, section_modulus: 20, web_area: 25, material: oak}
  - {id: web, zone: side, x: 9, spacing: 500, span: 900, height_above_waterline: 0.4, freeboard: 0.9, section_modulus: 30, web_area: 14, material: ply}
