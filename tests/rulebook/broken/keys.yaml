format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
titel: Again
sections:
  - for: vessel
    grade: primery
    values:
      a: {formula: max(1, 2)}
      b: {formula: 1, formula: 2}
      c: {formla: 1}
      2d: {formula: 1}
    checks: [thickness]
