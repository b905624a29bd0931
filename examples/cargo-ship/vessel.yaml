# The IMO general and weather criteria, from the GZ points of a booklet.
#
# A cargo ship of 130.5 m, built by Bodewes Volharding in 2002. The figures are those of her approved stability
# booklets, as quoted in the test calculations of the SSS loading program (https://github.com/a-givertzman/sss,
# docs/test/calculations and assets/fleet, January 2025). The booklets follow the Russian Register's rules, whose
# weather criterion takes the same values here.
#
# Not printed there, and so assumed: no bilge keels, and the windage lever, which is the program's own figure for the
# deepest draught. The free surface moment is the printed correction times the displacement, the draught is the mean
# of the printed end draughts, and the length of the waterline is read from the ship's windage table.
name: 130 m general cargo ship
rulebooks: [imo-is-2008]
vessel:
  ship_type: cargo
  length_overall: 138.86 m
  length_pp: 130.5 m
  beam: 15.87 m
  depth: 11.15 m
conditions:
  - id: homogeneous
    displacement: 14194.5 t
    draught: 7.996 m
    length_waterline: 134.25 m
    vcg: 6.433 m
    free_surface_moment: 2441 t*m
    gm: 0.309 m
    windage_area: 872.728 m^2
    windage_lever: 9.35 m
    deck_edge_angle: 25.909 deg
    flooding_angle: 45.65 deg
  - id: heavy-arrival
    displacement: 13987.0 t
    draught: 7.928 m
    length_waterline: 134.2 m
    vcg: 4.943 m
    free_surface_moment: 671 t*m
    gm: 1.878 m
    windage_area: 883.842 m^2
    windage_lever: 9.35 m
    deck_edge_angle: 22.748 deg
    flooding_angle: 49.01 deg
gz_curves: gz-curves.csv
