# A 29.6 m aluminium patrol boat under the ABS High-Speed Craft Rules. From L. K. Cedeño Méndez, "Diseño preliminar
# de una lancha guardacostas para la Armada del Ecuador", Escuela Superior Politécnica del Litoral, 2015, tables II.1
# and II.14 to II.16.
#
#   hullrules check vessel.yaml
#   hullrules explain vessel.yaml panels/deck t_req
#
# The design fails as printed, and is left so. Three plates were rounded down, the longitudinals were sized for too
# short a span, and the keel has the sizes for steel (that verdict rests on an unverified clause). One panel is
# incomplete, since the thesis does not give all that slamming needs. The short spans also raise two doubts.
name: 29.6 m aluminium patrol boat
rulebooks: [abs-hsc]

vessel:
  ship_type: patrol
  propulsion: motor
  length_overall: 29.6 m
  length_scantling: 27.36 m       # not printed; it follows from the thesis's ratio of required inertia to modulus
  beam: 6.4 m
  depth: 3.4 m
  draught: 1.7 m
  displacement: 115.9 t
  speed: 27 kn
  block_coefficient: 0.38         # assumed from the figures above; the rule's least, 0.45, governs
  craft_service: high_speed       # assumed; no verdict here depends on it
  material: alloy                 # of the hull girder and the bar keel: a row of `materials`
  strength_deck_height: 3.0749 m
  keel_bar_thickness: 30 mm
  keel_bar_depth: 140 mm

materials:
  # The alloy is not named. The thesis's stresses imply 125 MPa, welded and unwelded; 275 MPa is assumed.
  - id: alloy
    kind: aluminium
    yield_strength: 125 MPa
    yield_strength_welded: 125 MPa
    tensile_strength_welded: 275 MPa

# A design_pressure or design_stress in a row replaces the rule's; an empty cell leaves it to the rule. The first four
# panels are the thesis's. `bottom-sea` is the bottom again at the rule's stress, and `bottom-rule` with nothing given.
panels: panels.csv

# The first seven have the thesis's pressures and spans. The three that end in `-1m` are the longitudinals as arranged:
# 450 mm apart, spanning the 1 m between web frames. Moduli and inertias are model-computed from the printed profiles,
# with attached plating 330 mm wide on transverses and 60 thicknesses wide on the rest.
stiffeners: stiffeners.csv

# The midship section as the thesis totals it. That table counts the keel twice, and leaves out most of the bottom
# plating and each member's own inertia. So the hull girder's failure is a verdict on the table, not on the boat.
section_members: section_members.csv
