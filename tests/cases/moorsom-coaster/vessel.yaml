# An invented vessel; every figure is model-computed from the rule. One section comes from its breadths; a deckhouse
# adds to the gross and an exempt wheelhouse does not; machinery falls in the 32 % band.
name: Small coaster
rulebooks: [moorsom-1909]
vessel:
  length_tonnage_deck: 30 m
  declared_gross_register_tonnage: 141.40
  declared_net_register_tonnage: 95
tonnage_sections:
  - {id: s1, area: 1.2}
  - {id: s2, area: 10.4}
  - {id: s3, area: 15.1}
  - {id: s4, clear_depth: 2.8}
  - {id: s5, area: 15.6}
  - {id: s6, area: 11.8}
  - {id: s7, area: 0}
tonnage_breadths:
  - {tonnage_section: s4, clear_breadth: 6.4}
  - {tonnage_section: s4, clear_breadth: 6.35}
  - {tonnage_section: s4, clear_breadth: 6.2}
  - {tonnage_section: s4, clear_breadth: 5.7}
  - {tonnage_section: s4, clear_breadth: 3.6}
spaces:
  - {id: engine-room, use: machinery, clear_volume: 62}
  - {id: deckhouse, use: crew, clear_volume: 38, above_deck: true}
  - {id: wheelhouse, use: service, above_deck: true, exempt: true}
  - {id: chain-locker, use: service, clear_volume: 4}
  - {id: hold, use: cargo, clear_volume: 230}
