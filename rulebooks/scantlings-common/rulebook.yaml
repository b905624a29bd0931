format: 1
id: scantlings-common
kind: part
title: Doubts and qualifications that every scantling rulebook shares
summary: >
  Elements outside the hull, plating too thick for its material, and main zones with no panel. The margins are
  model-chosen. Sides and spans longer than the hull are caught by the vocabulary's usual ranges.
functions:
  has_panel:
    title: Some panel lies in this zone
    arguments: [wanted]
    formula: any(known(zone) and zone == wanted over panels)
  lacks_panel:
    title: The craft has this zone, and no panel of it is listed
    arguments: [wanted]
    formula: not has_panel(wanted) and not (wanted == "deck" and known(decking) and decking == "open")

sections:
  - for: vessel
    inputs:
      length_overall: {from: length_overall, unit: m, optional: true}
      length_hull: {from: length_hull, unit: m, optional: true}
      length_waterline: {from: length_waterline, unit: m, optional: true}
      decking: {from: decking, optional: true}
      speed: {from: speed, unit: kn}
      propulsion: {from: propulsion, optional: true}
    doubts:
      # Not a usual range: 0 is right for a craft with no engine, under rules that take no load from speed.
      no_speed:
        about: speed
        when: speed < 1 and not (known(propulsion) and propulsion == "sail")
        cause: speed {speed} leaves out the loads that come from speed
        fix: Give the top speed. For a craft with no engine, give the towing speed.
    qualifications:
      zones_without_panels:
        when: count(panels) > 0 and (lacks_panel("bottom") or lacks_panel("side") or lacks_panel("deck"))
        text: >
          No panel is listed, so no plating is checked, in these zones:
          {("bottom, side and deck" if lacks_panel("deck") else "bottom and side")
           if lacks_panel("bottom") and lacks_panel("side")
           else ("bottom and deck" if lacks_panel("deck") else "bottom") if lacks_panel("bottom")
           else ("side and deck" if lacks_panel("deck") else "side") if lacks_panel("side")
           else "deck"}

  - for: materials
    inputs:
      kind: {from: kind}

  - for: [panels, stiffeners]
    inputs:
      zone: {from: zone}
      x: {from: x, unit: m}
    doubts:
      # All of the overhang may be aft, or all of it forward. The 2 % allows for a rake or a rounded length.
      aft_of_hull:
        about: x
        when: x < 0 and x < length_waterline - 1.02 * (length_hull ?? length_overall)
        cause: >
          x {x} lies aft of the hull, which is only {(length_hull ?? length_overall) - length_waterline} m longer than
          its waterline of {length_waterline}
        fix: Measure x forward from the aft end of the waterline, not from amidships.
      forward_of_hull:
        about: x
        when: x > 1.02 * (length_hull ?? length_overall)
        cause: x {x} lies forward of the hull, which is {length_hull ?? length_overall} m long
        fix: Measure x in m, forward from the aft end of the waterline.

  - for: panels
    inputs:
      material: {from: material}
      short_side: {from: short_side, unit: mm}
      thickness: {from: thickness, unit: mm}
    doubts:
      too_thick:
        about: thickness
        when: >
          known(thickness) and thickness > 20 and zone not in ["keel", "stem", "transom"]
          and (thickness > 12 + 1 * (length_hull ?? length_overall ?? length_waterline)
               if material.kind in ["steel", "aluminium"]
               else material.kind == "frp" and thickness > 20 + 3 * (length_hull ?? length_overall ?? length_waterline))
        cause: >
          thickness {thickness} is implausibly large for solid {material.kind} on a craft of
          {length_hull ?? length_overall ?? length_waterline} m
        fix: Check its decimal mark, and the kind of its material.
      # A few narrow strips are normal. A hull that has nothing else was measured in another unit.
      all_panels_narrow:
        about: short_side
        when: known(short_side) and short_side < 100 and max(short_side over panels where known(short_side)) < 100
        cause: short_side {short_side} is very small, and no panel of the craft is as much as 100 mm wide
        fix: Were the sides given in cm or inches? A bare number is in mm.
