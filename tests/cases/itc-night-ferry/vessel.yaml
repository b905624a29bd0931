# An invented vessel; every figure is model-computed from the rule. The cargo term is lifted to 0.25 GT before
# passengers are added; an excluded space is left out although it takes cargo; the declared GT wrongly includes
# it.
name: Night ferry
rulebooks: [itc-1969]
vessel:
  ship_type: passenger
  length_rule: 118 m
  depth: 12.4 m
  draught: 5.3 m
  passengers: 900
  cabin_passengers: 420
  declared_gross_tonnage: 10435
  declared_net_tonnage: 3698
spaces:
  - {id: garage, use: cargo, volume: 9800}
  - {id: open-garage-aft, use: cargo, volume: 1150, excluded: true}
  - {id: engine-room, use: machinery, volume: 4100}
  - {id: hull-other, volume: 8900}
  - {id: accommodation, volume: 11900}
