# An invented vessel; every figure is model-computed from the rule. A short forecastle gives 350 mm, and the low poop
# is ignored; the stability minima rise by 20 %.
name: Boom trawler
rulebooks: [es-rd-543-2007]
vessel:
  ship_type: fishing
  length_rule: 19.5 m
  decking: fully_enclosed
  least_freeboard: 0.36 m
  draught: 2.3 m
  depth_bow: 4.6 m
  boom_trawler: true
superstructures:
  - {id: forecastle, kind: forecastle, length: 4.5, height: 1.9}
  - {id: poop, kind: poop, length: 5.0, height: 1.4}
conditions:
  - {id: homeward, gm: 0.41, flooding_angle: 50}
gz_curves: gz_curves.csv
