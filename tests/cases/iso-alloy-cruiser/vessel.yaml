# An invented craft; every figure is model-computed from the rule. Planing, category B, aluminium, every zone.
name: Aluminium fast cruiser
rulebooks: [iso-12215-5-2008]
vessel:
  propulsion: motor
  design_category: B
  length_hull: 10.5 m
  length_waterline: 9.2 m
  beam_chine: 2.7 m
  deadrise: 33 deg
  speed: 48 kn
  displacement: 4200 kg
materials:
  - {id: plate, kind: aluminium, alloy: 5083-H32}
  - {id: riveted, kind: aluminium, alloy: 5754-H24, welded: false}
  - {id: extrusion, kind: aluminium, alloy: 6082-T6}
  - {id: certified, kind: aluminium, yield_strength: 230, yield_strength_welded: 150, tensile_strength: 320, tensile_strength_welded: 210}
  - {id: unknown, kind: aluminium}
panels:
  - {id: aft, zone: bottom, x: 0.8, short_side: 300, long_side: 900, thickness: 5, material: plate}
  - {id: forefoot, zone: bottom, x: 7.0, short_side: 450, long_side: 700, camber: 10, thickness: 4, material: plate}
  - {id: narrow, zone: bottom, x: 4.0, short_side: 100, long_side: 600, thickness: 2.5, material: certified}
  - {id: side, zone: side, x: 3.0, short_side: 800, long_side: 400, height_above_waterline: 0.3, freeboard: 1.1, thickness: 4, material: plate}
  - {id: bulwark, zone: side, x: 8.0, short_side: 300, long_side: 900, height_above_waterline: 1.5, freeboard: 1.3, thickness: 3, material: riveted}
  - {id: transom-wet, zone: transom, x: 0, short_side: 350, long_side: 600, height_above_waterline: -0.2, thickness: 6, material: plate}
  - {id: stem, zone: stem, x: 9.8, short_side: 250, long_side: 500, camber: 60, height_above_waterline: 0.6, freeboard: 1.4, thickness: 4, material: plate}
  - {id: deck, zone: deck, x: 6.0, short_side: 350, long_side: 900, thickness: 3, material: plate}
  - {id: house-front, zone: superstructure, superstructure_face: front, short_side: 400, long_side: 700, thickness: 3, material: riveted}
  - {id: house-side, zone: superstructure, superstructure_face: side, walking_area: false, short_side: 700, long_side: 1500, thickness: 3, material: riveted}
  - {id: house-top, zone: superstructure, superstructure_face: top_high, short_side: 500, long_side: 1500, thickness: 2, material: riveted}
  - {id: upper, zone: superstructure, superstructure_face: upper_tier, walking_area: false, short_side: 500, long_side: 600, thickness: 2, material: riveted}
  - {id: engine-bulkhead, zone: bulkhead, depth_below_top: 1.0, short_side: 450, long_side: 1500, thickness: 3, material: plate}
  - {id: collision, zone: bulkhead, bulkhead_type: collision, depth_below_top: 1.0, short_side: 450, long_side: 1500, thickness: 3, material: plate}
  - {id: fuel, zone: tank, depth_below_top: 0.4, overflow_height: 0.8, short_side: 400, long_side: 600, thickness: 4, material: plate}
  - {id: no-alloy, zone: bottom, x: 4.0, short_side: 300, long_side: 900, thickness: 5, material: unknown}
  - {id: no-freeboard, zone: side, x: 4.0, short_side: 300, long_side: 900, height_above_waterline: 0.4, thickness: 5, material: plate}
stiffeners:
  - {id: longitudinal, zone: bottom, x: 6, spacing: 300, span: 900, section_modulus: 22, web_area: 3, material: extrusion}
  - {id: floating-frame, zone: bottom, x: 3, spacing: 900, span: 1400, attached: false, section_modulus: 70, web_area: 6, material: plate}
  - {id: sheer-stringer, zone: side, x: 7, spacing: 350, span: 1800, height_above_waterline: 1.1, freeboard: 1.3, section_modulus: 9, web_area: 2, material: extrusion}
  - {id: deck-beam, zone: deck, x: 7, spacing: 400, span: 1200, section_modulus: 5, web_area: 1.5, material: extrusion}
  - {id: tank-stay, zone: tank, depth_below_top: 0.4, overflow_height: 2.5, spacing: 400, span: 600, section_modulus: 6, material: extrusion}
