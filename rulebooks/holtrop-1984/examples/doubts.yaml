# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a catamaran
    like: a 90 m coaster at 14 knots
    given: {hull_count: 2}
    expect: {doubt:multihull: true}
    basis: model-computed

  - name: the light displacement at the loaded draught
    like: a 90 m coaster at 14 knots
    given: {block_coefficient: 0.75}
    expect: {doubt:lighter_than_block: true}
    basis: model-computed

  - name: a waterplane finer than the block
    like: a 90 m coaster at 14 knots
    given: {waterplane_coefficient: 0.5}
    expect: {doubt:waterplane_under_block: true}
    basis: model-computed

  - name: a wetted surface of one side
    like: a 90 m coaster at 14 knots
    given: {wetted_surface: 800}
    expect: {doubt:small_wetted_surface: true}
    basis: model-computed

  - name: a wetted surface near the estimate
    like: a 90 m coaster at 14 knots
    given: {wetted_surface: 1350}
    expect: {doubt:small_wetted_surface: false}
    basis: model-computed

  - name: an entrance of 3 degrees
    like: a 90 m coaster at 14 knots
    given: {entrance_half_angle: 3}
    expect: {doubt:fine_entrance: true}
    basis: model-computed

  - name: a transom larger than the midship section
    like: a 90 m coaster at 14 knots
    given: {transom_area: 60}
    expect: {doubt:odd_transom_area: true}
    basis: model-computed

  - name: a bulb of half the midship section
    like: a 90 m coaster at 14 knots
    given: {bulb_area: 28, bulb_height: 2}
    expect: {doubt:odd_bulb_area: true}
    basis: model-computed

  - name: a bulb with no area
    like: a 90 m coaster at 14 knots
    given: {bulb_height: 2}
    expect: {doubt:bulb_without_area: true}
    basis: model-computed

  - name: a bulb centred on the keel
    like: a 90 m coaster at 14 knots
    given: {bulb_area: 4, bulb_height: 0}
    expect: {doubt:bulb_on_the_keel: true, doubt:odd_bulb_area: false}
    basis: model-computed

  - name: a sea margin divided by 100 twice
    like: a 90 m coaster at 14 knots
    given: {sea_margin: 0.0015}
    expect: {doubt:tiny_sea_margin: true}
    basis: model-computed

  - name: a rudder of next to nothing
    like: a 90 m coaster at 14 knots
    given: {appendages: [{area: 0.05, form_factor: 1.5}]}
    expect: {doubt:tiny_appendages: true}
    basis: model-computed

  - name: a bare hull tried under her maximum speed
    like: a 90 m coaster at 14 knots
    given: {speed: 16}
    expect: {qualification:top_speed_not_tried: true, qualification:no_appendages: true, qualification:even_keel: true}
    basis: model-computed
