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
    usual:
      - max: 0.08
        times: &length
          [vessel.length_overall, vessel.length_hull, vessel.length_waterline, vessel.length_pp, vessel.length_rule]
        power: 2
        slips: [ft^2, cm^2]
      - {max: 2000, slips: [cm^2]}
  wind_pressure:
    type: number
    unit: Pa
    min: 0
    title: Wind pressure approved for restricted service
    usual: [{min: 100, max: 5000, slips: [kPa], hint: "Give it in Pa, or leave it empty for the pressure of the rule."}]
  passenger_mass:
    type: number
    unit: kg
    min: 0
    title: Mass of one passenger
    usual: [{min: 30, max: 250, slips: [t]}]
  crowding_lever:
    type: number
    unit: m
    min: 0
    title: Lever of the crowded passengers
    description: From the centreline to the centre of all passengers, crowded to one side.
    usual:
      - min: 0.05
        max: 0.6
        times: &beam [vessel.beam, vessel.beam_hull]
        slips: [mm, cm, ft]
        hint: &no_crowding With too small a figure crowding has no effect. Leave it empty if it is not known yet.
      - {min: 0.1, max: 40, slips: [mm, cm], hint: *no_crowding}
  complete_superstructure: {type: flag, title: Fishing vessel with a complete superstructure}
  approved_minimum_gm:
    type: number
    unit: m
    min: 0
    title: Lower GM that the Administration has accepted for a fishing vessel
    usual: [{min: 0.05, max: 2, slips: [cm, mm], hint: Leave it empty if none was accepted.}]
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
    usual: [{max: 1, times: *beam, slips: [mm, cm, ft]}, {max: 80, slips: [mm, cm]}]
  hatch_coaming_length:
    type: number
    unit: m
    min: 0
    title: Total length of the hatch coamings amidships
    description: Only what lies within a quarter of the length from amidships.
    usual:
      - {max: 0.52, times: *length, slips: [mm, cm], hint: Count only what lies in the middle half of the ship.}
      - {max: 250, slips: [mm, cm]}
conditions:
  windage_height:
    type: number
    unit: m
    min: 0
    title: Centre of the windage area above the waterline
    description: The windage lever is longer by half the draught. One of the two is enough.
    usual:
      - min: 0.002
        max: 1
        times: *length
        slips: [mm, cm]
        hint: &no_wind With too small a figure the wind has little effect. Leave it empty if it is not known yet.
      - {min: 0.05, max: 150, slips: [mm, cm], hint: *no_wind}
  deck_edge_angle: {type: number, unit: deg, min: 0, max: 180, title: Heel at which the deck edge immerses}
  block_coefficient:
    type: number
    above: 0
    max: 1
    title: Block coefficient in this condition
    aliases: [Cb]
    usual: [{min: 0.1}]
  waterplane_coefficient:
    type: number
    above: 0
    max: 1
    title: Waterplane coefficient in this condition
    usual: [{min: 0.2}]
  beam_half_draught:
    type: number
    unit: m
    above: 0
    title: Waterline breadth at half the mean draught
    usual:
      - {min: 0.6, max: 1.1, times: *beam, slips: [mm, cm, ft], hint: "Give the whole breadth, not half of it."}
      - {min: 0.5, max: 100, slips: [mm, cm]}
  crowding_moment:
    type: number
    unit: t*m
    min: 0
    title: Heeling moment of the passengers crowded to one side
    usual: [{min: 0.05, max: 50000, slips: [kg*m], hint: *no_crowding}]
  survives_flooding:
    type: flag
    title: Shown not to sink when water enters at the flooding angle
    description: The levers beyond that angle must then leave the flooded space out.
  timber_deck_cargo:
    type: flag
    title: Carries a timber deck cargo
    description: Stowed over the full breadth between the superstructures, and secured.
