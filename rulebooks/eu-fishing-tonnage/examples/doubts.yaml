# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: the draught given as the depth
    like: a fishing boat of 10 m
    given: {draught: 1.5}
    expect: {doubt:draught_as_depth: true}
    basis: model-computed

  - name: smaller Oslo dimensions beside those of 1969
    like: a fishing boat of 10 m
    given: {tonnage_dimensions: oslo, year_built: 1980, beam_register: 3.2, depth_register: 1.1}
    expect: {doubt:oslo_beside_london: true}
    basis: model-computed
