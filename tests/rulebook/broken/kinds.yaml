format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
tables:
  factor: {rows: {A: 1}}
sections:
  - for: panels
    grade: convention
    inputs:
      zone: {from: zone}
      b: {from: short_side}
      material: {from: material}
    values:
      added: {formula: zone + 1}
      chosen: {formula: 1 if b else 2}
      mixed: {formula: 1 if b > 2 else "thin"}
      misspelt: {formula: zone == "botom"}
      keyed: {formula: factor("B")}
      row: {formula: material}
    checks:
      number: {require: b}
