# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# Cross curves to 90 deg settle all seven criteria. Too short for the IS Code.
name: Small decked fishing boat
rulebooks: [dnv-15m-stability, imo-is-2008]
vessel:
  ship_type: fishing
  decking: fully_enclosed
  length_overall: 12.5 m
  length_rule: 11.5 m
  length_pp: 11.5 m
  length_waterline: 11.5 m
  beam: 4.2 m
  depth: 2.1 m
conditions:
  - {id: departure, displacement: 56, vcg: 1.27}
  - {id: deck-load, displacement: 66, vcg: 1.57}
  - {id: open-hatch, displacement: 56, vcg: 1.27, flooding_angle: 33}
  - {id: capsizing, displacement: 71, vcg: 2.45}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
