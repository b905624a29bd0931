format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
sections:
  - for: vessel
    values:
      ungraded: {clause: 1, formula: 1}
      unplaced: {grade: primary, formula: 1}
      unsourced: {grade: primary, clause: 1, source: COD, formula: 1}
      empty: {grade: convention}
      hidden: {grade: convention, cases: [{formula: 1}, {formula: 2}]}
      amended: {grade: convention, replaces: true, formula: 1}
  - for: vessel
    values:
      empty: {grade: convention, formula: 1}
