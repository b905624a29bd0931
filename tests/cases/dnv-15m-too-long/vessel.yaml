# An invented craft; every figure is model-computed from the rule. 15 m is outside the rules.
name: 15 m seiner
rulebooks: [dnv-15m-1983]
vessel: {ship_type: fishing, length_overall: 15 m, speed: 10 kn, sea_load_factor: 0.07, deck_load_factor: 0.04}
materials:
  - {id: grp, kind: frp}
panels:
  - {id: bottom, zone: bottom, material: grp, short_side: 500, long_side: 900, thickness: 9}
  - {id: keel, zone: keel, material: grp, thickness: 15}
  - {id: deck, zone: deck, material: grp, short_side: 500, long_side: 900, thickness: 7}
