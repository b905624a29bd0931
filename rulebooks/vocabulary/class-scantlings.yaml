# Scantlings to the rules of classification societies.
vessel:
  length_scantling:
    type: number
    unit: m
    above: 0
    title: Scantling length
    description: From the stem to the rudder stock on the waterline, within 96 to 97 % of the waterline's length.
    usual: [{min: 0.5, max: 1.001, times: [length_overall, length_waterline], slips: [ft, mm]}]
  deadrise_at_lcg: {type: number, unit: deg, min: 0, max: 90, title: Deadrise at the centre of gravity}
  craft_service: {type: choice, choices: [high_speed, coastal, riverine], title: Service of a high-speed craft}
  design_wave_height: {type: number, unit: m, min: 0, title: Significant wave height for design}
  running_trim: {type: number, unit: deg, min: -90, max: 90, title: Running trim at maximum speed}
  vertical_acceleration:
    type: number
    min: 0
    title: Vertical acceleration from tests, in g
    description: The mean of the highest hundredth, at the centre of gravity.
  search_and_rescue: {type: flag, title: Is a search and rescue craft}
  material: {type: reference, refers_to: materials, title: Material of the hull girder and the bar keel}
  strength_deck_height:
    type: number
    unit: m
    above: 0
    title: Height of the strength deck
    description: Above the baseline, amidships at the side.
  keel_bar_thickness: {type: number, unit: mm, above: 0, title: Thickness of the bar keel as built}
  keel_bar_depth: {type: number, unit: mm, above: 0, title: Depth of the bar keel as built}
  sea_load_factor:
    type: number
    above: 0
    rule_specific: true
    title: Sea load factor
    description: From the chart of DNV 1983, 2.212, by speed. It is a pressure in N/mm^2, so 0.07 is 70 kPa.
    usual: [{max: 1, hint: "It is in N/mm^2: 70 kPa is 0.07."}]
  deck_load_factor:
    type: number
    above: 0
    rule_specific: true
    title: Deck load factor
    description: From DNV 1983, 2.217. It is a pressure in N/mm^2, so 0.04 is 40 kPa.
    usual: [{max: 1, hint: "It is in N/mm^2: 40 kPa is 0.04."}]
  scantling_service_factor:
    type: number
    above: 0
    rule_specific: true
    title: Service factor on scantlings
    description: The multiplier of DNV 1983 for a vessel that is not a fishing vessel.
materials:
  fibre_mass_per_thickness: {type: number, unit: kg/m^2/mm, above: 0, title: Glass in each millimetre of laminate}
panels:
  short_side_centres:
    type: number
    unit: mm
    above: 0
    title: Short side between stiffener centrelines
    usual: &any_span [{min: 25, max: 50000, slips: [m, in]}]
  long_side_centres:
    type: number
    unit: mm
    above: 0
    title: Long side between stiffener centrelines
    usual: *any_span
  exposed_to_sea: {type: flag, title: Superstructure plating exposed to the sea}
  stiffener_width_factor:
    type: number
    above: 0
    max: 1
    rule_specific: true
    title: Reduction for wide stiffeners
    description: DNV 1983 allows one where stiffeners are wider than 0.1 of their spacing.
  location: &location
    type: choice
    choices: [weather, enclosed, house_deck, accommodation, store, front, side, top]
    title: Which deck, or which face of a superstructure
    description: >
      A deck is weather (the exposed freeboard deck), enclosed (the freeboard deck inside a house, or an inner deck of
      the hull girder), house_deck (exposed, on a superstructure or house), accommodation, or store (also a machinery
      space). A superstructure's face is front, side (also the aft end) or top.
  local_deadrise: &local_deadrise
    type: number
    unit: deg
    min: 0
    max: 180
    title: Slope of the shell from the horizontal, in the section
  flare_angle: &flare {type: number, unit: deg, min: -90, max: 90, title: Flare of the side from the vertical}
  entry_angle: &entry {type: number, unit: deg, min: 0, max: 90, title: Angle of the waterline to the centreline}
  head: &head
    type: number
    unit: m
    min: 0
    title: Design head
    description: >
      From the lower edge of a panel, or the middle of a stiffener. On a bulkhead, up to the bulkhead deck at the
      centreline. In a tank, 2/3 of the way to the overflow or to the weather deck, whichever is higher. For a store,
      the height of the space.
  liquid_depth: &liquid_depth
    type: number
    unit: m
    min: 0
    title: Depth below the top of the tank
    description: Of the lower edge of a panel, or the middle of a stiffener.
  specific_weight: &specific_weight {type: number, unit: kN/m^3, min: 0, title: Specific weight of the liquid or stores}
  deck_load: &deck_load {type: number, unit: kPa, min: 0, title: Static load of cargo or equipment}
  design_area_factor: &area_factor
    type: number
    min: 0
    rule_specific: true
    title: Design area factor read from the rule's figure
  pressure_kind: &pressure_kind
    type: choice
    choices: [slamming, sea]
    title: What a given design pressure on the shell is
  design_stress: &design_stress
    type: number
    unit: MPa
    above: 0
    rule_specific: true
    title: Design stress worked out elsewhere
stiffeners:
  girder: {type: flag, title: Is a girder or stringer, description: A longitudinal primary member.}
  bilge_radius: {type: number, unit: mm, min: 0, title: Radius of the bilge that the member runs into}
  panel: {type: reference, refers_to: panels, title: Panel whose correction factor the stiffener takes}
  location: *location
  local_deadrise: *local_deadrise
  flare_angle: *flare
  entry_angle: *entry
  head: *head
  liquid_depth: *liquid_depth
  specific_weight: *specific_weight
  deck_load: *deck_load
  design_area_factor: *area_factor
  pressure_kind: *pressure_kind
  design_stress: *design_stress
section_members:
  _table: {title: Members of the midship section}
  section_area:
    type: number
    unit: cm^2
    above: 0
    title: Area of one member
    description: Only continuous longitudinal members count.
  z: {type: number, unit: m, title: Centroid above the baseline}
  count:
    type: integer
    min: 0
    title: Number of such members
    description: 2 for port and starboard, and 1 on the centreline, so that the rows make the whole section.
  vertical_extent:
    type: number
    unit: m
    min: 0
    title: Height from the member's lowest to its highest point
    description: Leaving it out errs on the safe side, by several per cent for side plating.
