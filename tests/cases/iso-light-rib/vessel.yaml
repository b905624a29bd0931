# An invented craft; every figure is model-computed from the rule. n_CG at its cap, exactly 50 kn.
name: Light RIB
rulebooks: [iso-12215-5-2008]
vessel:
  propulsion: motor
  design_category: C
  length_hull: 5.4 m
  length_waterline: 4.6 m
  beam_chine: 1.7 m
  deadrise: 20 deg
  speed: 50 kn
  displacement: 850 kg
materials:
  - {id: grp, kind: frp}
plies:
  - {material: grp, fabric: mat, areal_mass: 0.9}
  - {material: grp, fabric: roving, areal_mass: 0.8}
panels:
  - {id: aft, zone: bottom, x: 0.3, short_side: 150, long_side: 900, material: grp}
  - {id: side, zone: side, x: 3.2, short_side: 250, long_side: 600, height_above_waterline: 0.1, freeboard: 0.45, material: grp}
  - {id: sole, zone: deck, x: 0.4, short_side: 300, long_side: 450, material: grp}
