# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# Part B 2.1, with the wind pressure table. Too long for the rules for boats under 15 m.
name: Longliner
rulebooks: [imo-is-2008, dnv-15m-stability]
vessel:
  ship_type: fishing
  length_overall: 33.0 m
  length_rule: 30.0 m
  length_pp: 30.0 m
  length_waterline: 30.0 m
  beam: 8.0 m
  depth: 4.6 m
  block_coefficient: 0.48
  bilge_keel_area: 8 m^2
conditions:
  - {id: departure, displacement: 595, vcg: 3.02, windage_area: 105, windage_height: 2.4, flooding_angle: 60}
  - {id: iced, displacement: 644, vcg: 3.30, windage_area: 100, windage_lever: 3.8, flooding_angle: 60}
  - {id: low-profile, displacement: 693, vcg: 2.85, windage_area: 50, windage_height: 0.8, flooding_angle: 60}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
