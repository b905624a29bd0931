# Stability and buoyancy of small craft.
vessel.stability_option: &option
  no_range: It is one of the options 1 to 6, and a check holds it against the boat.
vessel.stability_option_under_6m: *option
vessel.downflooding_method:
  omit: The simple method is then taken, and the standard allows either.
vessel.sail_area:
  zero: Most motor boats have no sail.
openings.y:
  over_1000: &centreline An opening may lie on the centreline. A doubt holds y against distance_from_side amidships.
  zero: *centreline
