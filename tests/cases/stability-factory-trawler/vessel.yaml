# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# A fishing vessel over 70 m: full wind pressure and an approved lower GM. The block coefficient is derived.
name: Factory trawler
rulebooks: [imo-is-2008]
vessel:
  ship_type: fishing
  length_rule: 74 m
  length_waterline: 74 m
  beam: 14 m
  depth: 8.6 m
  approved_minimum_gm: 0.10 m
conditions:
  - {id: homeward, displacement: 5297, vcg: 5.92, windage_area: 480, windage_height: 3.9, flooding_angle: 55}
  - {id: gm-only, displacement: 4873, gm: 0.6, free_surface_moment: 200, windage_area: 510, windage_height: 4.1, flooding_angle: 55}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
