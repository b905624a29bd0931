# An invented vessel; every figure is model-computed from the rule. A fishing vessel of 15 m or more is in scope
# below 24 m; NT rests on 0.30 GT.
name: 20 m longliner
rulebooks: [itc-1969, eu-fishing-tonnage]
vessel:
  ship_type: fishing
  length_overall: 20 m
  depth: 2.7 m
  draught: 2.3 m
  declared_gross_tonnage: 82
  declared_net_tonnage: 24
spaces:
  - {id: fish-hold, use: cargo, volume: 48}
  - {id: hull-other, volume: 187}
  - {id: deckhouse, use: crew, volume: 94}
