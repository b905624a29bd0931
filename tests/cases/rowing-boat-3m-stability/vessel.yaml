# An invented boat; every figure is model-computed from the rule.
# Option 3: no offset load, and a capsize-recovery test that it fails.
name: Rowing boat of 3.1 m
rulebooks: [iso-12217-3]
vessel:
  propulsion: motor                 # not sail: it is rowed
  design_category: D
  stability_option_under_6m: 3
  decking: open
  engine_installation: none
  power: 0 kW
  length_hull: 3.1 m
  beam_hull: 1.3 m
  displacement: 230 kg
  freeboard_amidships: 0.28 m
  closing_appliances_comply: true
  capsize_recovery_test_passed: false
  flotation_elements_comply: true
  water_removal_complies: true
conditions:
  - {id: light, load_case: minimum_operating, displacement: 130 kg, windage_area: 1.1 m^2}
openings:
  - {id: side, height_above_waterline: 0.27 m, area: 3 m^2, distance_from_bow: 1.8 m, distance_from_side: 0 m, recess_type: non_draining, recess_volume: 0.9 m^3}
