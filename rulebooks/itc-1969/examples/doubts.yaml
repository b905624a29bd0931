# Each slip raises its doubt, and each gap its qualification. The vessels are invented.
examples:
  - name: a coaster
    given:
      vessel: {ship_type: cargo, length_rule: 60, beam: 10, depth: 5, draught: 4, displacement: 1800}
      spaces: [{volume: 1700, use: cargo}, {volume: 1100, use: other}]
    expect: {doubt:volume_under_hull: false, doubt:volume_under_displacement: false}
    basis: model-computed

  - name: only the deckhouse is listed
    like: a coaster
    given: {spaces: [{volume: 300, use: crew}]}
    expect: {doubt:volume_under_hull: true, qualification:no_cargo_space: true}
    basis: model-computed

  - name: the spaces cannot float her
    like: a coaster
    given: {displacement: 3500}
    expect: {doubt:volume_under_displacement: true}
    basis: model-computed

  - name: a draught of 0.4 m
    like: a coaster
    given: {draught: 0.4}
    expect: {doubt:light_draught: true}
    basis: model-computed

  - name: a passenger ship with none
    like: a coaster
    given: {ship_type: passenger, passengers: 0}
    expect: {doubt:no_passengers: true}
    basis: model-computed

  - name: a passenger ship with no word on cabins
    like: a coaster
    given: {ship_type: passenger, passengers: 200}
    expect: {qualification:no_cabin_passengers: true, doubt:no_passengers: false}
    basis: model-computed

  - name: an open shelter
    like: a coaster
    given: {spaces: [{volume: 3000, use: cargo}, {id: shelter, volume: 90, excluded: true}]}
    expect: {spaces/shelter: {qualification:excluded_space: true}}
    basis: model-computed
