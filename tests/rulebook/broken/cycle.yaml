format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
sectoins: []
sections:
  - for: vessel
    grade: convention
    values:
      a: {formula: b + 1}
      b: {formula: c + 1}
      c: {formula: a + 1}
