# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a catamaran
    like: a 6 t launch at 28 knots
    given: {hull_count: 2}
    expect: {doubt:multihull: true}
    basis: model-computed

  - name: a deadrise in radians
    like: a 6 t launch at 28 knots
    given: {deadrise: 0.244}
    expect: {doubt:deadrise_in_radians: true}
    basis: model-computed

  - name: a flat bottom
    like: a 6 t launch at 28 knots
    given: {deadrise: 0}
    expect: {doubt:deadrise_in_radians: false}
    basis: model-computed

  - name: a mean deadrise of 0 on a V bottom
    like: a 6 t launch at 28 knots
    given: {deadrise_mean: 0}
    expect: {doubt:mean_deadrise_too_flat: true}
    basis: model-computed

  - name: a roughness allowance divided by 1000 twice
    like: a 6 t launch at 28 knots
    given: {roughness_allowance: 0.0000004}
    expect: {doubt:tiny_roughness_allowance: true}
    basis: model-computed

  - name: a sea margin divided by 100 twice
    like: a 6 t launch at 28 knots
    given: {sea_margin: 0.0015}
    expect: {doubt:tiny_sea_margin: true}
    basis: model-computed

  - name: the speeds stop short of her maximum
    like: a 6 t launch at 28 knots
    given: {speed: 35}
    expect:
      qualification:top_speed_not_tried: true
      qualification:no_thrust_line: true
      qualification:no_mean_deadrise: true
    basis: model-computed
