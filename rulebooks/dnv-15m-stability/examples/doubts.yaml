examples:
  - name: with no flooding angle the area runs to 40 deg
    like: a decked boat whose lever vanishes at 60 deg
    given: {length_overall: 13}
    expect: {phi_40: 40, qualification:no_flooding_angle: true}
    basis: model-computed

  - name: levers count beyond the flooding angle
    like: a decked boat whose lever vanishes at 60 deg
    given: {flooding_angle: 45}
    expect: {qualification:no_flooding_angle: false, qualification:levers_past_flooding: true}
    basis: model-computed
