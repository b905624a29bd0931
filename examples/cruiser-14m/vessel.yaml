# Eduard Ros Bautista, "Diseño de una Embarcación de Recreo de 14 metros de eslora", degree thesis,
# Facultat de Nàutica de Barcelona, Universitat Politècnica de Catalunya, 2019: 5.4, Annexes V to VII.
# It cites the 2019 edition but uses the 2008 formulas. Its 666 printed figures are in claimed.csv:
#   hullrules audit vessel.yaml claimed.csv
# Its one pressure is claimed both as P_SMP or P_BMP and as P, and its one laminate for both materials.
# The laminates that it builds are far thicker than required, so every panel passes. S: side, B: bottom.
# Sides are entered as the thesis labels them, even where its "b" is the longer. Panels are flat, as there.
name: 14 m cruiser
rulebooks: [iso-12215-5-2008]
vessel:
  ship_type: recreational
  propulsion: motor
  design_category: C
  length_hull: 14 m
  length_waterline: 12.163 m
  beam_chine: 2.8506 m
  deadrise: 22 deg
  speed: 30 kn
  displacement: 20000 kg
materials:
  - {id: side, kind: frp, moulding: vacuum, evaluation_level: c}
  - {id: bottom, kind: frp, moulding: vacuum, evaluation_level: c}
plies:   # like plies are summed
  - {material: side, fabric: mat, areal_mass: 5.85}       # 13 x 450 g/m^2 (Table 9)
  - {material: side, fabric: roving, areal_mass: 6.0}     # 12 x 500 g/m^2
  - {material: bottom, fabric: mat, areal_mass: 11.7}     # 26 and 25 plies, inferred from the totals
  - {material: bottom, fabric: roving, areal_mass: 12.5}  # of Annex VII (31.088 mm, 50.08325 kg/m^2)
panels: panels.csv
