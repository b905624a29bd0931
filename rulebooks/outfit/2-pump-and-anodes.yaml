sections:
  - for: vessel
    source: RD
    grade: primary
    inputs:
      bilge_pump_capacity: {from: bilge_pump_capacity, unit: L/min}
    values:
      bilge_capacity_req:
        title: Required capacity of a bilge pump at 10 kPa
        clause: RD art. 20.2
        unit: L/min
        jump: true
        when: small_craft
        reason: it is for recreational craft of up to 24 m
        cases:
          - {when: L <= 6, formula: 10}
          - {when: L < 12, formula: 15}
          - {formula: 30}
    checks:
      bilge_pump:
        title: Capacity of the bilge pump
        clause: RD art. 20.2
        scope:
          - title: recreational craft from 2.5 to 24 m
            clause: none
            grade: convention
            require: L >= 2.5 if small_craft else false
        require: bilge_pump_capacity >= bilge_capacity_req

  # Rules of thumb for painted hulls
  - for: vessel
    source: PE
    grade: secondary
    inputs:
      S: {from: wetted_surface, unit: m^2}
      anode_mass: {from: anode_mass, unit: kg}
    values:
      anode_mass_req:
        title: Required mass of zinc anodes
        clause: PE 5.2
        unit: kg
        formula: 0.4 * S * anode_life
      anode_count:
        title: Number of anodes, not rounded
        clause: CE 2.10
        source: CE
        result: true
        formula: 0.0098 * S / 0.3048^2
        note: The source does not give the size of its anodes, so there is no check of their number.
    checks:
      anodes:
        title: Mass of the anodes
        clause: PE 5.2
        require: anode_mass >= anode_mass_req
