# B 2.3, for containerships over 100 m. It replaces all of A 2.2, so there is no check of GM.
sections:
  - for: vessel
    inputs:
      h: {from: hatch_coaming_height, unit: m}
      b: {from: hatch_coaming_width, unit: m}
      sum_l_H: {from: hatch_coaming_length, unit: m}

  - for: conditions
    source: B23
    grade: primary
    inputs:
      C_W: {from: waterplane_coefficient}
      B_m: {from: beam_half_draught, unit: m, optional: true}
    values:
      D_prime:
        title: Depth, corrected for the hatch coamings
        clause: B 2.3.2.6
        grade: unverified
        unit: m
        formula: D if h == 0 else D + h * (2 * b - B) / B * 2 * sum_l_H / L
        note: The symbols were read in the Code. The formula is an image there, and was not seen.
      C_form:
        title: Form factor
        clause: B 2.3.2.6
        grade: unverified
        when: D_prime > 0
        reason: the hatch coamings leave no positive depth; check their height and length
        formula: d * D_prime / (B_m ?? B)^2 * sqrt(d / max(KG_fluid, d)) * (C_B / C_W)^2 * sqrt(100 / L)
        note: The symbols and the floor on KG were read in the Code. The formula is an image there, and was not seen.
      A_total:
        title: Whole area up to flooding
        clause: B 2.3.2.5
        unit: m*rad
        formula: bounded_like(rad(area(GZ, 0, min(phi_v, phi_f))), min(phi_v, phi_f))
        reading: The area is taken to end where stability vanishes, if that comes before flooding.
    checks:
      container_area_30:
        title: Area up to 30 deg, containership
        clause: B 2.3.2.1
        when: criteria_set == "containership"
        require: A_30 >= 0.009 / C_form
        note: 4.9.2.1 in A.749(18).
      container_area_40:
        title: Area up to 40 deg, containership
        clause: B 2.3.2.1
        when: criteria_set == "containership"
        require: A_40 >= 0.016 / C_form
        note: 4.9.2.1 in A.749(18).
      container_area_30_40:
        title: Area from 30 to 40 deg, containership
        clause: B 2.3.2.2
        when: criteria_set == "containership"
        require: A_30_40 >= 0.006 / C_form
        note: 4.9.2.2 in A.749(18).
      container_gz_30:
        title: Lever at 30 deg or beyond, containership
        clause: B 2.3.2.3
        when: criteria_set == "containership"
        require: GZ_30_f >= 0.033 / C_form
        note: 4.9.2.3 in A.749(18).
      container_gz_max:
        title: Greatest lever, containership
        clause: B 2.3.2.4
        when: criteria_set == "containership"
        require: GZ_max_f >= 0.042 / C_form
        note: 4.9.2.4 in A.749(18).
      container_area_total:
        title: Whole area, containership
        clause: B 2.3.2.5
        when: criteria_set == "containership"
        require: A_total >= 0.029 / C_form
        note: 4.9.2.5 in A.749(18).
