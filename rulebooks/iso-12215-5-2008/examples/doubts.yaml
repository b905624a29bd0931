examples:
  - name: an alloy that is weaker than its tabled welded strengths
    like: a steel launch
    given:
      materials: [{id: hull, kind: aluminium, alloy: 5083-H32, yield_strength: 50, tensile_strength: 100}]
      panels: {thickness: 5}
    expect: {doubt:lower_yield_ignored: true, doubt:lower_tensile_ignored: true}
    verdict: incomplete
    basis: model-computed

  - name: steel with lower strengths as welded
    like: a steel launch
    given:
      materials: [{id: hull, kind: steel, alloy: E24, yield_strength_welded: 50, tensile_strength_welded: 100}]
    expect: {doubt:welded_yield_ignored: true, doubt:welded_tensile_ignored: true}
    verdict: incomplete
    basis: model-computed

  - name: the strengths of steel on aluminium
    like: a steel launch
    given:
      materials:
        - {id: hull, kind: aluminium, alloy: 5083-H111, yield_strength: 355, tensile_strength: 490,
           yield_strength_welded: 355, tensile_strength_welded: 490}
    expect:
      doubt:yield_too_high: true
      doubt:tensile_too_high: true
      doubt:welded_yield_too_high: true
      doubt:welded_tensile_too_high: true
    verdict: incomplete
    basis: model-computed

  - name: the strengths of plywood in kgf/cm^2
    like: a steel launch
    given:
      materials: [{id: hull, kind: plywood, flexural_strength: 400, compressive_strength: 300, shear_strength: 90}]
    expect: {doubt:flexural_too_high: true, doubt:compressive_too_high: true, doubt:shear_too_high: true}
    basis: model-computed

  - name: a small section in mm^3 and mm^2
    like: a steel launch
    given:
      stiffeners:
        - {zone: deck, material: hull, design_pressure: 6, spacing: 300, span: 900, section_modulus: 900, web_area: 90}
    expect: {doubt:modulus_far_too_large: true, doubt:web_too_large: true}
    verdict: incomplete
    basis: model-computed

  - name: a ply with too little fibre
    like: mat and roving in a complex open mould
    given:
      plies/mat: {fibre_content: 0.13}
    expect: {plies/mat: {doubt:lean_ply: true}}
    basis: model-computed

  - name: a veil is lean by nature
    like: mat and roving in a complex open mould
    given:
      plies/mat: {fibre_content: 0.1, areal_mass: 0.03}
    expect: {plies/mat: {doubt:lean_ply: false}}
    basis: model-computed

  - name: a fibre content by volume
    like: mat and roving in a complex open mould
    given:
      materials/hull: {moulding: vacuum, fibre_content: 0.28}
    expect: {doubt:content_against_plies: true}
    basis: model-computed

  - name: plies in oz/yd^2
    like: a steel launch
    given:
      materials: [{id: hull, kind: frp}]
      plies:
        - {material: hull, fabric: roving, areal_mass: 18}
        - {material: hull, fabric: roving, areal_mass: 18}
        - {material: hull, fabric: roving, areal_mass: 18}
      panels: {thickness: missing}
    expect: {doubt:laminate_too_heavy: true}
    verdict: incomplete
    basis: model-computed

  - name: a sandwich entered as a single skin
    like: a steel launch
    given:
      materials: [{id: hull, kind: frp, fibre_content: 0.4, core_thickness: 15}]
      panels: {thickness: 19}
    expect: {doubt:single_skin_with_core: true, qualification:no_plies: true}
    verdict: incomplete
    basis: model-computed

  - name: plywood that is denser than any timber
    like: a steel launch
    given:
      materials: [{id: hull, kind: plywood, density: 5200, ply_count: 7}]
    expect: {doubt:timber_too_dense: true}
    basis: model-computed

  - name: tested figures with a digit too many
    like: a steel launch
    given:
      materials:
        - {id: hull, kind: frp, fibre_content: 0.3, evaluation_level: a, flexural_strength: 1400, tensile_strength: 850,
           compressive_strength: 1100, elastic_modulus: 64000}
      panels: {thickness: 8}
    expect:
      doubt:flexural_against_default: true
      doubt:tensile_against_default: true
      doubt:compressive_against_default: true
      doubt:modulus_against_default: true
      qualification:level_a_without_tests: false
    verdict: incomplete
    basis: model-computed

  - name: low tested figures at level c
    like: a steel launch
    given:
      materials:
        - {id: hull, kind: frp, fibre_content: 0.35, flexural_strength: 70, tensile_strength: 50,
           compressive_strength: 60, shear_strength: 30, elastic_modulus: 4000}
    expect:
      doubt:tested_flexural_ignored: true
      doubt:tested_tensile_ignored: true
      doubt:tested_compressive_ignored: true
      doubt:tested_shear_ignored: true
      doubt:tested_modulus_ignored: true
    basis: model-computed

  - name: at level a the low figures are used
    like: low tested figures at level c
    given: {evaluation_level: a}
    expect:
      doubt:tested_flexural_ignored: false
      doubt:tested_tensile_ignored: false
      doubt:tested_compressive_ignored: false
      doubt:tested_shear_ignored: false
      doubt:tested_modulus_ignored: false
    basis: model-computed

  - name: weak plywood as a stiffener
    like: a steel launch
    given:
      materials: [{id: hull, kind: plywood, density: 600, ply_count: 7, flexural_strength: 15}]
      stiffeners: [{zone: bottom, material: hull, x: 6, spacing: 400, span: 1000}]
    expect: {doubt:weak_plywood_on_edge: true}
    basis: model-computed

  - name: level a with no test
    like: mat and roving in a complex open mould
    given: {evaluation_level: a}
    expect: {qualification:level_a_without_tests: true, qualification:no_plies: false}
    basis: model-computed

  - name: level b with no fibre content
    like: mat and roving in a complex open mould
    given: {evaluation_level: b}
    expect: {qualification:level_b_without_content: true}
    basis: model-computed

  - name: a heavy sailing boat at 30 kn
    like: a steel launch
    given: {propulsion: sail, speed: 30}
    expect: {doubt:too_fast_for_sail: true}
    basis: model-computed

  - name: a light racer does reach 24 kn
    like: a steel launch
    given: {propulsion: sail, speed: 24, displacement: 2}
    expect: {doubt:too_fast_for_sail: false}
    verdict: pass
    basis: model-computed

  - name: a pressure in metres of head
    like: a steel launch
    given: {design_pressure: 2.2}
    expect: {doubt:pressure_under_rule: true}
    verdict: incomplete
    basis: model-computed

  - name: a pressure a little under the rule's
    like: a steel launch
    given: {design_pressure: 20}
    expect: {doubt:pressure_under_rule: false, qualification:pressure_given: true}
    verdict: pass
    basis: model-computed

  - name: without its position, a given pressure is compared with the minimum
    like: a steel launch
    given: {design_pressure: 2.2, x: missing}
    expect: {doubt:pressure_under_rule: true}
    verdict: incomplete
    basis: model-computed

  - name: so is that of a side
    like: a steel launch
    given: {design_pressure: 2.2, x: missing, zone: side, height_above_waterline: 0.3}
    expect: {doubt:pressure_under_rule: true}
    verdict: incomplete
    basis: model-computed

  - name: and that of a deck
    like: a steel launch
    given: {design_pressure: 2.2, x: missing, zone: deck}
    expect: {doubt:pressure_under_rule: true}
    verdict: incomplete
    basis: model-computed

  - name: a very large panel may be given its lower pressure
    like: a steel launch
    given: {design_pressure: 7, beam_waterline: 2.8, short_side: 2000, long_side: 5000}
    expect: {doubt:pressure_under_rule: false}
    basis: model-computed

  - name: a bottom panel with 0 for its position
    like: a steel launch
    given: {x: 0}
    expect: {doubt:bottom_at_origin: true, qualification:at_stern: true}
    verdict: incomplete
    basis: model-computed

  - name: a bulwark
    like: a steel launch
    given: {zone: side, height_above_waterline: 1.2, freeboard: 0.9}
    expect: {doubt:above_any_bulwark: false, qualification:taken_as_bulwark: true}
    verdict: pass
    basis: model-computed

  - name: a side far above the deck
    like: a bulwark
    given: {height_above_waterline: 3}
    expect: {doubt:above_any_bulwark: true}
    verdict: incomplete
    basis: model-computed

  - name: a panel thinner than its plies, and than it needs
    like: mat and roving in a complex open mould
    given: {thickness: 4}
    expect: {doubt:thinner_than_plies: true}
    verdict: incomplete
    basis: model-computed

  - name: a panel thinner than its plies, but thick enough
    like: mat and roving in a complex open mould
    given: {thickness: 6}
    expect: {doubt:thinner_than_plies: true}
    verdict: pass
    basis: model-computed

  - name: a sandwich thinner than its core
    like: a sandwich's fibre content serves both skins
    given: {thickness: 12}
    expect: {doubt:thinner_than_sandwich: true}
    basis: model-computed

  - name: a sandwich with its whole thickness given
    like: a sandwich's fibre content serves both skins
    given: {thickness: 24}
    expect: {doubt:thinner_than_sandwich: false}
    basis: model-computed

  - name: a bulkhead with no head
    like: a steel launch
    given:
      panels: {zone: bulkhead, depth_below_top: 0}
    expect: {doubt:no_head: true}
    verdict: incomplete
    basis: model-computed

  - name: a bulkhead's stiffener with no head
    like: a steel launch
    given:
      stiffeners: [{zone: bulkhead, material: hull, depth_below_top: 0, spacing: 400, span: 900}]
    expect: {doubt:stiffener_without_head: true}
    basis: model-computed

  - name: a tank's top has the head of its overflow
    like: a steel launch
    given: {zone: tank, depth_below_top: 0}
    expect: {doubt:no_head: false}
    verdict: pass
    basis: model-computed

  - name: camber across the longer side
    like: a steel launch
    given: {short_side: 800, long_side: 400, camber: 60}
    expect: {doubt:camber_on_swapped_sides: true}
    verdict: incomplete
    basis: model-computed

  - name: a panel and a stiffener that pass only as very large
    like: a steel launch
    given:
      vessel: {beam_waterline: 2.8}
      panels: {short_side: 2400, long_side: 3200, thickness: 10}
      stiffeners:
        - {zone: bottom, material: hull, x: 6, spacing: 2400, span: 3200, section_modulus: 80, web_area: 10}
    expect:
      qualification:very_large_panel: true
      qualification:very_large_stiffener: true
      qualification:capped_panel: false
      qualification:capped_span: false
    verdict: pass
    basis: model-computed

  - name: a panel and a stiffener with their lengths capped
    like: a steel launch
    given:
      panels: {short_side: 3000, long_side: 6000, thickness: 14}
      stiffeners:
        - {zone: bottom, material: hull, x: 6, spacing: 500, span: 6000, section_modulus: 40, web_area: 10}
    expect: {qualification:capped_panel: true, qualification:capped_span: true, qualification:very_large_panel: false}
    verdict: pass
    basis: model-computed
