examples:
  - name: an aluminium patrol craft
    given:
      vessel: {length_scantling: 20, length_waterline: 20.7, beam: 5, beam_waterline: 4.6, depth: 2.6, draught: 1,
               displacement: 45, speed: 20, deadrise: 15, craft_service: coastal}
      materials:
        - {id: hull, kind: aluminium, yield_strength: 215, yield_strength_welded: 165, tensile_strength_welded: 276}
      panels: [{id: P, zone: bottom, material: hull, x: 12, short_side: 300, long_side: 900, thickness: 6}]
    expect: {n_cg: 1.54491, c: 1}
    tolerance: 0.001 %
    basis: model-computed

  - name: with no bar keel and no hull material the keel checks do not apply
    like: an aluminium patrol craft
    expect: {check:keel_section_modulus: not_applicable, check:keel_inertia: not_applicable}
    basis: model-computed

  - name: the deadrise at the centre of gravity stands before the general one
    like: an aluminium patrol craft
    given: {deadrise_at_lcg: 20}
    expect: {beta_cg: 20, n_cg_formula: 1.32421, n_cg: 1.33333}
    tolerance: 0.001 %
    basis: model-computed

  - name: a measured acceleration replaces the formula and its limits
    like: an aluminium patrol craft
    given: {vertical_acceleration: 3}
    expect: {n_cg: 3, F_D: 0.83, P_slam: 156.9}
    tolerance: 0.001 %
    basis: model-computed

  - name: a given design stress serves for slamming too
    like: an aluminium patrol craft
    given:
      panels/P: {design_pressure: 100, pressure_kind: slamming, design_stress: 120}
      stiffeners/S: {zone: bottom, material: hull, spacing: 300, span: 900, design_pressure: 100,
                     pressure_kind: slamming, design_stress: 110}
    expect:
      panels/P: {sigma_slam: 120, t_load: 6.12372}
      stiffeners/S: {sigma_slam: 110, SM_req: 18.4017}
    tolerance: 0.001 %
    basis: model-computed

  - name: sides between centrelines stand before the clear ones
    like: an aluminium patrol craft
    given: {short_side_centres: 350, long_side_centres: 980}
    expect: {s: 350, aspect: 2.8, t_spacing: 4.2}
    tolerance: 0.001 %
    basis: model-computed

  - name: a shallow hull girder is strong enough but not stiff enough
    like: an aluminium patrol craft
    given:
      vessel: {material: hull, strength_deck_height: 1.5}
      section_members: [{section_area: 150, z: 0}, {section_area: 150, z: 1.5}]
    expect:
      SM_hull: 225
      SM_hull_req: 186.081
      I_hull: 168.75
      I_hull_req: 207.467
      check:hull_section_modulus: pass
      check:hull_inertia: fail
    tolerance: 0.001 %
    basis: model-computed
