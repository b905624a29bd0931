format: 1
id: plating
title: Plating
sources: {S: Invented}
requires_rows: [panels]
vocabulary:
  vessel:
    ice: {type: flag}
    h: {type: number, unit: m, min: 0, usual: [{max: 1, times: [beam], slips: [mm]}]}
tables:
  k: {clause: T1, rows: {A: 1, B: 0.8}}
  a: {clause: T2, points: [[1, 0.3], [2, 0.5]], outside: hold}
  d: {clause: T3, columns: [p, q], bands: [[1, 2, 3], [5, 4, 6]], edges: up_to}
functions:
  f: {arguments: [u], formula: 2 * u, grade: convention}
sections:
  - for: vessel
    source: S
    grade: primary
    inputs: {L: {from: beam, unit: ft}, c: {from: design_category}, ice: {from: ice, default: false}}
    scope: [{clause: 1, require: L <= 80}]
    values:
      P: {clause: 2, unit: kPa, formula: 'f(L) * k(c) + (d(L, "p") if ice else 0)'}
  - for: materials
    inputs: {s: {from: yield_strength, default: 200 MPa}}
  - for: [panels]
    source: S
    grade: primary
    inputs: {z: {from: zone}, t: {from: thickness}, m: {from: material}}
    values:
      r:
        cases:
          - {when: 'z in ["keel"]', clause: 3, formula: P * a(t) / m.s}
          - {clause: 4, formula: 5}
    checks:
      t: {clause: 5, when: z != "tank", require: t >= r}
