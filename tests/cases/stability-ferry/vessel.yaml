# Invented vessel; every figure is model-computed from the rule. Hydrostatics and cross curves are those
# of a prism with a chamfered bilge.
# Passenger criteria, bilge keels, list, loll, early flooding and missing inputs.
name: Passenger ferry
rulebooks: [imo-is-2008]
vessel:
  ship_type: passenger
  length_rule: 60.0 m
  length_pp: 60.0 m
  length_waterline: 60.0 m
  beam: 11.0 m
  depth: 6.2 m
  block_coefficient: 0.62
  bilge_keel_area: 15 m^2
  passengers: 400
  crowding_lever: 3.6 m
  service_speed: 15 kn
  speed: 17 kn
conditions:
  - {id: departure, displacement: 2413, vcg: 3.83, free_surface_moment: 120, lcg: 29.6, windage_area: 420, windage_height: 3.8, flooding_angle: 48}
  - {id: tender, displacement: 2143, vcg: 4.70, windage_area: 450, windage_height: 4.0, flooding_angle: 48}
  - {id: listed, displacement: 2413, vcg: 3.93, tcg: -0.08, crowding_moment: 260, windage_area: 420, windage_height: 3.8, flooding_angle: 36}
  - {id: early-flooding, displacement: 2684, vcg: 3.94, windage_area: 400, windage_height: 3.6, flooding_angle: 26}
  - {id: loll, displacement: 2143, vcg: 5.08, windage_area: 450, windage_height: 4.0, flooding_angle: 48}
  - {id: gust-too-strong, displacement: 2819, vcg: 4.42, windage_area: 1900, windage_height: 9.0, flooding_angle: 48}
  - {id: no-flooding-angle, displacement: 2413, vcg: 3.83, windage_area: 420, windage_height: 3.8}
  - {id: overloaded, displacement: 9000, vcg: 4.0, windage_area: 400, windage_height: 3.6, flooding_angle: 48}
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
