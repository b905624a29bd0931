# An invented craft; every figure is model-computed from the rule. Assumed factors; no deck load.
name: 10 m workboat
rulebooks: [dnv-15m-1983]
vessel: {ship_type: other, length_overall: 10 m, speed: 22 kn, sea_load_factor: 0.06, scantling_service_factor: 1.1}
materials:
  - {id: grp, kind: frp}
panels:
  - {id: bottom, zone: bottom, material: grp, short_side: 500, long_side: 900, thickness: 9}
  - {id: keel, zone: keel, material: grp, thickness: 15}
  - {id: deck, zone: deck, material: grp, short_side: 500, long_side: 900, thickness: 7}
