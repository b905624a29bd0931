examples:
  - name: a welded aluminium boat
    given:
      vessel: {length_hull: 10}
      materials: [{id: hull, kind: aluminium, alloy: 5086-H34}]
      panels: [{zone: bottom, material: hull, design_pressure: 40, short_side: 300, long_side: 900, thickness: 5}]
    expect: {sigma_yw: 100, sigma_uw: 240, k_BB: 1, t_req: 4.47214}
    verdict: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: given welded strengths override the table
    like: a welded aluminium boat
    given: {yield_strength_welded: 140, tensile_strength_welded: 200}
    expect: {sigma_yw: 140, sigma_uw: 200, sigma_d_plate: 120}
    tolerance: 0.001 %
    basis: model-computed

  - name: riveted aluminium keeps its unwelded strengths
    like: a welded aluminium boat
    given: {welded: false}
    expect: {sigma_yw: 185, sigma_uw: 275, sigma_d_plate: 165}
    tolerance: 0.001 %
    basis: model-computed

  - name: a steel by its given strengths
    like: a welded aluminium boat
    given:
      materials: [{id: hull, kind: steel, yield_strength: 275, tensile_strength: 430}]
    expect: {sigma_d_plate: 247.5, sigma_d_stiffener: 220, tau_d_stiffener: 127.6}
    tolerance: 0.001 %
    basis: model-computed

  - name: a floating frame needs half as much web again
    like: a welded aluminium boat
    given:
      stiffeners:
        - {zone: bottom, material: hull, design_pressure: 40, spacing: 500, span: 1200, attached: false, web_area: 4}
    expect: {k_SA: 7.5, A_W_req: 4.4335, check:web_area: fail}
    tolerance: 0.001 %
    basis: model-computed

  - name: plywood is out of scope
    like: a welded aluminium boat
    given:
      materials: [{id: hull, kind: plywood}]
      panels: {long_side: 300}
    expect: {k_2: 0.5, check:thickness: out_of_scope}
    tolerance: 0
    basis: model-computed

  - name: an unbalanced laminate is out of scope
    like: a welded aluminium boat
    given:
      materials: [{id: hull, kind: frp, balanced_layup: false}]
    expect: {check:thickness: out_of_scope}
    basis: model-computed

  - name: a catamaran is out of scope
    like: a welded aluminium boat
    given: {hull_count: 2}
    verdict: out_of_scope
    basis: model-computed

  - name: a hull over 24 m is out of scope
    like: a welded aluminium boat
    given: {length_hull: 25}
    verdict: out_of_scope
    basis: model-computed

  - name: a load line length of 24 m brings it back
    like: a hull over 24 m is out of scope
    given: {length_rule: 24}
    verdict: pass
    basis: model-computed
