# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# The alternative of MSC.1/Circ.1281, a sharp bilge and an approved wind pressure.
name: Wide, shallow cargo ship
rulebooks: [imo-is-2008]
vessel:
  ship_type: cargo
  stability_criteria: wide_beam
  length_rule: 45.0 m
  length_pp: 45.0 m
  length_waterline: 45.0 m
  beam: 14.0 m
  depth: 3.6 m
  bilge_form: sharp
  wind_pressure: 300 Pa
conditions:
  - {id: peak-near-20, displacement: 1345, vcg: 4.45, windage_area: 160, windage_height: 2.2, flooding_angle: 55}
  - {id: peak-under-15, displacement: 1764, vcg: 5.88, windage_area: 130, windage_height: 2.0, flooding_angle: 55}
  - {id: peak-over-30, displacement: 1086, vcg: 0.66, windage_area: 180, windage_height: 2.4, flooding_angle: 55}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
