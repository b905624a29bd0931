# One description, six rulebooks: scantlings, stability, tonnage and freeboard.
#
# The boat is that of J. A. Sánchez Aragón, "Buque pesquero arrastrero al fresco de 14.9 m", final project,
# E.U.I.T. Naval, Universidad de Cádiz, 2009. Each figure is printed there, unless its comment says how it was got.
#
# She does not pass, and nothing here was changed to make her:
# - The 20 mm keel is too thin at the design speed.
# - The cross curves stop at 60 deg, so the two criteria that need 65 and 70 deg cannot be told. The source passes them.
# - The bow is too low under both freeboard rules. The source enters no forward sheer or bow rise, so this may not
#   describe the hull as drawn.
# - The design draught is deeper than the Load Line Convention would allow, were she bound by it.
# - She is just under the 12 m from which the Spanish decree's stability criteria apply.
name: 14.9 m GRP stern trawler
rulebooks: [dnv-15m-1983, dnv-15m-stability, eu-fishing-tonnage, moorsom-1909, es-rd-543-2007, icll-1966]

vessel:
  ship_type: fishing
  propulsion: motor
  decking: fully_enclosed
  length_overall: 14.9 m  # 13.9 m in Annex 2
  length_pp: 12.37 m
  # From Annex 10. Section 2.12 enters the decree with 14.9 m instead. If the 12.37 m above is stem to rudder stock at
  # 85 % of the depth, that is the rule length: the decree then asks for 309 mm of freeboard, and she fails.
  length_rule: 11.9375 m
  beam: 4.0 m
  depth: 1.76 m  # the drawings give a tonnage depth of 1.7505 m, but the printed GT uses this
  draught: 1.5 m  # the design draught; the loading conditions of the source float at 1.138 to 1.327 m
  displacement: 36.8 t

  # Scantlings: section 2.7 and Annex 4.
  speed: 12 kn  # the design speed; the keel is sized for 10.8 kn, at which it passes
  sea_load_factor: 0.07
  deck_load_factor: 0.04

  # Tonnage: section 2.11 and Annex 9. The declared figures are the source's own results.
  length_tonnage_deck: 12.884 m  # not printed: worked back from the printed areas and volume
  declared_gross_tonnage: 18.34
  declared_gross_register_tonnage: 15.83  # 15.839 in Annex 9
  declared_net_register_tonnage: 10.77

  # Freeboard: section 2.12 and Annex 10.
  least_freeboard: 0.26 m  # not printed: depth less design draught. Trim could use up the 10 mm by which it passes
  voluntary_load_line: true  # the Convention binds no fishing vessel, but the source applies it
  load_line_edition: original
  freeboard_type: A  # as in Annex 10, although type A is for tankers; type B adds 231 mm under regulation 29
  block_coefficient_load_line: 0.4804
  sheer_aft_perpendicular: 0.326 m
  sheer_aft_sixth: 0.110 m
  depth_bow: 1.76 m  # Annex 10 enters no rise at the bow
  displacement_summer: 20.93 t  # this and the next are interpolated in the hydrostatics at 1.1075 m
  immersion_summer: 0.3553 t/cm

# The source calls the 35 % resin, but 525 g/m^2 in each mm is a laminate of about 35 % glass.
materials:
  - {id: bottom, kind: frp, flexural_strength: 130, fibre_content: 0.35, fibre_mass_per_thickness: 0.525}
  - {id: side, kind: frp, flexural_strength: 130, fibre_content: 0.35, fibre_mass_per_thickness: 0.525}
  - {id: keel, kind: frp, flexural_strength: 130, fibre_content: 0.35, fibre_mass_per_thickness: 0.525}
plies: plies.csv
panels:
  - {id: bottom, zone: bottom, material: bottom, short_side: 800, long_side: 1000, thickness: 12.5}
  - {id: side, zone: side, material: side, short_side: 800, long_side: 1000, thickness: 11}
  # The transom's size is not printed, and is taken as that of the other panels.
  - {id: transom, zone: transom, material: side, short_side: 800, long_side: 1000, thickness: 11}
  - {id: keel, zone: keel, material: keel, thickness: 20}  # its plies total 20.1 mm, which is still too thin
# Doubtful, and left as printed: the source sizes every stiffener with the span and bilge of the frame, and with the
# plate's factor f. With f = 1 the frame and the bottom longitudinal would fail.
stiffeners: stiffeners.csv

# Stability: Annexes 2, 7 and 8. The tables are for level trim, whereas the source floats the hull at its actual trim
# and finds up to 0.08 m more GM. Its flooding angle of 99.99 deg means that no opening floods.
conditions:
  - {id: departure, flooding_angle: 99.99}
  - {id: leaving-grounds, flooding_angle: 99.99}
loads: loads.csv
hydrostatics: hydrostatics.csv  # rows below 0.18 m are left out
cross_curves: cross-curves.csv  # printed against draught; the displacements are interpolated in the hydrostatics

tonnage_sections:
  - {id: s1, area: 2.405}
  - {id: s2, area: 3.830}
  - {id: s3, area: 4.703}
  - {id: s4, area: 3.654}
  - {id: s5, area: 0}
spaces:
  - {id: steering, use: service, clear_volume: 4.25}
  # Printed as 5,75 with no unit, and taken as m^3. The source calls it over 20 % of the gross; it is 12.8 %.
  - {id: engine-room, use: machinery, clear_volume: 5.75}
