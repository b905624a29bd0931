# "Free Board calculation", https://scribd.com/document/459967212/FreeBoard-Calculation-pdf (read as far as the
# sheer).
# Assumed: the ship type, the draught, and a forecastle of standard height whose length, 5.327 m, is worked back
# from the printed length correction. The source's 302 mm for a deck recess is outside the rulebook, so F_geometric
# is not its freeboard.
name: 42 m type B vessel
rulebooks: [icll-1966]
vessel:
  ship_type: other
  freeboard_type: B
  portable_hatch_covers: true
  length_rule: 40.22 m
  depth: 3.6 m
  draught: 2.7 m
  block_coefficient_load_line: 0.655
  sheer_forward_sixth: 1.99082 m
  sheer_forward_perpendicular: 2.23517 m
superstructures:
  - {id: forecastle, kind: forecastle, length: 5.327, height: 1.8}
