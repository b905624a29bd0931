examples:
  - name: a 10 m cruiser
    given:
      ship_type: recreational
      length_hull: 10
      displacement: 6
      beam: 3.3
      depth: 1.8
      draught: 0.7
      house_height: 0
      profile_area: 14
      anchor_mass: 22
      chain_diameter: 8
      chain_length: 20
      rope_diameter: 12
      rope_length: 30
      bilge_pump_capacity: 20
      wetted_surface: 26
      anode_mass: 22
      speed: 18
      power: 150
      specific_fuel_consumption: 230
      fuel_capacity: 400
      range_required: 150
    expect:
      anchor_mass_req: 21.3333
      chain_diameter_req: 8
      rope_diameter_req: 12
      bilge_capacity_req: 15
      fuel_volume_req: 372.059
      check:anchor_mass: pass
      check:bilge_pump: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: thin and short gear
    like: a 10 m cruiser
    given: {chain_diameter: 6, rope_diameter: 10, rope_length: 20, anode_mass: 15}
    expect: {check:chain_diameter: fail, check:rope_diameter: fail, check:anchor_line_length: fail, check:anodes: fail}
    tolerance: 0.001 %
    basis: model-computed

  - name: under 2.5 m nothing is judged, even with no chain or rope
    like: a 10 m cruiser
    given: {length_hull: 2.4, beam: 1.2, depth: 0.5, draught: 0.2, displacement: 0.3, chain_length: 0, rope_length: 0}
    expect:
      check:anchor_mass: out_of_scope
      check:chain_diameter: out_of_scope
      check:chain_length: out_of_scope
      check:rope_diameter: out_of_scope
      check:anchor_line_length: out_of_scope
      check:bilge_pump: out_of_scope
    tolerance: 0.001 %
    basis: model-computed

  - name: with no type of vessel nothing is ruled out
    like: a 10 m cruiser
    given: {ship_type: missing, rope_length: 0}
    expect: {check:rope_diameter: incomplete, check:bilge_pump: incomplete}
    tolerance: 0.001 %
    basis: model-computed

  - name: a ship with chain of grade 2
    like: a 10 m cruiser
    given:
      ship_type: cargo
      displacement: 15000
      beam: 22
      depth: 12
      draught: 8
      house_height: 8
      profile_area: 700
      length_hull: 130
      chain_grade: 2
    expect:
      EN: 1206.22
      anchor_mass_req: 3540
      chain_diameter_req: 52
      chain_length_req: 522.5
      check:chain_diameter: fail
    tolerance: 0.001 %
    basis: model-computed

  - name: a ship with chain of grade 3
    like: a 10 m cruiser
    given:
      ship_type: cargo
      displacement: 15000
      beam: 22
      depth: 12
      draught: 8
      house_height: 8
      profile_area: 700
      length_hull: 130
      chain_grade: 3
    expect: {EN: 1206.22, chain_diameter_req: 46}
    tolerance: 0.001 %
    basis: model-computed

  - name: a workboat below the table of ships
    like: a 10 m cruiser
    given: {ship_type: other}
    expect: {EN: 11.9619, check:anchor_mass: out_of_scope, check:chain_length: out_of_scope}
    tolerance: 0.001 %
    basis: model-computed
