examples:
  - name: a condition from its loads and hydrostatics
    given:
      vessel: {length_pp: 20}
      conditions: [{id: departure}]
      loads:
        - {id: lightship, mass: 80, lcg: 9, vcg: 2}
        - {id: fuel, mass: 20, lcg: 8, vcg: 1, free_surface_moment: 5}
      hydrostatics:
        - {displacement: 80, draught: 1.6, km: 2.8, lcb: 9.6, lcf: 9.2, moment_to_trim: 1.2}
        - {displacement: 120, draught: 2.0, km: 2.6, lcb: 9.4, lcf: 8.8, moment_to_trim: 1.6}
    expect: {Delta: 100, GM: 0.85, trim: 0.5, d: 1.775}
    tolerance: 0.001 %
    basis: model-computed

  - name: with no moment to change trim, the level draught stands
    like: a condition from its loads and hydrostatics
    given: {moment_to_trim: 0}
    expect: {trim: missing, d: 1.8}
    tolerance: 0
    basis: model-computed

  - name: loads that add up to less than nothing give no displacement
    like: a condition from its loads and hydrostatics
    given:
      loads/fuel: {mass: -90}
    expect: {Delta: missing, FSC: missing}
    basis: model-computed
