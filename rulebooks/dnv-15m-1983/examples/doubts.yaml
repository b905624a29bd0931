examples:

  - name: a sea load under that of still water
    like: a fishing boat's side
    given: {sea_load_factor: 0.012, draught: 1.5}
    expect: {doubt:sea_load_under_still_water: true}
    basis: model-computed

  - name: a service factor under 1
    like: a fishing boat's side
    given: {ship_type: recreational, scantling_service_factor: 0.9}
    expect: {qualification:service_relief: true}
    basis: model-computed

  - name: a service factor on a fishing vessel
    like: a fishing boat's side
    given: {scantling_service_factor: 1.4}
    expect: {doubt:higher_service_factor: true}
    basis: model-computed

  - name: a laminate weaker and softer than the rule's
    like: a fishing boat's side
    given: {tensile_strength: 55, elastic_modulus: 4000}
    expect: {doubt:weaker_than_reference: true, doubt:softer_than_reference: true}
    basis: model-computed

  - name: a flexural strength with a digit too many
    like: a fishing boat's side
    given:
      materials: {flexural_strength: 1300, fibre_content: 0.3}
    expect: {doubt:too_strong_for_glass: true}
    basis: model-computed

  - name: the fibre content as the glass in a millimetre
    like: a fishing boat's side
    given:
      materials: {fibre_content: 0.35, fibre_mass_per_thickness: 0.35}
    expect: {doubt:little_glass_per_mm: true}
    basis: model-computed

  - name: plies richer in glass than their laminate
    like: a fishing boat's side
    given:
      materials: {fibre_content: 0.3}
      plies: [{material: hull, areal_mass: 3.6, fibre_content: 0.5}]
    expect: {doubt:richer_plies: true, qualification:no_plies: false}
    basis: model-computed

  - name: a sandwich entered as a single skin
    like: a fishing boat's side
    given: {core_thickness: 20}
    expect: {doubt:core_in_single_skin: true, qualification:no_plies: true}
    basis: model-computed

  - name: a pressure well under the load factor's
    like: a fishing boat's side
    given: {design_pressure: 7}
    expect: {doubt:low_pressure: true}
    basis: model-computed

  - name: a pressure a little under the load factor's
    like: a fishing boat's side
    given: {design_pressure: 60}
    expect: {doubt:low_pressure: false, qualification:pressure_given: true}
    basis: model-computed

  - name: a superstructure that passes only if sheltered
    like: a fishing boat's side
    given: {zone: superstructure, exposed_to_sea: false, deck_load_factor: 0.04, thickness: 7}
    expect: {check:thickness: pass, qualification:sheltered: true}
    basis: model-computed

  - name: a panel that passes only for its wide stiffeners
    like: a fishing boat's side
    given: {short_side: 800, stiffener_width_factor: 0.9}
    expect: {check:thickness: pass, qualification:wide_stiffeners: true}
    basis: model-computed

  - name: a bilge radius in metres
    like: a fishing boat's side
    given:
      stiffeners/S: {zone: bottom, direction: transverse, material: hull, spacing: 600, span: 1000, section_modulus:
          21, bilge_radius: 0.35}
    expect: {doubt:tiny_bilge_radius: true}
    basis: model-computed

  - name: a frame that takes the factor of a stronger panel
    like: a fishing boat's side
    given:
      materials/strong: {kind: frp, flexural_strength: 190}
      panels: [{id: P, zone: bottom, material: strong, short_side: 600, long_side: 900}]
      stiffeners/S: {zone: bottom, direction: transverse, material: hull, spacing: 600, span: 1000, section_modulus:
          21, panel: P}
    expect: {doubt:panel_of_stronger_laminate: true, qualification:factor_of_panel: true}
    basis: model-computed

  - name: a deck longitudinal
    like: a fishing boat's side
    given:
      stiffeners/S: {zone: deck, direction: longitudinal, material: hull}
    expect: {qualification:deck_longitudinal: true}
    basis: model-computed
