examples:
  - name: a flush-decked boat of 18 m
    given:
      vessel: {ship_type: fishing, length_rule: 18, decking: fully_enclosed, least_freeboard: 0.38}
    expect: {F_min: 400, check:freeboard: fail}
    tolerance: 0
    basis: model-computed

  - name: a raised quarterdeck counts from a height of 0.9 m
    like: a flush-decked boat of 18 m
    given:
      superstructures:
        - {kind: raised_quarterdeck, length: 5, height: 0.9}
        - {kind: forecastle, length: 4, height: 1.7}
    expect: {E: 5, F_min: 350, check:freeboard: pass}
    tolerance: 0
    basis: model-computed

  - name: an open boat of 12 m has no figure
    like: a flush-decked boat of 18 m
    given: {length_rule: 12, decking: open}
    expect: {F_min: missing, check:freeboard: out_of_scope}
    basis: model-computed

  - name: a cargo ship is out of scope
    like: a flush-decked boat of 18 m
    given: {ship_type: cargo}
    verdict: out_of_scope
    basis: model-computed

  - name: from 12 m a loading condition is needed
    like: a flush-decked boat of 18 m
    given: {length_rule: 12}
    expect: {check:conditions_listed: incomplete}
    basis: model-computed

  - name: one condition is enough to be assessed
    like: from 12 m a loading condition is needed
    given:
      conditions: [{id: departure, gm: 0.5}]
    expect: {check:conditions_listed: pass, check:initial_gm: pass}
    basis: model-computed

  - name: under 12 m none is needed
    like: a flush-decked boat of 18 m
    given: {length_rule: 11.9}
    expect: {F_min: 250, check:conditions_listed: not_applicable}
    tolerance: 0
    basis: model-computed
