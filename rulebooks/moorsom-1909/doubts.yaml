# The thresholds are model-chosen.
sections:
  - for: tonnage_sections
    doubts:
      area_under_breadths:
        about: A_given
        when: >
          known(A_given) and suits_simpson(count(tonnage_breadths))
          and A_given < 0.98 * clear_depth / (count(tonnage_breadths) - 1)
          * simpson(clear_breadth over tonnage_breadths)
        cause: >
          area {A_given} is less than the
          {clear_depth / (count(tonnage_breadths) - 1) * simpson(clear_breadth over tonnage_breadths)} m^2 that the
          section's depth and breadths give
        fix: Correct it, or leave it out so that it is computed.
      empty_breadth:
        about: A
        when: >
          n_breadths > 0 and max(clear_breadth over tonnage_breadths) > 0.5
          and count(tonnage_breadths where clear_breadth < 0.02)
          > (1 if last(clear_breadth over tonnage_breadths) < 0.02 else 0)
        cause: a clear_breadth above the bottom of the section is next to nothing
        fix: List the breadths in m, from the top down. Only the last can be 0.

  - for: spaces
    inputs:
      use_given: {from: use, optional: true}
    qualifications:
      space_without_use:
        when: not exempt and not known(use_given)
        text: A space with no use is not deducted
      exempt_space:
        when: exempt
        text: Spaces are exempted as the file says, with no test of the regulation

  - for: vessel
    inputs:
      B: {from: beam, unit: m, optional: true}
      ship_type: {from: ship_type, optional: true}
    doubts:
      empty_section:
        about: V_under
        when: >
          count(tonnage_sections where A < 0.0001 * L^2)
          > (1 if first(A over tonnage_sections) < 0.0001 * L^2 else 0)
          + (1 if last(A over tonnage_sections) < 0.0001 * L^2 else 0)
        cause: a section between the ends has next to no area, beside a tonnage deck of {L}
        fix: List the sections in order along the ship, in m^2. Only the first and the last can be 0.
      half_breadths:
        about: V_under
        when: >
          known(B) and max(A over tonnage_sections where n_breadths > 0) == max(A over tonnage_sections)
          and max(clear_breadth over tonnage_breadths) < 0.6 * B
        cause: the greatest clear_breadth is {max(clear_breadth over tonnage_breadths)} m, beside beam {B}
        fix: Give full breadths, not half-breadths.
      spaces_beyond_hull:
        about: V_under
        when: sum(clear_volume over spaces where not exempt and not above_deck) > 1.05 * V_under
        cause: >
          the spaces under the tonnage deck hold {sum(clear_volume over spaces where not exempt and not above_deck)}
          m^3, but the sections give only {V_under}
        fix: Check the volumes and the sections, and mark each space on deck as above_deck.
      tug_with_other_work:
        about: towing_vessel
        when: >
          towing_vessel
          and (any(use == "cargo" over spaces) or ship_type in ["fishing", "passenger", "recreational"])
        cause: towing_vessel lifts the cap on the machinery allowance, but her ship_type or a cargo space denies it
        fix: Give true only for a vessel that does nothing but tow.
    qualifications:
      nothing_above_deck:
        when: count(spaces where above_deck) == 0
        text: No space above the tonnage deck is listed, so the gross tonnage is that of the hull alone
