# An invented vessel; every figure is model-computed from the rule. Simpson's first rule cannot take six sections.
name: Mismeasured launch
rulebooks: [moorsom-1909]
vessel:
  length_tonnage_deck: 12 m
  declared_gross_register_tonnage: 11.2
  declared_net_register_tonnage: 7.4
tonnage_sections:
  - {id: s1, area: 1.5}
  - {id: s2, area: 2.9}
  - {id: s3, area: 3.6}
  - {id: s4, area: 3.4}
  - {id: s5, area: 2.2}
  - {id: s6, area: 0}
