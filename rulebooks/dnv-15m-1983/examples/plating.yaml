examples:
  - name: a fishing boat's side
    given:
      vessel: {ship_type: fishing, length_overall: 10, sea_load_factor: 0.07}
      materials: [{id: hull, kind: frp}]
      panels: [{zone: side, material: hull, short_side: 600, long_side: 900, thickness: 8}]
    expect: {t_load: 6.85779, t_req: 7.92}
    verdict: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: measured between centrelines, the same side fails
    like: a fishing boat's side
    given: {short_side_centres: 750, long_side_centres: 1050}
    expect: {s: 750, f_2: 0.88, t_req: 8.38174}
    verdict: fail
    tolerance: 0.001 %
    basis: model-computed
