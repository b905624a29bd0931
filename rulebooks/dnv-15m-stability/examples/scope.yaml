examples:
  - name: a decked boat whose lever vanishes at 60 deg
    given:
      vessel: {ship_type: fishing, length_overall: 12}
      conditions: [{id: departure, gm: 1.03}]
      gz_curves:
        - {condition: departure, heel: 20, gz: 0.32}
        - {condition: departure, heel: 40, gz: 0.4}
        - {condition: departure, heel: 60, gz: 0}
        - {condition: departure, heel: 80, gz: -1.12}
    expect: {A_30_40: 0.0717767, GZ_min_40_65: -0.203125, GZ_min_5_70: -0.455, check:range_70: fail}
    note: The levers are 0.018 * phi * (1 - (phi / 60)^2), a cubic that the spline gives back exactly.
    tolerance: 0.001 %
    basis: model-computed

  - name: a yacht is out of scope
    like: a decked boat whose lever vanishes at 60 deg
    given: {ship_type: recreational}
    verdict: out_of_scope
    basis: model-computed

  - name: an open boat is out of scope
    like: a decked boat whose lever vanishes at 60 deg
    given: {decking: open}
    verdict: out_of_scope
    basis: model-computed
