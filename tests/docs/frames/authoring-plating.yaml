format: 1
id: frame
title: What the examples need round them
sources: {CODE: An invented code}
tables:
  category_factor: {rows: {A: 1.0, B: 0.8, C: 0.6, D: 0.4}}
  aspect_factor: {points: [[1.0, 0.31], [1.5, 0.45], [2.0, 0.50]], outside: hold}
sections:
  - for: vessel
    grade: convention
    inputs:
      L: {from: length_hull, unit: ft}
      category: {from: design_category}
    values:
      P_base: {unit: kPa, formula: (20 + 0.5 * L) * category_factor(category)}
  - for: panels
    grade: convention
    inputs:
      zone: {from: zone}
      b: {from: short_side, unit: mm}
      l: {from: long_side, unit: mm}
      t: {from: thickness, unit: mm}
    values:
      P: {unit: kPa, formula: P_base if zone == "bottom" else 0.6 * P_base}
      k_2: {formula: aspect_factor(l / b)}
      t_req: {unit: mm, formula: b * sqrt(P * k_2 / 100000)}
    checks:
      thickness: {require: t >= t_req}
# part: examples
