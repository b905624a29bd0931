# Invented vessel and curves; every figure is model-computed from the rule.
# The pontoon criteria are not open to a passenger ship. Under A 2.2.3 she would fail.
name: Car ferry on a barge hull
rulebooks: [imo-is-2008]
vessel:
  ship_type: passenger
  stability_criteria: pontoon
  length_rule: 45 m
  length_waterline: 45 m
  beam: 12 m
  depth: 2.8 m
  passengers: 200
  crowding_lever: 5 m
  service_speed: 8 kn
conditions:
  - {id: loaded, displacement: 850, draught: 1.6, vcg: 3.9, gm: 4.4, windage_area: 160, windage_height: 2.4, flooding_angle: 35}
gz_curves: gz-curves.csv
