functions:
  stock_with_bending:
    title: Diameter in mm of a stock under the torque Q and the force C
    clause: UR S10.4
    source: UR
    grade: unverified
    arguments: [Q, C]
    formula: 42 * k_stock^(1 / 3) * (Q^2 + 4 / 3 * (C * l_b)^2)^(1 / 6)

sections:
  - for: vessel
    source: [IC, RS]
    grade: secondary
    inputs:
      l_b: {from: rudder_bending_lever, unit: m}
      stock_yield: {from: stock_yield_strength, unit: MPa}
      stock_tensile: {from: stock_tensile_strength, unit: MPa}
      stock_diameter: {from: stock_diameter, unit: mm}
    values:
      Y:
        title: Yield strength of the stock, as counted
        clause: UR S10.1.3
        unit: MPa
        when: &strong stock_yield >= 200
        reason: the stock's yield strength is below 200 MPa
        formula: min(stock_yield, 0.7 * stock_tensile, 450)
      k_stock:
        title: Material factor of the stock
        clause: UR S10.1.3
        formula: (235 / Y)^0.75 if Y > 235 else 235 / Y
      d_stock_torsion:
        title: Stock diameter for torsion alone
        clause: UR S10.4
        source: CE
        unit: mm
        result: true
        formula: 42 * (max(Q_R_ahead, Q_R_astern) * k_stock)^(1 / 3)
        note: It undersizes a spade rudder's stock, which is why rudder_bending_lever has no default.
      d_stock:
        title: Stock diameter for torsion and bending
        clause: UR S10.4
        source: UR
        grade: unverified
        unit: mm
        formula: max(stock_with_bending(Q_R_ahead, C_R_ahead), stock_with_bending(Q_R_astern, C_R_astern))
    checks:
      rudder_stock:
        title: Rudder stock diameter
        clause: UR S10.4
        source: UR
        grade: unverified
        scope:
          - {title: stocks with a yield strength of at least 200 MPa, clause: none, require: *strong}
        require: stock_diameter >= d_stock
