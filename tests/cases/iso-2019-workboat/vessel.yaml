# An invented craft; figures are model-computed from the rule, whose sources are second-hand.
# Design pressures are assumed inputs.
name: iso-2019-workboat
rulebooks: [iso-12215-5-2019]
vessel:
  ship_type: patrol
  propulsion: motor
  length_hull: 12 m
materials:
  - {id: alloy, kind: aluminium, alloy: 5083-H111}
panels:
  - {id: bottom, zone: bottom, design_pressure: 60, short_side: 300, long_side: 900, thickness: 6, material: alloy}
