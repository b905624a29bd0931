examples:
  - name: a ship with no cargo space takes the floor of 0.30 GT
    given:
      vessel: {ship_type: other, length_rule: 30, depth: 4, draught: 3}
      spaces: [{volume: 800, use: machinery}]
    expect: {K_2: 0, GT_exact: 206.449, NT_cargo: 51.6124, NT_exact: 61.9348, NT: 61}
    tolerance: 0.001 %
    basis: model-computed
