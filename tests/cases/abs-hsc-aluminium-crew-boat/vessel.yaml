# An invented craft; every figure is model-computed from the rule. Under 24 m, every zone.
name: 20 m aluminium crew boat
rulebooks: [abs-hsc]
vessel: {length_waterline: 20 m, beam: 5.4 m, beam_waterline: 4.8 m, depth: 2.6 m, draught: 1.0 m, displacement: 42 t,
  speed: 28 kn, deadrise: 18 deg, craft_service: coastal, material: plate, keel_bar_thickness: 30 mm, keel_bar_depth: 180 mm}
materials:
  - {id: plate, kind: aluminium, yield_strength: 215, yield_strength_welded: 165, tensile_strength_welded: 276}
  - {id: extrusion, kind: aluminium, yield_strength: 240, yield_strength_welded: 138, tensile_strength_welded: 165}
  - {id: unwelded, kind: aluminium, yield_strength: 215, tensile_strength: 305}
  - {id: ply, kind: plywood}
panels:
  - {id: bottom-mid, zone: bottom, x: 12, short_side: 300, long_side: 1000, thickness: 7, material: plate}
  - {id: bottom-aft, zone: bottom, x: 0.5, short_side: 400, long_side: 500, thickness: 4.5, material: plate}
  - {id: bottom-bow, zone: bottom, x: 17, local_deadrise: 38, short_side: 300, long_side: 600, thickness: 6, material: plate}
  - {id: bottom-read, zone: bottom, x: 19, design_area_factor: 0.95, short_side: 300, long_side: 1000, thickness: 6, material: extrusion}
  - {id: side-mid, zone: side, x: 10, height_above_waterline: 0.1, local_deadrise: 80, short_side: 400, long_side: 1000, thickness: 5, material: plate}
  - {id: side-bow, zone: side, x: 18.5, height_above_waterline: 1.4, local_deadrise: 50, flare_angle: 40, entry_angle: 25, short_side: 350, long_side: 1000, thickness: 5, material: plate}
  - {id: side-bow-plain, zone: side, x: 18.5, height_above_waterline: 2.0, local_deadrise: 70, short_side: 350, long_side: 1000, thickness: 5, material: plate}
  - {id: side-no-angle, zone: side, x: 10, height_above_waterline: 0.5, short_side: 400, long_side: 1000, thickness: 5, material: plate}
  - {id: transom, zone: transom, height_above_waterline: 0.3, short_side: 400, long_side: 700, thickness: 6, material: plate}
  - {id: deck, zone: deck, short_side: 300, long_side: 1000, thickness: 4, material: plate}
  - {id: deck-cargo, zone: deck, x: 4, deck_load: 20, short_side: 300, long_side: 1000, thickness: 4, material: plate}
  - {id: deck-inside, zone: deck, location: enclosed, short_side: 400, long_side: 1000, thickness: 4, material: plate}
  - {id: cabin-sole, zone: deck, location: accommodation, short_side: 280, long_side: 1000, thickness: 4, material: plate}
  - {id: store, zone: deck, location: store, x: 16, head: 1.9, short_side: 300, long_side: 1000, thickness: 4, material: plate}
  - {id: house-deck-fwd, zone: deck, location: house_deck, x: 16, short_side: 250, long_side: 1000, thickness: 3.2, material: plate}
  - {id: house-deck-aft, zone: deck, location: house_deck, x: 9, short_side: 240, long_side: 1000, thickness: 3, material: plate}
  - {id: house-front, zone: superstructure, location: front, short_side: 350, long_side: 900, thickness: 4, material: plate}
  - {id: house-side, zone: superstructure, location: side, short_side: 320, long_side: 900, thickness: 4, material: plate}
  - {id: house-top-fwd, zone: superstructure, location: top, x: 13, short_side: 320, long_side: 900, thickness: 4, material: plate}
  - {id: house-top-aft, zone: superstructure, location: top, x: 8, short_side: 320, long_side: 900, thickness: 4, material: plate}
  - {id: bulkhead, zone: bulkhead, head: 2.4, short_side: 400, long_side: 2000, thickness: 5, material: plate}
  - {id: tank-vented, zone: tank, x: 6, head: 2.6, liquid_depth: 0.8, specific_weight: 8.4, short_side: 400, long_side: 800, thickness: 5, material: plate}
  - {id: tank-deep, zone: tank, x: 14, head: 1.5, liquid_depth: 1.4, short_side: 400, long_side: 800, thickness: 5, material: plate}
  - {id: tank-top, zone: tank, x: 6, head: 0.2, liquid_depth: 0.05, short_side: 400, long_side: 800, thickness: 5, material: plate}
  - {id: no-welded-strength, zone: deck, short_side: 300, long_side: 1000, thickness: 4, material: unwelded}
  - {id: plywood-sole, zone: deck, short_side: 300, long_side: 1000, thickness: 12, material: ply}
  - {id: stem, zone: stem, thickness: 10, material: plate}
stiffeners:
  - {id: bottom-long, zone: bottom, direction: longitudinal, x: 12, spacing: 300, span: 1000, section_modulus: 40, inertia: 220, material: extrusion}
  - {id: bottom-web, zone: bottom, direction: transverse, x: 12, spacing: 1000, span: 2000, section_modulus: 200, inertia: 2500, material: extrusion}
  - {id: bottom-girder, zone: bottom, direction: longitudinal, girder: true, x: 12, spacing: 1300, span: 4500, section_modulus: 1500, inertia: 12000, material: plate}
  - {id: side-long, zone: side, direction: longitudinal, x: 10, height_above_waterline: 0.4, local_deadrise: 80, spacing: 400, span: 1000, section_modulus: 18, inertia: 60, material: extrusion}
  - {id: side-web, zone: side, direction: transverse, x: 18.5, height_above_waterline: 1.0, local_deadrise: 50, flare_angle: 40, entry_angle: 25, spacing: 1000, span: 1600, section_modulus: 130, material: extrusion}
  - {id: deck-long, zone: deck, direction: longitudinal, spacing: 300, span: 1000, section_modulus: 7, inertia: 20, material: extrusion}
  - {id: deck-beam, zone: deck, direction: transverse, spacing: 1000, span: 2600, section_modulus: 70, inertia: 400, material: extrusion}
  - {id: sole-long, zone: deck, location: accommodation, direction: longitudinal, spacing: 280, span: 1000, section_modulus: 4, inertia: 10, material: extrusion}
  - {id: front, zone: superstructure, location: front, direction: transverse, spacing: 350, span: 900, section_modulus: 7, inertia: 20, material: extrusion}
  - {id: bulkhead, zone: bulkhead, direction: transverse, head: 1.4, spacing: 400, span: 2000, section_modulus: 18, inertia: 90, material: extrusion}
  - {id: tank, zone: tank, direction: transverse, x: 14, head: 1.0, liquid_depth: 0.7, spacing: 400, span: 1400, section_modulus: 12, inertia: 60, material: extrusion}
section_members:
  - {id: keel, section_area: 54, z: 0.09, vertical_extent: 0.18}
  - {id: bottom, section_area: 176, z: 0.39, vertical_extent: 0.78, count: 2}
  - {id: side, section_area: 92, z: 1.69, vertical_extent: 1.82, count: 2}
  - {id: deck, section_area: 216, z: 2.6}
  - {id: bottom-longs, section_area: 7, z: 0.45, count: 14}
