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
      GZ: {over: gz_curves, x: h, y: g, variable: phi, fit: spline, mirror: -y, origin: 0}
    values:
      W: {formula: sum(m over loads where m > 0) ?? count(loads)}
      e: {formula: "rises(GZ, cos(phi), 0) + area(GZ, 0, 30) + GZ(10)"}
      r: {formula: "root(r^2 - W, 0, 9)"}
      w: {formula: "what_if(r, W = 2)"}
      v: {formula: verdict()}
    checks:
      c: {require: 0 < e < 9, figures: e < 9, scope: [{require: known(KG)}]}
    limits:
      top: {figure: KG, shift: d, changes: {KG: KG + d}, lowest: 0, highest: 9, step: 0.1}
