# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# Conditions with and without timber on deck.
name: Timber carrier
rulebooks: [imo-is-2008]
vessel:
  ship_type: cargo
  length_rule: 95.0 m
  length_pp: 95.0 m
  length_waterline: 95.0 m
  beam: 15.0 m
  depth: 9.6 m
  bilge_keel_area: 18 m^2
conditions:
  - {id: timber, displacement: 8545, vcg: 6.15, timber_deck_cargo: true, deck_edge_angle: 9, windage_area: 620, windage_height: 4.2, flooding_angle: 50}
  - {id: same-without-timber, displacement: 8545, vcg: 6.15, deck_edge_angle: 9, windage_area: 620, windage_height: 4.2, flooding_angle: 50}
  - {id: wet-timber, displacement: 9567, vcg: 6.24, timber_deck_cargo: true, windage_area: 600, windage_height: 4.1, flooding_angle: 30}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
