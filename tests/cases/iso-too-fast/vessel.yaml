# An invented craft; every figure is model-computed from the rule. Over 50 kn.
name: Outside the scope
rulebooks: [iso-12215-5-2008]
vessel:
  propulsion: motor
  design_category: C
  length_hull: 9 m
  length_waterline: 8 m
  beam_chine: 2.2 m
  deadrise: 24 deg
  speed: 58 kn
  displacement: 3 t
materials:
  - {id: plate, kind: aluminium, alloy: 5083-H111}
panels:
  - {id: bottom, zone: bottom, x: 4, short_side: 300, long_side: 800, thickness: 8, material: plate}
stiffeners:
  - {id: frame, zone: bottom, x: 4, spacing: 800, span: 1000, section_modulus: 200, web_area: 20, material: plate}
