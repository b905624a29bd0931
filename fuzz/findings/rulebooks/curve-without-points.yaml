format: 1
id: curves
title: Curves
sections:
  - {for: loads, inputs: {m: {from: mass}}}
  - {for: gz_curves, inputs: {h: {from: heel}, g: {from: gz}}}
  - for: conditions
    grade: convention
    inputs: {KG: {from: vcg}}
    curves:
      GZ: {over: gz_curves, x: h, y: g)"}
      w: {formu.1}
