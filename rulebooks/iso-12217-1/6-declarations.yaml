# Only a person can make these tests. Until the result is declared, the check is incomplete.
sections:
  - for: vessel
    source: ROS
    grade: secondary
    inputs:
      motor_sailer_requirements_met: {from: motor_sailer_requirements_met}
    checks:
      multihull:
        title: Habitable multihull, as declared
        clause: 6.6
        when: hull_count > 1 and habitable
        require: inversion_requirements_met
      motor_sailer:
        title: Motor sailer, as declared
        clause: 6.7
        reading: Any sail area is taken to make a motor sailer.
        when: opt == 1 and A_S > 0
        require: motor_sailer_requirements_met
      flotation:
        title: Swamped test, as declared
        clause: 6.8, Annex F
        when: opt in [3, 4]
        require: flotation_test_passed
      flotation_elements:
        title: Flotation elements, as declared
        clause: Annex G
        when: opt in [3, 4]
        require: flotation_elements_comply
      water_removal:
        title: Detection and removal of water, as declared
        clause: 6.9
        require: water_removal_complies
