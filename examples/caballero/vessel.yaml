# A 5.8 m planing motorboat in single-skin FRP, with 34 panels. Try:
#   hullrules check examples/caballero/vessel.yaml
#   hullrules explain examples/caballero/vessel.yaml panels/A1 check:thickness
#
# The figures are from Luis Soto, "Materiales compuestos: Modelaje y estudio de una motora de 5,8 metros
# de eslora", degree thesis, Dept. Tecnología Naval, 2019: chapter 3 section 1 and Annex III.
# The thesis's least thickness is t_strength here. t_req can be greater, since it adds the minimum of 10.6.2.
name: Caballero
rulebooks: [iso-12215-5-2008]   # checked when the command names none
vessel:                         # a figure may carry any unit of the right kind
  ship_type: recreational
  propulsion: motor
  design_category: C
  length_hull: 5.79 m
  length_waterline: 5.33 m
  beam_chine: 1.56 m
  deadrise: 14.01 deg
  speed: 27 kn
  displacement: 793.8 kg        # fully loaded
  side_both_modes: true         # the thesis takes the greater side pressure; 8.1.1 would allow the planing one
materials:
  # The thesis assumes half mat by mass, hence 0.37. Leave fibre_content out and the plies give 0.362.
  - {id: hull, kind: frp, fibre_content: 0.37, evaluation_level: c}
# A table is a list of rows, as above, or a file beside this one.
plies: plies.csv     # dry fibre in kg/m^2, from its Table 3.11; the surface veil counts as mat, as it does there
panels: panels.csv   # sides and camber in mm; x, height and freeboard in m
