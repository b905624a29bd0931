# Invented vessel and curves; every figure is model-computed from the rule.
# With more than twelve passengers she is a passenger ship, whatever her ship_type, and has no timber alternative.
name: Island freighter
rulebooks: [imo-is-2008]
vessel:
  ship_type: cargo
  length_rule: 38 m
  length_waterline: 39 m
  beam: 8.6 m
  depth: 4.2 m
  bilge_keel_area: 12 m^2
  passengers: 220
  crowding_lever: 3.4 m
  service_speed: 12 kn
conditions:
  - {id: arrival, displacement: 440, draught: 2.3, vcg: 3.3, gm: 0.6, windage_area: 110, windage_height: 1.9, flooding_angle: 55}
  - {id: timber, displacement: 600, draught: 2.9, vcg: 3.2, gm: 0.6, windage_area: 110, windage_height: 1.9, flooding_angle: 55, timber_deck_cargo: true}
gz_curves: gz-curves.csv
