# An invented craft; every figure is model-computed from the rule. The deck framed athwartships buckles first.
name: 22 m FRP patrol boat, buckling
rulebooks: [abs-hsc]
vessel: {length_scantling: 21.4 m, length_waterline: 22 m, beam: 5.6 m, beam_waterline: 5 m, depth: 2.9 m, draught: 1.1 m, displacement: 52 t,
  speed: 30 kn, deadrise: 20 deg, craft_service: coastal, material: grp}
materials:
  - {id: grp, kind: frp, flexural_strength: 210, tensile_strength: 140, compressive_strength: 150, shear_strength: 65, elastic_modulus: 10000}
panels:
  - {id: deck-along, zone: deck, framing: longitudinal, short_side: 350, long_side: 1000, thickness: 12, material: grp}
  - {id: deck-across, zone: deck, framing: transverse, short_side: 350, long_side: 1000, thickness: 12, material: grp}
  - {id: deck-near-square, zone: deck, location: enclosed, framing: transverse, short_side: 350, long_side: 490, thickness: 12, material: grp}
  - {id: bottom, zone: bottom, x: 12, framing: longitudinal, short_side: 300, long_side: 1000, thickness: 22, material: grp}
  - {id: no-framing, zone: deck, short_side: 350, long_side: 1000, thickness: 12, material: grp}
  - {id: cabin-sole, zone: deck, location: accommodation, short_side: 350, long_side: 1000, thickness: 9, material: grp}
  - {id: bulkhead, zone: bulkhead, head: 2, compressive_stress: 10, short_side: 400, long_side: 1500, thickness: 13, material: grp}
section_members:
  - {id: bottom, section_area: 620, z: 0.45, vertical_extent: 0.9, count: 2}
  - {id: side, section_area: 300, z: 1.9, vertical_extent: 2, count: 2}
  - {id: deck, section_area: 600, z: 2.9}
