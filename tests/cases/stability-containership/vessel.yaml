# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# The form coefficients are given, and are not those of the prism.
name: Containership
rulebooks: [imo-is-2008]
vessel:
  ship_type: cargo
  stability_criteria: containership
  length_rule: 170.0 m
  length_pp: 170.0 m
  length_waterline: 170.0 m
  beam: 27.0 m
  depth: 15.0 m
  bilge_keel_area: 50 m^2
  hatch_coaming_height: 1.6 m
  hatch_coaming_width: 21.0 m
  hatch_coaming_length: 66.0 m
conditions:
  - {id: loaded, displacement: 40496, vcg: 10.90, waterplane_coefficient: 0.82, block_coefficient: 0.66, beam_half_draught: 26.5, windage_area: 3300, windage_height: 10.0, flooding_angle: 55}
  - {id: high-stack, displacement: 46141, vcg: 11.53, waterplane_coefficient: 0.82, block_coefficient: 0.66, windage_area: 3600, windage_height: 11.0, flooding_angle: 34}
  - {id: low-centre, displacement: 45200, vcg: 8.67, waterplane_coefficient: 0.82, block_coefficient: 0.66, windage_area: 1500, windage_height: 5.0, flooding_angle: 55}
  - {id: no-waterplane, displacement: 40496, vcg: 10.90, windage_area: 3300, windage_height: 10.0, flooding_angle: 55}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
