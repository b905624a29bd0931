# Stability from weights, hydrostatics and cross curves. docs/stability.md walks through it.
#
# The boat is that of J. A. Sánchez Aragón, "Buque pesquero arrastrero al fresco de 14.9 m", final project,
# E.U.I.T. Naval, Universidad de Cádiz, 2009: Annexes 2, 7 and 8.
# The source prints KN against draught; each draught was turned into a displacement by linear interpolation in the
# hydrostatics. Hydrostatics below 0.18 m are left out.
#
# The verdict is incomplete: the cross curves stop at 60 deg, and two criteria need 65 and 70 deg.
# The tables are for level trim, so the figures differ from those that the source prints for the trimmed hull.
name: 14.9 m stern trawler
rulebooks: [dnv-15m-stability]
vessel:
  ship_type: fishing
  decking: fully_enclosed
  length_overall: 14.9 m   # 13.9 m in Annex 2
  length_pp: 12.37 m
  beam: 4.0 m
  depth: 1.76 m
  voluntary_stability_criteria: true   # lets --rulebook imo-is-2008 run, although she is under 24 m
conditions:
  # The source prints a flooding angle of 99.99 deg, its way of saying that nothing floods.
  - {id: departure, flooding_angle: 180 deg}
  - {id: leaving-grounds, flooding_angle: 180 deg}
loads: loads.csv
hydrostatics: hydrostatics.csv
cross_curves: cross-curves.csv
