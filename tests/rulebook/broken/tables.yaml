format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
tables:
  twice: {points: [[1, 2], [1.0, 3]]}
  ragged: {columns: [a, b], rows: {A: [1, 2], B: [1, 2, 5]}}
  mixed: {rows: {A: 1, B: one}}
  edgeless: {bands: [[1, 2]]}
  nothing: {title: Empty}
