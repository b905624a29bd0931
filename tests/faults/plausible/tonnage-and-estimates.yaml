# Tonnage. The checks hold a declared figure against the computed one, so a change in either direction can meet it.
spaces.excluded:
  omit: The space then counts, which raises the tonnage.
vessel.declared_net_register_tonnage:
  zero: A tug's machinery allowance has no cap, so her net tonnage can be 0.
  over_1000: It meets only a net tonnage of 0, which a tug can have.

# The estimates
vessel.sea_margin:
  zero: The power on trials has no margin.
vessel.fuel_margin:
  zero: A range may be stated with no reserve.
vessel.weight_margin:
  zero: An estimate may carry no margin.
vessel.ice_allowance:
  zero: Most ships have no ice class.
vessel.generator_fuel_rate:
  zero: Many craft run no generator at sea.
vessel.house_height:
  zero: A ship may have no house wider than a quarter of her beam.
vessel.transom_area:
  zero: Many hulls have no immersed transom.
vessel.deadrise:
  zero: A planing bottom can be flat.
vessel.thrust_line_offset:
  negate: The thrust line can pass above or below the centre of gravity.
  zero: The thrust line can pass through the centre of gravity.
  over_1000: It can pass within a millimetre of it.
vessel.steel_weight_coefficient:
  omit: The method's own coefficient for her type is then taken.
vessel.wetted_surface:
  omit: The method's own estimate is then taken.
vessel.entrance_half_angle:
  omit: The method's own estimate is then taken.
vessel.engine_mass:
  omit: The method's own estimate is then taken.
vessel.propeller_thrust:
  omit: The thrust is then computed from the propeller.
vessel.wake_fraction:
  zero: &no_wake The screws of a fast craft work in next to no wake, or in a slightly negative one.
  over_1000: *no_wake
  negate: *no_wake
vessel.chain_grade:
  no_range: Its min and max allow only the three grades.
consumers.current:
  over_1000: Some tens of milliamperes is the current of a lamp or an alarm.
consumers.daily_use:
  over_1000: A horn or a starter runs for a minute a day.
deadweight_items.mass:
  over_1000: One item among others can weigh some kilograms. A whole list that is too light is doubted.
spaces.volume:
  over_1000: A small space, such as a locker, is plausible. A total that is too small for the hull is doubted.
