# An invented craft; every figure is model-computed from the rule. No service factor.
name: 10 m cruiser
rulebooks: [dnv-15m-1983]
vessel: {ship_type: recreational, length_overall: 10 m, speed: 22 kn, sea_load_factor: 0.06, deck_load_factor: 0.02}
materials:
  - {id: grp, kind: frp}
panels:
  - {id: bottom, zone: bottom, material: grp, short_side: 500, long_side: 900, thickness: 9}
  - {id: keel, zone: keel, material: grp, thickness: 15}
  - {id: deck, zone: deck, material: grp, short_side: 500, long_side: 900, thickness: 7}
