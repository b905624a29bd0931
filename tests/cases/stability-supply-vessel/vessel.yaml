# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# Part B 2.4.5.
name: Offshore supply vessel
rulebooks: [imo-is-2008]
vessel:
  ship_type: cargo
  stability_criteria: offshore_supply
  length_rule: 62.0 m
  length_pp: 62.0 m
  length_waterline: 62.0 m
  beam: 15.0 m
  depth: 6.0 m
conditions:
  - {id: deck-cargo, displacement: 4007, vcg: 4.96, flooding_angle: 60}
  - {id: deep, displacement: 4961, vcg: 5.70, flooding_angle: 38}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
