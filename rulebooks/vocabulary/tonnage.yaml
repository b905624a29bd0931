# Names that the tonnage rules read. Tonnages are pure numbers: they measure volume, never mass.
vessel:
  declared_gross_tonnage:
    type: number
    min: 0
    title: Gross tonnage (GT) as certified, registered or claimed
    description: A pure number. It is not register tonnage, and not a mass.
    usual:
      - &any_tonnage {max: 600000}
      - &tonnage_for_length
        max: 0.15
        times: &length [length_overall, length_hull, length_waterline, length_pp, length_rule, length_tonnage_deck]
        power: 3
  declared_net_tonnage:
    type: number
    min: 0
    title: "Net tonnage (NT) as certified, registered or claimed"
    usual: [*any_tonnage, *tonnage_for_length]
  declared_gross_register_tonnage:
    type: number
    min: 0
    title: Gross register tonnage (GRT) as certified, registered or claimed
    description: A pure number of register tons, each of about 2.83 m^3.
    usual: [*any_tonnage, *tonnage_for_length]
  declared_net_register_tonnage:
    type: number
    min: 0
    title: Net register tonnage (NRT) as certified, registered or claimed
    usual:
      - *any_tonnage
      - *tonnage_for_length
      - {max: 1, times: [declared_gross_register_tonnage], hint: "Were the gross and the net swapped?"}
  cabin_passengers:
    type: integer
    min: 0
    title: Passengers in cabins of at most 8 berths
    description: They are counted in `passengers` too.
    usual: [{max: 10000}, {max: 1, times: [passengers], hint: Count them in passengers too.}]
  tonnage_dimensions:
    type: choice
    choices: [london, oslo]
    title: Convention by which the breadth and depth were measured
    description: >
      London means that the dimensions of the 1969 Tonnage Convention are known. Oslo is for a vessel that existed
      on 1 January 1995 and has only those of its older certificate. It is not for the flags of Spain, Greece and
      Italy, which had no Oslo dimensions.
  beam_register:
    type: number
    unit: m
    above: 0
    title: Breadth on the Oslo Convention certificate
    usual: [&any_beam {min: 0.2, max: 130, slips: [mm, cm]}, {min: 0.05, max: 0.8, times: *length, slips: [mm, cm, ft]}]
  depth_register:
    type: number
    unit: m
    above: 0
    title: Tonnage depth on the Oslo Convention certificate
    usual:
      - &any_depth {min: 0.1, max: 60, slips: [mm, cm]}
      - &depth_for_length {min: 0.01, max: 0.5, times: *length, slips: [mm, cm, ft]}
  year_built: {type: integer, min: 0, title: Year of build, usual: [{min: 1800, max: 2100, hint: Give four digits.}]}
  length_tonnage_deck:
    type: number
    unit: m
    above: 0
    title: Length of the tonnage deck
    description: From inside the stem to inside the stern framing.
    usual:
      - &any_length {min: 1, max: 500, slips: [mm, cm]}
      - {min: 0.5, max: 1.4, times: *length, slips: [ft], hint: Check which length is which.}
  towing_vessel: {type: flag, title: Used only as a tug or towboat}
  depth_overall:
    type: number
    unit: m
    above: 0
    title: Overall depth of the hull amidships
    description: >
      From the top edge of the skin at the side to the outside of the bottom skin. It leaves out the keel unless
      `depth_includes_keel` is true. It is not the draught.
    usual:
      - *any_depth
      - *depth_for_length
      - {max: 1.5, times: [beam_hull, beam], slips: [ft], hint: "Check the depth and the beam, and their units."}
      - {min: 0.8, times: [depth], hint: "Give the depth of the hull, not the draught."}
  depth_includes_keel:
    type: flag
    title: The overall depth includes the keel
    description: For a sailing hull whose keel is faired in, and whose `depth_overall` runs to the keel's bottom.
  hull_shape:
    type: choice
    choices: [ship, barge]
    title: Shape of the hull
    description: A barge is close to a rectangular box.
  deck_structure_length:
    type: number
    unit: m
    min: 0
    title: Average length of the principal deck structure
    description: Give its length, breadth and height, or none of them if there is no such structure.
    usual: [{max: 500, slips: [mm, cm]}, {max: 1.2, times: *length, slips: [ft]}]
  deck_structure_breadth:
    type: number
    unit: m
    min: 0
    title: Average breadth of the principal deck structure
    usual:
      - {max: 130, slips: [mm, cm]}
      - {max: 1, times: *length, slips: [ft]}
      - {max: 1.5, times: [beam_hull, beam], slips: [ft]}
  deck_structure_height:
    type: number
    unit: m
    min: 0
    title: Average height of the principal deck structure
    usual: [{max: 70, slips: [mm, cm]}, {max: 0.6, times: *length, slips: [ft]}]
spaces:
  use:
    type: choice
    choices: [cargo, machinery, crew, service, other]
    title: Use of the space
    description: >
      Machinery is the propelling machinery, without fuel tanks. Service is steering, navigation, stores and
      ballast. Fuel, ballast and stores are never cargo. Rows must not overlap.
  excluded:
    type: flag
    title: Left out of the 1969 Convention's tonnage
    description: An excluded space of regulation 2(5), or one open to the sea.
  clear_volume:
    type: number
    unit: m^3
    min: 0
    title: Clear volume
    description: Inside frames and linings, and above floors or double bottom.
    usual:
      - {min: 0.01, max: 2000000, slips: [L]}
      - {max: 0.4, times: [vessel.length_tonnage_deck, vessel.length_overall], power: 3, slips: [L, ft^3]}
  above_deck: {type: flag, title: "Above the tonnage deck, and so not within the tonnage sections"}
  exempt:
    type: flag
    title: Left out of register tonnage
    description: Such a space is neither added nor deducted, and needs no clear volume.
tonnage_sections:
  _table: {title: Tonnage sections}
  area:
    type: number
    unit: m^2
    min: 0
    title: Clear area of the whole section
    description: >
      Leave it empty to have it worked out from `tonnage_breadths`. List the sections in order along the ship,
      equally spaced, with the first and last at the ends of the tonnage deck.
    usual: [{max: 3000, slips: [cm^2]}, {max: 0.15, times: [vessel.length_tonnage_deck], power: 2, slips: [ft^2, cm^2]}]
  clear_depth:
    type: number
    unit: m
    min: 0
    title: Clear depth of the section
    description: >
      On the centreline, from under the deck to the floors, less a third of the camber and less the ceiling
      (80 mm at most).
    usual: [{max: 60, slips: [mm, cm]}, {max: 0.4, times: [vessel.length_tonnage_deck], slips: [ft, cm, mm]}]
tonnage_breadths:
  _table: {title: Breadths of the tonnage sections}
  tonnage_section:
    type: reference
    refers_to: tonnage_sections
    required: true
    title: Section that the breadth belongs to
  clear_breadth:
    type: number
    unit: m
    min: 0
    title: Clear breadth
    description: >
      The full breadth, not the half, inside frames and linings. List a section's breadths in order, equally spaced
      from the top to the bottom of its clear depth: 5 are usual where the midship depth is under 5 m, else 7.
    usual:
      - {max: 130, slips: [mm, cm]}
      - {max: 0.7, times: [vessel.length_tonnage_deck], slips: [ft, cm, mm]}
      - {max: 1.1, times: [vessel.beam_hull, vessel.beam], slips: [ft]}
hulls:
  _table: {title: Hulls of a multihull}
  length_hull:
    type: number
    unit: m
    above: 0
    title: Length of this hull
    usual: [*any_length, {min: 0.1, max: 1.001, times: [vessel.length_overall, vessel.length_hull], slips: [ft]}]
  beam_hull:
    type: number
    unit: m
    above: 0
    title: Greatest beam of this hull
    usual: [{min: 0.1, max: 60, slips: [mm, cm]}, {min: 0.015, max: 0.6, times: [length_hull], slips: [mm, cm, in, ft]}]
  depth_overall:
    type: number
    unit: m
    above: 0
    title: Overall depth of this hull amidships
    usual: [*any_depth, {min: 0.01, max: 0.5, times: [length_hull], slips: [mm, cm, in, ft]}]
