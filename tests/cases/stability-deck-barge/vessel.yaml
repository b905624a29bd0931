# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# Part B 2.2, at a length where the required range is interpolated.
name: Deck cargo pontoon
rulebooks: [imo-is-2008]
vessel:
  ship_type: other
  stability_criteria: pontoon
  length_rule: 110.0 m
  length_pp: 110.0 m
  length_waterline: 110.0 m
  beam: 30.0 m
  depth: 6.5 m
conditions:
  - {id: module, displacement: 12853, vcg: 12.90, windage_area: 1500, windage_height: 11.0, flooding_angle: 90}
  - {id: tall-and-deep, displacement: 18265, vcg: 15.44, windage_area: 3800, windage_height: 24.0, flooding_angle: 90}
  - {id: open-manhole, displacement: 12853, vcg: 12.90, windage_area: 1500, windage_height: 11.0, flooding_angle: 12}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
