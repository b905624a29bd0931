# The thresholds are model-chosen. A `usual` range cannot allow 0 and also doubt a figure just above it, so the figures
# that may rightly be 0 have their lower bounds here and in the estimates.
sections:
  - for: vessel
    doubts:
      tiny_sea_margin:
        about: sea_margin
        when: 0 < sea_margin < 0.005
        cause: sea_margin {sea_margin} adds next to nothing
        fix: &fraction Give a fraction, such as 0.15 for 15 %, or 0 for none.
      tiny_fuel_margin:
        about: fuel_margin
        when: 0 < fuel_margin < 0.005
        cause: fuel_margin {fuel_margin} adds next to nothing
        fix: *fraction
      tiny_generator_fuel_rate:
        about: generator_fuel_rate
        when: generator_fuel_rate > 0 and (generator_fuel_rate < 0.2 or generator_fuel_rate < 0.0002 * P_s)
        cause: generator_fuel_rate {generator_fuel_rate} is too little for a generator of this vessel
        fix: Give it in L/h, or 0 if no generator runs at sea.
      no_speed:
        about: V_max
        when: V_max < 1
        cause: speed {V_max} is next to nothing
        fix: Give the top speed in knots, or leave it out.
      tiny_service_speed:
        about: service_speed
        when: service_speed < 1
        cause: service_speed {service_speed} is next to nothing
        fix: Give the speed in service in knots, or leave it out.
      service_speed_over_maximum:
        about: service_speed
        when: service_speed > V_max
        cause: service_speed {service_speed} is more than the maximum speed {V_max}, and shortens the passage
        fix: Check which speed is which.
    qualifications:
      no_service_speed:
        when: not known(service_speed) and known(V_max) and known(range_required)
        text: No service_speed is given, so the fuel is reckoned for a passage at the maximum speed of {V_max}
