# Particulars and openings that the rest of the file contradicts. The margins of all the doubts are model-chosen.
sections:
  - for: vessel
    inputs:
      crew: {from: crew, optional: true}
      passengers: {from: passengers, optional: true}
      D_hull: {from: depth, unit: m, optional: true}
      T_loaded: {from: draught, unit: m, optional: true}
    doubts:
      fewer_than_aboard:
        about: CL
        when: CL < (crew ?? 0) + (passengers ?? 0)
        cause: crew_limit {CL} is less than the {(crew ?? 0) + (passengers ?? 0)} persons that crew and passengers give
        fix: Count everyone aboard in crew_limit.
      freeboard_against_draught:
        about: F_M
        when: F_M > 1.25 * (D_hull - T_loaded) + 0.1
        cause: freeboard_amidships {F_M} is well over depth {D_hull} less draught {T_loaded}
        fix: Give all three at maximum load, with the draught of the hull alone.
      overall_waterline_beam:
        about: B_WL
        when: hull_count > 1 and B_WL > 0.9 * B_H
        cause: beam_waterline {B_WL} leaves no gap between the hulls, in a beam_hull of {B_H}
        fix: For a multihull, add up the waterline beams of the hulls.
      enclosed_but_open:
        about: decking
        when: >
          decking == "fully_enclosed"
          and any(a_opening / 1e6 > 0.3 * L_H * B_H and (recess_type ?? "none") != "quick_draining" over openings)
        cause: decking is fully_enclosed, but an opening that does not drain quickly takes up much of the deck
        fix: Correct decking and the option, or give the opening's area in m^2 and its recess_type.
      token_sail:
        about: A_S
        when: 0 < A_S < 0.3
        cause: sail_area {A_S} is too small for any sail
        fix: Check its unit, or give 0 if there is no sail.
    qualifications:
      no_hull_hatch:
        when: not known(hull_hatch_height)
        text: No hull_hatch_height is given, so the hull is taken to have no opening window or hatch
      not_habitable:
        when: hull_count > 1 and not habitable
        text: The multihull is declared not habitable, so what happens when she capsizes is not checked

  - for: openings
    doubts:
      outside_hull:
        about: y_D
        when: y_D > 0 and abs(y) + y_D > 0.55 * B_H + 0.05
        cause: distance_from_side {y_D} and y {y} put the side outside a beam_hull of {B_H}
        fix: Measure y from the centreline, and distance_from_side from the nearer side.
      # Near the ends the hull may be narrow, or the nearest edge may be the transom.
      near_side_and_centreline:
        about: y
        when: hull_count == 1 and 0.4 * L_H <= x_B <= 0.8 * L_H and abs(y) + y_D < 0.25 * B_H
        cause: y {y} and distance_from_side {y_D} add up to far less than half of beam_hull {B_H}
        fix: Measure y from the centreline, to the point where water first enters.
      empty_recess:
        about: V_R
        when: recess_type == "non_draining" and V_R < 0.02 * max(1, (a_opening ?? 0) / 1e6)
        cause: recess_volume {V_R} is too small for a recess that holds water
        fix: Give the volume of water that the recess holds.
      recess_volume_unread:
        about: V_R
        when: recess_type == "none" and what_if(F_3, recess_type = "non_draining") > 1
        unused: true
        instead: {recess_type: '"non_draining"'}
        cause: no check reads recess_volume {V_R}, since recess_type is none
        fix: Give the recess_type, or leave the volume out.
      under_water:
        about: h_D
        when: swamped_load_exemption and h_D <= 0
        unused: true
        cause: at a height_above_waterline of {h_D} the opening is under water, which no exemption allows
        fix: Measure up from the loaded waterline.
      outboard_forward:
        about: at_outboard_mount
        when: at_outboard_mount and x_B < 0.5 * L_H
        cause: at_outboard_mount is claimed only {x_B} from the bow
        fix: Claim it only where the outboard is mounted, and measure distance_from_bow from the bow.
      no_outboard:
        about: at_outboard_mount
        when: at_outboard_mount and engine != "outboard"
        cause: at_outboard_mount is claimed, but engine_installation is {engine}
        fix: Correct one of the two.
