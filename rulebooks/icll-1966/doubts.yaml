# What may be a slip, and what a pass leaves out. None of this is the rule's, and the margins are model-chosen.
functions:
  fullness:
    title: Block coefficient that the displacement and the dimensions give
    grade: convention
    arguments: []
    formula: displacement / (1.025 * L * beam * draught)
  highest_side:
    title: Height in m of the highest enclosed superstructure that can stand at the bow
    grade: convention
    arguments: []
    formula: >-
      max(height over superstructures where is_superstructure and kind in ["forecastle", "full"])
      if any(is_superstructure and kind in ["forecastle", "full"] over superstructures) else 0

sections:
  - for: vessel
    title: Type of ship
    inputs:
      tanker_given: {from: tanker, optional: true}
      decking: {from: decking, optional: true}
    doubts:
      type_a_not_tanker:
        about: type
        when: type == "A" and not tanker_given
        cause: freeboard_type A is only for liquid cargo in bulk, but tanker is false
        fix: &type_b Any other ship is of type B.
      type_a_not_cargo:
        about: type
        when: type == "A" and not known(tanker_given) and ship_type not in ["cargo", "other"]
        cause: freeboard_type A is only for liquid cargo in bulk, but ship_type is {ship_type}
        fix: *type_b
      tanker_not_cargo:
        about: ship_type
        when: tanker and ship_type not in ["cargo", "other"]
        unused: true
        cause: tanker is true, but ship_type is {ship_type}
        fix: Correct one of the two. Only a tanker is of type A, or is excused the reserve buoyancy.
      not_decked:
        about: decking
        when: decking != "fully_enclosed"
        unused: true
        cause: decking is {decking}, but the freeboard is measured to a weathertight deck from stem to stern
        fix: Correct the decking, or use a rule for open boats.
    qualifications:
      guidance_only:
        when: voluntary and not ((ship_type not in ["fishing", "recreational"] and L >= 24) ?? false)
        text: The Convention is applied by choice, so the result is guidance only
      type_a_on_trust:
        when: type == "A" and not known(tanker_given) and ship_type in ["cargo", "other"]
        text: Type A is only for liquid cargo in bulk, and the file does not say that the ship is a tanker
      damage_stability:
        when: type in ["B-60", "B-100"] or (type == "A" and L > 150)
        text: This type {type} freeboard must be earned by damage stability, which was not checked
      original_edition:
        when: edition == "original"
        text: The original edition is for older ships only, and asks for no reserve buoyancy forward
      tanker_of_type_b:
        when: edition == "amended" and type != "A" and tanker
        text: As a tanker, the ship is excused the reserve buoyancy forward

  - for: vessel
    title: Dimensions
    inputs:
      length_pp: {from: length_pp, unit: m, optional: true}
      length_waterline: {from: length_waterline, unit: m, optional: true}
      beam: {from: beam, unit: m, optional: true}
      displacement: {from: displacement, unit: t, optional: true}
      design_block: {from: block_coefficient, optional: true}
      draught_forward: {from: deepest_draught_forward, unit: m, optional: true}
      F_amidships: {from: freeboard_amidships, unit: mm, optional: true}
      F_least: {from: least_freeboard, unit: mm, optional: true}
    doubts:
      short_length:
        about: L
        when: L < 0.9 * (length_pp ?? 0.96 * length_waterline)
        cause: >-
          length_rule {L} is well under the {length_pp ?? 0.96 * length_waterline} m that length_pp or length_waterline
          gives
        fix: It is the greater of 96 % of the waterline and stem to rudder stock, at 85 % of the least depth.
      two_block_coefficients:
        about: C_b
        when: C_b < design_block - 0.06
        cause: block_coefficient_load_line {C_b} is well under block_coefficient {design_block}
        fix: Correct one of the two. A hull is seldom finer at 85 % of her depth than at her draught.
      block_against_displacement:
        about: C_b
        when: C_b < fullness() - 0.08
        cause: >-
          block_coefficient_load_line {C_b} is well under the {fullness()} that displacement {displacement} gives with
          length_rule {L}, beam {beam} and draught {draught}
        fix: Check these figures. The draught is the summer draught, fully loaded.
      light_draught:
        about: draught
        when: draught < 0.12 * depth
        cause: draught {draught} is implausibly small beside depth {depth}
        fix: Give the summer draught, fully loaded, and the depth to the freeboard deck.
      heavier_than_summer:
        about: draught
        when: displacement > 1.03 * Delta and draught <= T_summer
        cause: >-
          draught {draught} is within the summer draught, but displacement {displacement} is more than
          displacement_summer {Delta}
        fix: Give the draught at which she floats with that displacement.
      deeper_condition:
        about: draught
        # The tropical and fresh water allowances together are about 4 %.
        when: max(T_condition over conditions where known(T_condition)) > 1.05 * draught
        cause: >-
          draught {draught} is checked, but a loading condition floats at
          {max(T_condition over conditions where known(T_condition))} m
        fix: Give the deepest summer draught of any condition.
      lower_amidships:
        about: F_amidships
        when: F_amidships < F_actual - 20 - 0.02 * F_actual
        unused: true
        instead: {F_actual: F_amidships}
        cause: freeboard_amidships {F_amidships} is not used, and is less than the {F_actual} of depth less draught
        fix: &three Correct it, the depth or the draught.
      lower_elsewhere:
        about: F_least
        # Trim alone makes it somewhat less than the freeboard amidships.
        when: F_least < min(0.75 * F_actual, F_geometric)
        unused: true
        instead: {F_actual: F_least}
        cause: least_freeboard {F_least} is not used, and is well under the {F_actual} of depth less draught
        fix: *three
      deeper_forward:
        about: draught_forward
        when: draught_forward > 1.01 * draught
        unused: true
        instead: {H_bow: 1000 * (depth_bow - draught_forward)}
        cause: deepest_draught_forward {draught_forward} is not used, and is more than draught {draught}
        fix: The bow height is taken on an even keel. Lower depth_bow by the difference, or correct the draughts.

  - for: conditions
    inputs:
      T_condition: {from: draught, unit: m, optional: true}

  - for: vessel
    title: Sheer and bow
    doubts:
      sheer_aft_out_of_order:
        about: y_aft_sixth
        when: y_aft > 0 and max(y_aft_sixth - y_aft, y_aft_third - y_aft_sixth) > 100 + 2 * L
        cause: >-
          the sheer aft falls toward the stern: {y_aft_third} at L/3, {y_aft_sixth} at L/6 and {y_aft} at the
          perpendicular
        fix: &order Check the order of the three ordinates, and their units.
      sheer_forward_out_of_order:
        about: y_fwd_sixth
        when: y_fwd > 0 and max(y_fwd_sixth - y_fwd, y_fwd_third - y_fwd_sixth) > 100 + 2 * L
        cause: >-
          the sheer forward falls toward the bow: {y_fwd_third} at L/3, {y_fwd_sixth} at L/6 and {y_fwd} at the
          perpendicular
        fix: *order
      bow_under_sheer:
        about: y_fwd
        when: y_fwd > 1000 * (depth_bow - depth) + 100 + 2 * L
        cause: >-
          sheer_forward_perpendicular {y_fwd} puts the deck at the bow above depth_bow {depth_bow}, with depth {depth}
        fix: Correct one of the three. Sheer is negative where the deck falls toward the bow.
      bow_above_forecastle:
        about: depth_bow
        when: y_fwd > 0 and depth_bow > D + y_fwd / 1000 + 1.25 * highest_side() + 0.5 + 0.01 * L
        cause: >-
          depth_bow {depth_bow} is well over the {D + y_fwd / 1000 + highest_side()} m that the depth, the sheer and the
          forecastle give
        fix: Measure to the deck at side, not to the bulwark, and list the forecastle if there is one.
      bow_area_too_large:
        about: A_bow
        when: A_bow > 1.5 * 0.15 * L * (depth_bow - draught + highest_side())
        cause: >-
          bow_projected_area {A_bow} does not fit on a bow that is {0.15 * L} m long and {depth_bow - draught} m high
        fix: Give the area of one side, above the summer waterline and within 0.15 L of the forward perpendicular.
      cover_longer_than_ship:
        about: E_total
        when: S <= 1.001 * L and sum(length over superstructures where enclosed) > 1.02 * L
        cause: >-
          the superstructures and trunks add up to {sum(length over superstructures where enclosed)} m, which is more
          than length_rule {L}
        fix: Give a trunk only the length that lies outside the superstructures.
    qualifications:
      bow_on_short_forecastle:
        when: >-
          any(kind == "forecastle" over superstructures)
          and sum(length over superstructures where enclosed and kind in ["forecastle", "full"]) < 0.07 * L
          and H_bow >= H_bow_req > 1000 * (D - draught) + y_fwd
        text: The bow height relies on a forecastle that is open or shorter than 0.07 L, and so may not count

  - for: superstructures
    doubts:
      several_tiers:
        about: height
        when: enclosed and kind in ["poop", "forecastle"] and height > 3 * h_std
        cause: height {height} is over three times the standard {h_std}, and earns a credit for sheer
        fix: Give the height of the lowest tier. A bare number is in m.
      listed_twice:
        about: length
        when: >-
          enclosed and kind in ["poop", "forecastle", "raised_quarterdeck", "full"]
          and count(superstructures where enclosed and kind == outer.kind) > 1
        cause: this {kind} of {length} is not the only one, and each is counted
        fix: List only the lowest tier, in one row.
      bridge_overlaps:
        about: length
        when: >-
          enclosed and kind == "bridge" and (x_start + length > 1.02 * L
          or count(superstructures where is_superstructure
          and min(x_start + length, outer.x_start + outer.length) - max(x_start, outer.x_start) > 0.02 * L) > 1)
        cause: the bridge from x_aft {x_aft}, of length {length}, overlaps another superstructure or passes the bow
        fix: List only the lowest tier, and measure x_aft from the aft perpendicular.
      full_but_short:
        about: kind
        when: enclosed and kind == "full" and length < 0.9 * L
        cause: kind full runs from end to end and counts as a forecastle, but its length is {length} out of {L}
        fix: Enter it as the poop, bridge or forecastle that it is.
      deckhouse:
        about: breadth_ratio
        when: is_superstructure and 0 < breadth_ratio < 0.75
        cause: breadth_ratio {breadth_ratio} is that of a deckhouse or a trunk, not of a {kind}
        fix: A superstructure reaches nearly from side to side. Leave a deckhouse out.
    qualifications:
      trunk_on_trust:
        when: enclosed and kind == "trunk"
        text: A trunk is taken to be efficient under regulation 36(1), which was not checked
