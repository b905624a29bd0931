# The thresholds are model-chosen.
sections:
  - for: vessel
    inputs:
      hull_count: {from: hull_count, optional: true}
      block_coefficient: {from: block_coefficient, optional: true}
    doubts:
      multihull:
        about: hull_count
        when: hull_count > 1
        unused: true
        cause: hull_count is {hull_count}, but the method is for monohulls
        fix: Give the figures of one hull and leave out hull_count. The hulls' interference is then not counted.
      lighter_than_block:
        about: displacement
        when: C_B < 0.85 * block_coefficient
        cause: displacement {displacement} gives a block coefficient of {C_B}, but {block_coefficient} is given
        fix: Give the displacement and the draught of the same loaded condition.
      waterplane_under_block:
        about: C_WP
        when: C_WP < 0.95 * C_B
        cause: waterplane_coefficient {C_WP} is less than the block coefficient {C_B}
        fix: Check it, and the displacement.
      small_wetted_surface:
        about: wetted_surface
        when: known(wetted_surface) and wetted_surface < 0.85 * what_if(S, wetted_surface = missing)
        cause: >
          wetted_surface {wetted_surface} is far less than the {what_if(S, wetted_surface = missing)} m^2 that the
          hull's form gives
        fix: Give both sides at the loaded draught, or leave it out so that it is estimated.
      fine_entrance:
        about: entrance_half_angle
        when: known(entrance_half_angle) and entrance_half_angle < 0.4 * what_if(i_E, entrance_half_angle = missing)
        cause: >
          entrance_half_angle {entrance_half_angle} is far less than the {what_if(i_E, entrance_half_angle = missing)}
          deg that the hull's form gives
        fix: Correct it, or leave it out so that it is estimated.
      odd_transom_area:
        about: A_T
        when: A_T > 0 and not 0.001 <= A_T / (B * T * C_M) <= 1
        cause: transom_area {A_T} does not suit a midship section of {B * T * C_M} m^2
        fix: Give the part that is immersed at rest, in m^2, or 0 if there is none.
      odd_bulb_area:
        about: A_BT
        when: A_BT > 0 and not 0.002 <= A_BT / (B * T * C_M) <= 0.35
        cause: bulb_area {A_BT} does not suit a midship section of {B * T * C_M} m^2
        fix: Give the bulb's cross-section at the stem, in m^2, or 0 if there is none.
      bulb_without_area:
        about: A_BT
        when: A_BT == 0 and bulb_height > 0
        cause: bulb_height is {bulb_height}, but the bulb has no area
        fix: Give bulb_area, or leave out the height if there is no bulb.
      bulb_on_the_keel:
        about: bulb_height
        when: A_BT > 0 and bulb_height < 0.15 * sqrt(A_BT)
        cause: bulb_height {bulb_height} is too low for the centre of a section of {A_BT}
        fix: Measure it from the keel, in m.
      tiny_appendages:
        about: S_APP
        when: count(appendages) > 0 and S_APP < 0.0005 * S
        cause: the appendages have only {S_APP}, beside a hull of {S}
        fix: Give the wetted area of each in m^2, counting both sides.
    qualifications:
      no_appendages:
        when: count(appendages) == 0
        text: No appendages are listed, so the power is that of the bare hull
      even_keel:
        when: not known(draught_forward)
        text: No draught_forward is given, so she is taken to float on an even keel
      top_speed_not_tried:
        when: max(V_k over speeds) < V_max
        text: The speeds stop at {max(V_k over speeds)} kn, short of the maximum speed of {V_max}
