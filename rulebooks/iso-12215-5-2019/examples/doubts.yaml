examples:
  - name: an alloy that is weaker than its tabled welded strengths
    like: a welded aluminium boat
    given:
      materials: [{id: hull, kind: aluminium, alloy: 5083-H32, yield_strength: 50, tensile_strength: 100}]
    expect: {doubt:lower_yield_ignored: true, doubt:lower_tensile_ignored: true}
    verdict: incomplete
    basis: model-computed

  - name: steel with lower strengths as welded
    like: a welded aluminium boat
    given:
      materials: [{id: hull, kind: steel, alloy: E24, yield_strength_welded: 50, tensile_strength_welded: 100}]
    expect: {doubt:welded_yield_ignored: true, doubt:welded_tensile_ignored: true}
    verdict: incomplete
    basis: model-computed

  - name: a small section in mm^3 and mm^2
    like: a welded aluminium boat
    given:
      stiffeners:
        - {zone: deck, material: hull, design_pressure: 6, spacing: 300, span: 900, section_modulus: 900, web_area: 90}
    expect: {doubt:modulus_far_too_large: true, doubt:web_too_large: true}
    verdict: incomplete
    basis: model-computed

  - name: a bottom pressure in metres of head
    like: a welded aluminium boat
    given: {design_pressure: 4}
    expect: {doubt:pressure_under_least: true}
    verdict: incomplete
    basis: model-computed

  - name: a deck pressure in metres of head
    like: a welded aluminium boat
    given: {zone: deck, design_pressure: 0.6}
    expect: {doubt:pressure_under_least: true}
    verdict: incomplete
    basis: model-computed

  - name: a bottom pressure far under the estimate
    like: a welded aluminium boat
    given:
      vessel: {propulsion: motor, design_category: C, length_waterline: 9, beam_chine: 2.8, deadrise: 15, speed: 30,
               displacement: 4}
      panels: {x: 6, design_pressure: 15}
    expect: {doubt:pressure_under_estimate: true}
    verdict: incomplete
    basis: model-computed

  - name: a laminate thicker than its plies could make
    like: a welded aluminium boat
    given:
      materials: [{id: hull, kind: frp, build_quality_factor: 1, flexural_strength: 155}]
      plies: [{material: hull, fabric: mat, areal_mass: 1.8}]
      panels: {thickness: 9}
    expect: {t_plies_most: 6.3, doubt:thicker_than_plies: true}
    verdict: incomplete
    basis: model-computed

  - name: a laminate with no plies is taken as balanced
    like: a welded aluminium boat
    given:
      materials: [{id: hull, kind: frp, build_quality_factor: 1, flexural_strength: 155}]
      panels: {thickness: 9}
    expect: {qualification:no_plies: true}
    verdict: pass
    basis: model-computed
