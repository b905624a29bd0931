format: 1
id: stricter
title: Stricter
extends: ./harbour-code
sections:
  - for: vessel
    grade: convention
    values:
      P: {replaces: true, unit: kPa, formula: 2 * imported.P}
      spare: {formula: 1}
