# Invented vessel and curves; every figure is model-computed from the rule.
# B 3.5.2.8: in the first three conditions the lever that would pass lies beyond the flooding angle.
name: Coaster with a buoyant poop
rulebooks: [imo-is-2008]
vessel:
  ship_type: cargo
  length_rule: 78 m
  length_waterline: 80 m
  beam: 13 m
  depth: 7.4 m
  bilge_keel_area: 20 m^2
conditions:
  - {id: late-lever, displacement: 4400, draught: 5.6, vcg: 4.7, gm: 0.85, windage_area: 260, windage_height: 2.4, flooding_angle: 40.5}
  - {id: second-hump, displacement: 4400, draught: 5.6, vcg: 4.3, gm: 1.2, windage_area: 260, windage_height: 2.4, flooding_angle: 42}
  - {id: logs, displacement: 4400, draught: 5.6, vcg: 5.2, gm: 0.32, windage_area: 330, windage_height: 2.8, flooding_angle: 41, timber_deck_cargo: true}
  - {id: high-openings, displacement: 4400, draught: 5.6, vcg: 4.3, gm: 1.2, windage_area: 260, windage_height: 2.4, flooding_angle: 58}
  - {id: unknown-openings, displacement: 4400, draught: 5.6, vcg: 4.7, gm: 0.85, windage_area: 260, windage_height: 2.4}
gz_curves: gz-curves.csv
