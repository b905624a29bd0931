examples:
  - name: a freeboard over the depth less the draught
    like: a flush-decked boat of 18 m
    given: {vessel: {depth: 2.7, draught: 2.55}}
    expect: {doubt:freeboard_against_draught: true}
    basis: model-computed

  - name: the thickness of the deck explains a little
    like: a flush-decked boat of 18 m
    given: {vessel: {depth: 2.7, draught: 2.37}}
    expect: {doubt:freeboard_against_draught: false, qualification:no_draught_forward: true}
    basis: model-computed

  - name: a freeboard over the depth
    like: a flush-decked boat of 18 m
    given: {depth: 2.7, least_freeboard: 3.8}
    expect: {doubt:freeboard_over_depth: true}
    basis: model-computed

  - name: a condition deeper than the full draught
    like: a flush-decked boat of 18 m
    given:
      vessel: {depth: 2.7, draught: 2.2, depth_bow: 3.8}
      conditions: [{id: full, draught: 2.5, trim: 0}]
    expect: {
      doubt:freeboard_against_conditions: true, doubt:draught_against_conditions: true,
      doubt:bow_against_conditions: true}
    basis: model-computed

  - name: no draught at the bow
    like: a flush-decked boat of 18 m
    given: {vessel: {draught: 2.2, deepest_draught_forward: 0}}
    expect: {doubt:shallow_bow: true}
    basis: model-computed

  - name: a bow in feet
    like: a flush-decked boat of 18 m
    given: {depth: 2.7, depth_bow: 12.5}
    expect: {doubt:high_bow: true}
    basis: model-computed

  - name: a load line length far under the length overall
    like: a flush-decked boat of 18 m
    given: {length_rule: 11.9, length_overall: 19}
    expect: {doubt:short_rule_length: true, qualification:stability_not_checked: true}
    basis: model-computed

  - name: superstructures that overlap
    like: a flush-decked boat of 18 m
    given:
      superstructures: [{kind: full, length: 18, height: 2}, {kind: forecastle, length: 4, height: 2}]
    expect: {doubt:superstructures_over_length: true}
    basis: model-computed

  - name: an open boat with two decks
    like: a flush-decked boat of 18 m
    given: {decking: open, complete_decks: 2}
    expect: {doubt:open_with_decks: true, qualification:bow_not_checked: true}
    basis: model-computed

  - name: a catamaran with two decks
    like: a flush-decked boat of 18 m
    given: {hull_count: 2, complete_decks: 2}
    expect: {qualification:multihull: true, qualification:two_decks: true}
    basis: model-computed

  - name: a lever that is reached only after flooding
    like: a flush-decked boat of 18 m
    given:
      conditions: [{id: departure, flooding_angle: 40}]
      gz_curves:
        - {condition: departure, heel: 20, gz: 0.1}
        - {condition: departure, heel: 40, gz: 0.18}
        - {condition: departure, heel: 60, gz: 0.24}
        - {condition: departure, heel: 80, gz: 0.2}
    expect: {check:gz_30: pass, qualification:levers_past_flooding: true}
    basis: model-computed
