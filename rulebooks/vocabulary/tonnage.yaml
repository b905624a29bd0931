# Names that the tonnage rules read. Tonnages are pure numbers: they measure volume, never mass.
vessel:
  declared_gross_tonnage:
    type: number
    min: 0
    title: Gross tonnage (GT) as certified, registered or claimed
    description: A pure number. It is not register tonnage, and not a mass.
  declared_net_tonnage: {type: number, min: 0, title: "Net tonnage (NT) as certified, registered or claimed"}
  declared_gross_register_tonnage:
    type: number
    min: 0
    title: Gross register tonnage (GRT) as certified, registered or claimed
    description: A pure number of register tons, each of about 2.83 m^3.
  declared_net_register_tonnage:
    type: number
    min: 0
    title: Net register tonnage (NRT) as certified, registered or claimed
  cabin_passengers:
    type: integer
    min: 0
    title: Passengers in cabins of at most 8 berths
    description: They are counted in `passengers` too.
  tonnage_dimensions:
    type: choice
    choices: [london, oslo]
    title: Convention by which the breadth and depth were measured
    description: >
      London means that the dimensions of the 1969 Tonnage Convention are known. Oslo is for a vessel that existed
      on 1 January 1995 and has only those of its older certificate. It is not for the flags of Spain, Greece and
      Italy, which had no Oslo dimensions.
  beam_register: {type: number, unit: m, above: 0, title: Breadth on the Oslo Convention certificate}
  depth_register: {type: number, unit: m, above: 0, title: Tonnage depth on the Oslo Convention certificate}
  year_built: {type: integer, min: 0, title: Year of build, usual: [{min: 1800, max: 2100, hint: Give four digits.}]}
  length_tonnage_deck:
    type: number
    unit: m
    above: 0
    title: Length of the tonnage deck
    description: From inside the stem to inside the stern framing.
  towing_vessel: {type: flag, title: Used only as a tug or towboat}
  depth_overall:
    type: number
    unit: m
    above: 0
    title: Overall depth of the hull amidships
    description: >
      From the top edge of the skin at the side to the outside of the bottom skin. It leaves out the keel unless
      `depth_includes_keel` is true. It is not the draught.
  depth_includes_keel:
    type: flag
    title: The overall depth includes the keel
    description: For a sailing hull whose keel is faired in, and whose `depth_overall` runs to the keel's bottom.
  hull_shape:
    type: choice
    choices: [ship, barge]
    title: Shape of the hull
    description: A barge is close to a rectangular box.
  deck_structure_length: {type: number, unit: m, min: 0, title: Average length of the principal deck structure}
  deck_structure_breadth: {type: number, unit: m, min: 0, title: Average breadth of the principal deck structure}
  deck_structure_height: {type: number, unit: m, min: 0, title: Average height of the principal deck structure}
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
  clear_depth:
    type: number
    unit: m
    min: 0
    title: Clear depth of the section
    description: >
      On the centreline, from under the deck to the floors, less a third of the camber and less the ceiling
      (80 mm at most).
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
hulls:
  _table: {title: Hulls of a multihull}
  length_hull: {type: number, unit: m, above: 0, title: Length of this hull}
  beam_hull: {type: number, unit: m, above: 0, title: Greatest beam of this hull}
  depth_overall: {type: number, unit: m, above: 0, title: Overall depth of this hull amidships}
