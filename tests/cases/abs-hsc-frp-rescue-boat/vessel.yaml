# An invented craft; every figure is model-computed from the rule. FRP, the greatest acceleration, no midship section.
name: 11 m FRP rescue boat
rulebooks: [abs-hsc]
vessel: {length_waterline: 10 m, beam: 3.2 m, beam_waterline: 2.7 m, depth: 1.5 m, draught: 0.55 m, displacement: 6.5 t,
  speed: 70 kn, deadrise: 32 deg, running_trim: 4.5 deg, craft_service: coastal, design_wave_height: 4.2 m, search_and_rescue: true, material: grp}
materials:
  - {id: grp, kind: frp, flexural_strength: 210, tensile_strength: 160, compressive_strength: 140, shear_strength: 65, elastic_modulus: 10000}
panels:
  - {id: bottom, zone: bottom, x: 6, short_side: 300, long_side: 900, thickness: 18, material: grp}
  - {id: bottom-curved, zone: bottom, x: 8, short_side: 300, long_side: 420, camber: 120, thickness: 9, material: grp}
  - {id: side, zone: side, x: 5, height_above_waterline: 0.4, local_deadrise: 75, short_side: 450, long_side: 900, camber: 20, thickness: 15, material: grp}
  - {id: deck, zone: deck, short_side: 250, long_side: 900, thickness: 5, material: grp}
  - {id: front, zone: superstructure, location: front, short_side: 400, long_side: 600, thickness: 7, material: grp}
  - {id: bulkhead, zone: bulkhead, head: 1.3, short_side: 500, long_side: 1000, thickness: 8, material: grp}
stiffeners:
  - {id: bottom-long, zone: bottom, direction: longitudinal, x: 6, spacing: 300, span: 900, section_modulus: 70, inertia: 300, web_area: 8, material: grp}
  - {id: bottom-frame, zone: bottom, direction: transverse, x: 6, spacing: 900, span: 1300, section_modulus: 250, inertia: 1600, web_area: 36, material: grp}
  - {id: side-long, zone: side, direction: longitudinal, x: 5, height_above_waterline: 0.4, local_deadrise: 75, spacing: 450, span: 900, section_modulus: 35, inertia: 90, material: grp}
  - {id: deck-beam, zone: deck, direction: transverse, spacing: 900, span: 2400, section_modulus: 85, inertia: 700, web_area: 7, material: grp}
  - {id: bulkhead, zone: bulkhead, direction: transverse, head: 0.7, spacing: 500, span: 1200, section_modulus: 8, inertia: 20, web_area: 2, material: grp}
