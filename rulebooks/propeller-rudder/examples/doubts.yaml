# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a thrust in tonnes
    like: a single-screw coaster
    given: {propeller_thrust: 10}
    expect: {doubt:thrust_under_open_water: true}
    basis: model-computed

  - name: no wake behind a full hull
    like: a single-screw coaster
    given: {wake_fraction: 0}
    expect: {doubt:wake_under_estimate: true, qualification:estimated_wake: false}
    basis: model-computed

  - name: a shaft far below the keel
    like: a single-screw coaster
    given: {shaft_immersion: 8.5}
    expect: {doubt:propeller_below_hull: true}
    basis: model-computed

  - name: a power in MW
    like: a single-screw coaster
    given: {power: 1.2}
    expect: {doubt:too_little_power: true, doubt:shaft_far_over_power: true}
    basis: model-computed

  - name: an astern speed of next to nothing
    like: a single-screw coaster
    given: {astern_speed: 0.008}
    expect: {doubt:tiny_astern_speed: true}
    basis: model-computed

  - name: a bending lever of a millimetre
    like: a single-screw coaster
    given: {rudder_bending_lever: 0.0012}
    expect: {doubt:tiny_bending_lever: true}
    basis: model-computed

  - name: no bending
    like: a single-screw coaster
    given: {rudder_bending_lever: 0}
    expect: {doubt:tiny_bending_lever: false, qualification:torsion_alone: true, qualification:estimated_wake: true}
    basis: model-computed
