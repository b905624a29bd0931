# An invented craft; figures are model-computed from the rule, whose sources are second-hand.
# Design pressures are assumed inputs.
name: iso-2019-launch
rulebooks: [iso-12215-5-2019]
vessel:
  propulsion: motor
  design_category: C
  length_hull: 9 m
  length_waterline: 8 m
  beam_chine: 2.4 m
  deadrise: 18 deg
  speed: 32 kn
  displacement: 3.2 t
materials:
  - {id: alloy, kind: aluminium, alloy: 5083-H111}
  - {id: steel, kind: steel, alloy: E24}
  - {id: mat, kind: frp, build_quality_factor: 1, flexural_strength: 155, tensile_strength: 112, compressive_strength: 141, shear_strength: 59}
  - {id: no-quality, kind: frp, flexural_strength: 155}
  - {id: ply, kind: plywood, flexural_strength: 35}
panels:
  - {id: alloy, zone: bottom, x: 1.5, design_pressure: 45, short_side: 300, long_side: 900, thickness: 5, material: alloy}
  - {id: mat, zone: side, design_pressure: 14, short_side: 500, long_side: 750, camber: 40, thickness: 4, material: mat}
  - {id: steel, zone: deck, design_pressure: 6, short_side: 400, long_side: 1000, thickness: 3, material: steel}
  - {id: no-pressure, zone: bottom, x: 6, short_side: 300, long_side: 600, thickness: 5, material: alloy}
  - {id: no-quality, zone: side, design_pressure: 15, short_side: 400, long_side: 800, thickness: 8, material: no-quality}
  - {id: ply, zone: deck, design_pressure: 6, short_side: 400, long_side: 800, thickness: 12, material: ply}
stiffeners:
  - {id: alloy, zone: bottom, x: 2, design_pressure: 35, spacing: 300, span: 900, section_modulus: 20, web_area: 3, material: alloy}
  - {id: mat, zone: side, design_pressure: 12, spacing: 500, span: 1400, section_modulus: 10, web_area: 2, material: mat}
