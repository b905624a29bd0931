# The thresholds are model-chosen.
sections:
  - for: vessel
    inputs:
      hull_count: {from: hull_count, optional: true}
    doubts:
      multihull:
        about: hull_count
        when: hull_count > 1
        unused: true
        cause: hull_count is {hull_count}, but the method takes the whole weight on one planing surface
        fix: Give the displacement, chine beam and power of one hull, and leave out hull_count.
      deadrise_in_radians:
        about: beta
        when: 0 < beta < 0.7
        cause: a deadrise of {beta} is all but flat
        fix: Give it in degrees, or 0 for a flat bottom.
      mean_deadrise_too_flat:
        about: beta_mean
        when: beta_mean < 0.5 * beta_general and beta_mean < beta_general - 5
        cause: deadrise_mean {beta_mean} is far less than deadrise {beta_general}
        fix: Correct one of them, or leave out the mean.
      tiny_roughness_allowance:
        about: dC_f
        when: 0 < dC_f < 0.00001
        cause: roughness_allowance {dC_f} adds next to nothing
        fix: Give the coefficient itself, such as 0.0004, or 0 for a smooth hull.
    qualifications:
      no_mean_deadrise:
        when: not known(beta_mean) and known(beta)
        text: No deadrise_mean is given, so the whole planing bottom is taken to have {beta}
      no_thrust_line:
        when: not known(f)
        text: No thrust_line_offset is given, so all forces pass through the centre of gravity
      top_speed_not_tried:
        when: max(V_k over speeds) < V_max
        text: The speeds stop at {max(V_k over speeds)} kn, short of the maximum speed of {V_max}
