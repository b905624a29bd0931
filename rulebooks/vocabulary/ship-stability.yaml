# What the intact stability criteria for ships ask for, beyond the loading conditions themselves.
vessel:
  stability_criteria:
    type: choice
    choices: [general, wide_beam, containership, offshore_supply, pontoon]
    title: Set of stability criteria
    description: >
      Any but general needs the Administration's consent. Wide beam is for a beam of 2.5 depths or more, and pontoon
      for an unmanned, unpropelled craft with deck cargo only. Passenger ships and fishing vessels can take only general
      or wide beam.
  voluntary_stability_criteria:
    type: flag
    title: Apply the IS Code although it does not cover this size or type
  bilge_form: {type: choice, choices: [round, sharp], title: Form of the bilge}
  bilge_keel_area:
    type: number
    unit: m^2
    min: 0
    title: Area of the bilge keels
    description: Both bilge keels together, plus the side area of a bar keel.
  wind_pressure: {type: number, unit: Pa, min: 0, title: Wind pressure approved for restricted service}
  passenger_mass: {type: number, unit: kg, min: 0, title: Mass of one passenger}
  crowding_lever:
    type: number
    unit: m
    min: 0
    title: Lever of the crowded passengers
    description: From the centreline to the centre of all passengers, crowded to one side.
  complete_superstructure: {type: flag, title: Fishing vessel with a complete superstructure}
  approved_minimum_gm:
    type: number
    unit: m
    min: 0
    title: Lower GM that the Administration has accepted for a fishing vessel
  hatch_coaming_height:
    type: number
    unit: m
    min: 0
    title: Mean height of the hatch coamings amidships
    description: Of the coamings within a quarter of the length from amidships. Give 0 if there are none.
    usual: [{max: 5, slips: [mm, cm]}]
  hatch_coaming_width:
    type: number
    unit: m
    min: 0
    title: Mean width of the hatch coamings amidships
    description: Of the coamings within a quarter of the length from amidships.
  hatch_coaming_length:
    type: number
    unit: m
    min: 0
    title: Total length of the hatch coamings amidships
    description: Only what lies within a quarter of the length from amidships.
conditions:
  windage_height:
    type: number
    unit: m
    min: 0
    title: Centre of the windage area above the waterline
    description: The windage lever is longer by half the draught. One of the two is enough.
  deck_edge_angle: {type: number, unit: deg, min: 0, max: 180, title: Heel at which the deck edge immerses}
  block_coefficient: {type: number, above: 0, max: 1, title: Block coefficient in this condition, aliases: [Cb]}
  waterplane_coefficient: {type: number, above: 0, max: 1, title: Waterplane coefficient in this condition}
  beam_half_draught: {type: number, unit: m, above: 0, title: Waterline breadth at half the mean draught}
  crowding_moment: {type: number, unit: t*m, min: 0, title: Heeling moment of the passengers crowded to one side}
  survives_flooding:
    type: flag
    title: Shown not to sink when water enters at the flooding angle
    description: The levers beyond that angle must then leave the flooded space out.
  timber_deck_cargo:
    type: flag
    title: Carries a timber deck cargo
    description: Stowed over the full breadth between the superstructures, and secured.
