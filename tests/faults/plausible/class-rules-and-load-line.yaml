panels.deck_load: &deck_load
  zero: A deck may carry no cargo, and still takes the rule's pressure.
  omit: A deck may carry no cargo, and still takes the rule's pressure.
stiffeners.deck_load: *deck_load
panels.design_stress: &design_stress
  omit: The rule's own design stress is then used.
stiffeners.design_stress: *design_stress
panels.design_pressure: &design_pressure
  omit: The rule's own pressure is then used.
stiffeners.design_pressure: *design_pressure
materials.fibre_mass_per_thickness:
  omit: It is then computed from the fibre content.
stiffeners.bilge_radius:
  zero: A hard chine has no radius.
  omit: A hard chine has no radius. The default is named among those that favour the vessel.
section_members.z:
  zero: A member may lie on the baseline.
  over_1000: A member may lie on the baseline.
  negate: A small member, such as a bar keel, may lie a little below the baseline.
vessel.deadrise:
  zero: A bottom may be flat.
  over_1000: A bottom may be as good as flat.
superstructures.breadth_ratio:
  no_range: It is bounded by 0 and 1, and 1 is both the usual figure and the kindest.
panels.local_deadrise: &local_deadrise
  omit: The rule allows either formula on the bottom, and one of them needs no local deadrise.
stiffeners.local_deadrise: *local_deadrise
vessel.strength_deck_height:
  omit: The strength deck is usually at the moulded depth. A member that lies higher raises a qualification.
panels.design_area_factor: &design_area_factor
  omit: It is then read from the rulebook's curve.
stiffeners.design_area_factor: *design_area_factor
vessel.vertical_acceleration:
  omit: The rule's own acceleration is then used.
vessel.design_wave_height:
  omit: The rule's own wave height for the service is then used.
vessel.running_trim:
  zero: A craft may run level, and still takes the rule's least trim.
  over_1000: A craft may run level, and still takes the rule's least trim.
