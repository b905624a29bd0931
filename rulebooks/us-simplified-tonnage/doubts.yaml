# The thresholds are model-chosen.
sections:
  - for: vessel
    inputs:
      hull_count: {from: hull_count, optional: true}
      power: {from: power, unit: kW, optional: true}
    doubts:
      structure_without_length:
        about: structure_length
        when: has_structure and structure_length < 0.5
        cause: deck_structure_length is {structure_length}, so the deck structure counts for nothing
        fix: &all_three Give all three of its dimensions, or none if there is no structure.
      structure_without_breadth:
        about: structure_breadth
        when: has_structure and structure_breadth < 0.5
        cause: deck_structure_breadth is {structure_breadth}, so the deck structure counts for nothing
        fix: *all_three
      structure_without_height:
        about: structure_height
        when: has_structure and structure_height < 0.5
        cause: deck_structure_height is {structure_height}, so the deck structure counts for nothing
        fix: *all_three
      as_wide_as_long:
        about: breadth
        when: breadth > 0.75 * length and hull_shape == "ship" and not (known(hull_count) and hull_count > 1)
        cause: beam_hull {breadth} is too wide for one ship-shaped hull of {length}
        fix: Check both figures and their units. Give hull_count for a multihull, or hull_shape for a barge.
      hulls_left_out:
        about: T_hulls
        when: count(hulls) > 0 and (count(hulls) != hull_count if known(hull_count) else count(hulls) == 1)
        cause: the tonnage is the sum over the {count(hulls)} listed under hulls, which is not the number of her hulls
        fix: List each hull of a multihull, and give their number as hull_count. A monohull needs no such table.
      power_without_engine:
        about: engine
        when: known(power) and power > 0 and engine == "none"
        cause: engine_installation is none, but power is {power}
        fix: Give inboard or outboard, or leave out a power that does not drive the vessel.
      sail_with_motor_power:
        about: propulsion
        when: known(power) and propulsion == "sail" and power > 0.15 * length^2
        cause: propulsion is sail, which lowers the tonnage, but {power} on {length} is the power of a motor boat
        fix: Give sail only for a hull that is designed for sailing.
    qualifications:
      no_deck_structure:
        when: not (known(structure_length) or known(structure_breadth) or known(structure_height))
        text: No deck structure is given. One with as much volume as the hull would count in full
      multihull_as_one_hull:
        when: known(hull_count) and hull_count > 1 and count(hulls) == 0
        text: A multihull is measured as one hull, which is right only if her bridge deck is buoyant
