# part: whole
examples:
  - name: a panel
    given: {length_hull: 40 ft, design_category: B, short_side: 400, thickness: 5}
    expect: {P: 32, check:thickness: fail}
