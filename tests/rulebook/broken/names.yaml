format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
tables:
  factor: {rows: {A: 1}}
sections:
  - for: vessel
    grade: convention
    inputs:
      L: {from: lenght_hull}
      B: {from: beam, unit: kg}
      cat: {from: design_category, default: E}
    values:
      k_AR: {formula: 1}
      P:
        formula: 2 * k_Ar * L
      Q: {formula: speed + 1}
      R: {formula: factr(cat)}
      S: {formula: b}
      T: {formula: sqrt()}
      U: {formula: sum(1 over panel)}
  - for: panels
    inputs:
      b: {from: short_side}
      D: {from: depth}
  - for: stiffners
