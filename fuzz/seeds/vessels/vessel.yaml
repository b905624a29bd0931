format: 1
name: Launch
rulebooks: [a]
decimal: comma
vessel: {LOA: 5.8 m, displacement: 793.8, "beam [ft]": 6, propulsion: motor}
materials:
  - &m {id: hull, kind: frp}
  - {<<: *m, id: deck}
plies: [{material: hull, areal_mass: 450 g/m2}]
conditions: [{id: c}]
panels: {file: t.csv, columns: {b: short_side}, ignore: [heel, gz], units: {short_side: in}}
gz_curves:
  - {file: t.csv, ignore: b, every_row: {condition: c}, encoding: cp1252}
  - {condition: c, heel: 20, gz: 0.3}
