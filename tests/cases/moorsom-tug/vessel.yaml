# An invented vessel; every figure is model-computed from the rule. The workboat's hull as a tug, which has no cap.
name: Tug
rulebooks: [moorsom-1909]
vessel:
  length_tonnage_deck: 17 m
  towing_vessel: true
  declared_net_register_tonnage: 2.43
tonnage_sections:
  - {id: s1, area: 2.1}
  - {id: s2, area: 6.9}
  - {id: s3, area: 8.2}
  - {id: s4, area: 6.1}
  - {id: s5, area: 0}
spaces:
  - {id: engine-room, use: machinery, clear_volume: 44}
  - {id: cabin, use: crew, clear_volume: 16}
