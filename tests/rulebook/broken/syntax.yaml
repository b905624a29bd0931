format: 1
id: broken
title: Broken
sources: {CODE: An invented code}
sections:
  - for: vessel
    grade: convention
    values:
      glued: {formula: planing andy}
      unclosed: {formula: 2 * (3 + 4}
      python: {formula: 2 ** 3}
      no_else: {formula: 1 if true}
      one_equals: {formula: 1 if 2 = 3 else 4}
      comma:
        formula: 0,5 * 2
      product: {formula: 2 x}
      huge: {formula: 9^9^9^9}
      code: {formula: "__import__('os').system('true')"}
