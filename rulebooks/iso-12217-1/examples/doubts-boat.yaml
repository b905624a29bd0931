examples:
  - name: fewer persons than the crew and passengers
    like: the crew's heel from a curve
    given:
      vessel: {crew: 2, passengers: 8}
    expect: {doubt:fewer_than_aboard: true}
    verdict: incomplete
    basis: model-computed

  - name: a freeboard that the depth does not leave
    like: an open boat of category D
    given:
      vessel: {freeboard_amidships: 1.1, depth: 0.9, draught: 0.4}
    expect: {doubt:freeboard_against_draught: true}
    basis: model-computed

  - name: a catamaran's waterline beam taken over both hulls
    like: an open boat of category D
    given:
      vessel: {hull_count: 2, habitable: false, beam_waterline: 2.4}
    expect: {doubt:overall_waterline_beam: true, qualification:not_habitable: true}
    verdict: incomplete
    basis: model-computed

  - name: an open boat called fully enclosed
    like: an open boat of category D
    given:
      vessel: {decking: fully_enclosed, stability_option: 2}
    expect: {doubt:enclosed_but_open: true}
    verdict: incomplete
    basis: model-computed

  - name: a sail of a hundredth of a square metre
    like: an open boat of category D
    given:
      vessel: {sail_area: 0.012}
    expect: {doubt:token_sail: true, qualification:no_hull_hatch: true}
    verdict: incomplete
    basis: model-computed

  - name: a displacement under that of the conditions
    like: an open boat of category D
    given:
      vessel: {displacement: 1.3}
    expect:
      doubt:lighter_than_a_condition: true
      conditions/light: {doubt:over_maximum_load: true}
    verdict: incomplete
    basis: model-computed

  - name: an opening at the side that claims to be inboard
    like: an open boat of category D
    given:
      openings: {distance_from_side: 1}
    expect: {doubt:outside_hull: true}
    verdict: incomplete
    basis: model-computed

  - name: a gunwale on the centreline
    like: the crew's heel from a curve
    given:
      openings: {y: 0}
    expect: {doubt:near_side_and_centreline: true}
    verdict: incomplete
    basis: model-computed

  - name: a recess that holds no water
    like: an open boat of category D
    given:
      vessel: {freeboard_amidships: 0.6}
      openings: {recess_type: non_draining, recess_volume: 0}
    expect: {doubt:empty_recess: true}
    verdict: incomplete
    basis: model-computed

  - name: a recess that is said to be none
    like: an open boat of category D
    given:
      vessel: {freeboard_amidships: 0.6}
      openings: {recess_volume: 6, height_above_waterline: 0.45}
    expect: {doubt:recess_volume_unread: true}
    verdict: incomplete
    basis: model-computed

  - name: an opening under water, with the height test waived
    like: a swamped test at 133 % of the load waives the height
    given:
      openings: {height_above_waterline: -0.1}
    expect: {doubt:under_water: true, qualification:height_waived: true}
    basis: model-computed

  - name: an outboard's mounting at the bow of an inboard boat
    like: an open boat of category D
    given:
      vessel: {engine_installation: inboard}
      openings: {at_outboard_mount: true, distance_from_bow: 3, height_above_waterline: 0.39}
    expect: {doubt:outboard_forward: true, doubt:no_outboard: true, qualification:lower_height_claimed: true}
    verdict: incomplete
    basis: model-computed

  - name: one small vent stands for all the openings
    like: an open boat of category D
    given:
      openings: {area: 0.01}
    expect: {qualification:listed_areas_only: true}
    verdict: pass
    basis: model-computed

  - name: a cockpit in a boat with no recesses
    like: a decked boat of category B
    given:
      recesses: []
      vessel: {has_recesses: false}
      openings: {recess_type: quick_draining}
    expect: {doubt:recess_denied: true}
    basis: model-computed

  - name: a surface inertia far under that of the recess's size
    like: a decked boat of category B
    given:
      recesses: {surface_inertia: 0.03}
    expect: {doubt:inertia_against_size: true}
    basis: model-computed

  - name: a surface inertia far under that of any cockpit
    like: a decked boat of category B
    given:
      recesses: {surface_inertia: 0.003, length: missing}
    expect: {doubt:inertia_against_beam: true}
    basis: model-computed

  - name: a recess with no surface inertia
    like: a decked boat of category B
    given:
      recesses: {surface_inertia: missing}
    expect: {qualification:recess_estimated: true}
    basis: model-computed

  - name: a recess that is declared exempt
    like: a decked boat of category B
    given:
      recesses: {exempt: true}
    expect: {qualification:recess_exempt: true}
    basis: model-computed

  - name: a recess that is declared to comply
    like: a decked boat of category B
    given:
      recesses: {direct_calculation_passed: true}
    expect: {qualification:recess_declared: true}
    basis: model-computed
