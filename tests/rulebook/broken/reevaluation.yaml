format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
functions:
  again: {arguments: [x], formula: again(x)}
sections:
  - for: panels
    grade: convention
    inputs: {b: {from: short_side}}
    values:
      endless: {formula: again(1)}
      inside: {formula: 'sum(root(inside, 0, 1) over panels)'}
      by_row: {formula: 'what_if(b, k = b)'}
  - for: vessel
    grade: convention
    values: {k: {formula: 1}}
    checks: {circular: {require: verdict() == "pass"}}
