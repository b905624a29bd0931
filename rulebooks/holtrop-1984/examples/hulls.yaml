examples:
  - name: a 90 m coaster at 14 knots
    given:
      length_waterline: 90
      beam_waterline: 13
      draught: 4.5
      displacement: 3300
      lcb: 44
      midship_coefficient: 0.95
      waterplane_coefficient: 0.78
      propeller_diameter: 3
      blade_area_ratio: 0.6
      pitch_ratio: 0.9
      open_water_efficiency: 0.6
      power: 3000
      speeds: [{speed: 14}]
    expect:
      C_P: 0.643677
      S: 1408.74
      form_factor_hull: 1.16933
      c15: -1.69385
      R_W: 28.1486
      R_T: 120.796
      w: 0.245785
      t: 0.186197
      P_B: 1348.78
      check:power: pass
    tolerance: 0.001 %
    basis: model-computed

  - name: a light hull between the limits of slenderness
    like: a 90 m coaster at 14 knots
    given: {displacement: 1200, draught: 2.2, speeds: [{speed: 26}]}
    expect: {c15: -1.46532, R_W: 165.606, R_T: 371.048, check:prismatic_range: fail}
    tolerance: 0.001 %
    basis: model-computed

  - name: a full hull is beyond the usual range and the wake formula
    like: a 90 m coaster at 14 knots
    given: {displacement: 4650, lcb: 43}
    expect: {C_P: 0.907, R_T: 340.584, w: missing, check:prismatic_range: fail, check:power: out_of_scope}
    tolerance: 0.001 %
    basis: model-computed

  - name: a wake above 1 gives no power
    like: a 90 m coaster at 14 knots
    given: {displacement: 4560, lcb: 44}
    expect: {w: 19.6514, P_B: missing, check:power: incomplete}
    tolerance: 0.001 %
    basis: model-computed

  - name: a hull twice as long as it is wide has no figures
    like: a 90 m coaster at 14 knots
    given: {beam_waterline: 45, displacement: 11000}
    expect:
      S: missing
      c1: missing
      F_n: missing
      R_T: missing
      check:length_beam_range: out_of_scope
      check:power: out_of_scope
    tolerance: 0.001 %
    basis: model-computed

  - name: without a centre of buoyancy the friction is still given
    like: a 90 m coaster at 14 knots
    given: {lcb: missing}
    expect: {S: 1408.74, R_F: 61.8891, R_T: missing, P_B: missing, check:power: incomplete}
    tolerance: 0.001 %
    basis: model-computed
