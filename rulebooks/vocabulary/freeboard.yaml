# Names that the freeboard and load line rules read.
# The `usual` ranges are model-chosen, and meant to be wide enough for any real craft.
vessel:
  deck_thickness:
    type: number
    unit: mm
    min: 0
    title: Thickness of the freeboard deck at side
    usual:
      - {max: 150, hint: &plating "Give the plating and any sheathing, without the beams."}
      - {max: 60, times: [depth], hint: *plating}
  freeboard_type:
    type: choice
    choices: [A, B, B-60, B-100]
    title: Type of ship for freeboard
    description: Type A carries only liquid cargo in bulk. B-60 and B-100 are type B with a reduced freeboard.
  load_line_edition:
    type: choice
    choices: [amended, original]
    title: Edition of the Load Line Convention
    description: >
      Amended is the 1988 Protocol as revised by MSC.143(77), for keels laid from 2005 (that date is unverified).
  voluntary_load_line: {type: flag, title: Apply the Load Line Convention as guidance to a craft that is exempt}
  portable_hatch_covers: {type: flag, title: Hatches in position 1 are closed by boards and tarpaulins}
  tanker: {type: flag, title: "An oil or chemical tanker, or a gas carrier"}
  block_coefficient_load_line:
    type: number
    above: 0
    title: Block coefficient for the load line
    description: At 85 % of the least moulded depth, on the load line length. It is not the design block coefficient.
    usual: [{min: 0.15, max: 1.1, hint: &fraction "Give a fraction, such as 0.75."}]
  waterplane_coefficient_forward:
    type: number
    above: 0
    max: 1.5  # over 1 where the hull overhangs the load line length; a percentage would void the bow height
    title: Waterplane coefficient of the forward half
    description: The waterplane area forward of L/2, at 85 % of the least moulded depth, over B * L / 2.
    usual: [{min: 0.25, max: 1.1, hint: *fraction}]
  sheer_aft_perpendicular:
    <<: &sheer
      type: number
      unit: m
      description: The rise of the deck at side above its height amidships.
    title: Sheer at the aft perpendicular
    usual: &at_an_end
      - min: -0.15
        max: 0.2
        times: &length [length_rule, length_overall]
        slips: [mm, cm]
        hint: &rise Sheer is measured from the height of the deck amidships.
      - &any_sheer {min: -15, max: 15, slips: [mm, cm]}
  sheer_aft_sixth:
    <<: *sheer
    title: Sheer L/6 from the aft perpendicular
    usual: &at_a_sixth [{min: -0.12, max: 0.12, times: *length, slips: [mm, cm], hint: *rise}, *any_sheer]
  sheer_aft_third:
    <<: *sheer
    title: Sheer L/3 from the aft perpendicular
    usual: &at_a_third [{min: -0.1, max: 0.05, times: *length, slips: [mm, cm], hint: *rise}, *any_sheer]
  sheer_forward_third: {<<: *sheer, title: Sheer L/3 from the forward perpendicular, usual: *at_a_third}
  sheer_forward_sixth: {<<: *sheer, title: Sheer L/6 from the forward perpendicular, usual: *at_a_sixth}
  sheer_forward_perpendicular: {<<: *sheer, title: Sheer at the forward perpendicular, usual: *at_an_end}
  depth_bow:
    type: number
    unit: m
    above: 0
    title: Depth at the bow
    description: >
      From the baseline to the top of the exposed deck at side, at the forward perpendicular. That is the forecastle
      deck if the forecastle qualifies under regulation 39(2) of the Load Line Convention.
    usual:
      - &within_length {max: 0.5, times: *length, slips: [mm, cm, ft]}
      - {max: 3.2, times: [depth], slips: [ft]}
      - &any_height {max: 60, slips: [mm, cm]}
  bow_projected_area:
    type: number
    unit: m^2
    min: 0
    title: Side area of the bow above the summer waterline
    description: Hull and enclosed superstructure, within 0.15 L abaft the forward perpendicular.
    usual:
      - {max: 0.06, times: *length, power: 2, slips: [ft^2, cm^2]}
      - {max: 4000, slips: [cm^2]}
  displacement_summer:
    type: number
    unit: t
    above: 0
    title: Displacement in salt water at the deepest summer draught allowed
    usual: [{min: 0.0001, max: 0.15, times: *length, power: 3, slips: [kg]}]
  immersion_summer:
    type: number
    unit: t/cm
    above: 0
    title: Tonnes per centimetre immersion in salt water at the deepest summer draught allowed
    usual: [{min: 0.0001, max: 0.01, times: *length, power: 2, hint: It is in tonnes for each centimetre.}]
  complete_decks: {type: integer, min: 0, title: Number of complete decks, usual: [{max: 20}]}
  least_freeboard:
    type: number
    unit: m
    title: Least freeboard anywhere along the length
    description: >
      From the deepest service waterline to the deck at side: the lower deck of two, or the gunwale of an open or
      partly decked boat. Depth less draught amidships overstates it in a trimmed vessel.
    usual:
      - {min: -0.3, max: 0.3, times: *length, slips: [mm, cm, in]}
      - {max: 1.5, times: [depth], slips: [cm, in, ft]}
      - *any_height
  deepest_draught_forward:
    type: number
    unit: m
    min: 0
    title: Deepest draught at the forward perpendicular
    description: At the deepest draught, with the least trim by the stern.
    usual:
      - {min: 0.02, hint: &baseline "It is measured from the baseline, as depth_bow is. If it is not known, leave it out."}
      - {min: 0.1, times: [draught], hint: *baseline}
      - *within_length
      - *any_height
  bow_bulwark_height:
    type: number
    unit: m
    min: 0
    title: Height of the bulwark at the stem
    usual:
      - {max: 0.25, times: *length, slips: [mm, cm, in]}
      - {max: 6, slips: [mm, cm, in]}
  bow_bulwark_length:
    type: number
    unit: m
    min: 0
    title: Length of the bow bulwark abaft the forward perpendicular
    usual:
      - {max: 1.5, times: *length, slips: [mm, cm]}
      - &any_length {max: 500, slips: [mm, cm]}
  boom_trawler: {type: flag, title: Trawls from booms (tangones)}
superstructures:
  _table: {title: Superstructures and trunks}
  kind:
    type: choice
    choices: [forecastle, bridge, poop, raised_quarterdeck, full, trunk]
    title: Kind of superstructure
    description: >
      Full runs from end to end. List a trunk only if it is efficient under regulation 36(1) of the Load Line
      Convention. Rows must not overlap, and no rows mean a flush deck.
  length:
    type: number
    unit: m
    min: 0
    title: Mean length within the load line length
    usual:
      - {max: 1.001, times: &vessel_length [vessel.length_rule, vessel.length_overall], slips: [mm, cm, ft]}
      - *any_length
  height:
    type: number
    unit: m
    min: 0
    title: Least height at side
    usual:
      - {max: 30, slips: [mm, cm]}
      - {max: 0.6, times: *vessel_length, slips: [ft]}
  breadth_ratio:
    type: number
    min: 0
    max: 1
    title: Breadth over the ship's breadth
    description: Over the ship's breadth at that place; for a trunk, over the moulded beam.
  enclosed:
    type: flag
    title: Enclosed
    description: As regulation 3(10)(b) of the Load Line Convention defines it.
  x_aft:
    type: number
    unit: m
    title: Aft end of a bridge forward of the aft perpendicular
    usual:
      - {min: -0.05, max: 1.001, times: *vessel_length, slips: [mm, cm, ft], hint: It is not measured from amidships.}
      - *any_length
