examples:
  - name: a fishing boat of 10 m
    given: {ship_type: fishing, length_overall: 10, beam: 3.5, depth: 1.5}
    expect: {V: 34.881, GT: 8.05234}
    tolerance: 0.001 %
    basis: model-computed

  - name: a yacht is out of scope
    like: a fishing boat of 10 m
    given: {ship_type: recreational}
    verdict: out_of_scope
    basis: model-computed
