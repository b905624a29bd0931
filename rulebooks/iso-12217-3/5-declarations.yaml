# Only a person can make these tests. Until the result is declared, the check is incomplete.
sections:
  - for: vessel
    source: [SOTO, KR]
    grade: secondary
    inputs:
      m_LC: {from: light_craft_mass, unit: t}
      recess_size_complies: {from: recess_size_complies}
      gunwale_load_test_passed: {from: gunwale_load_test_passed}
      capsize_recovery_test_passed: {from: capsize_recovery_test_passed}
    checks:
      multihull:
        title: Habitable multihull, as declared
        clause: 6.2
        grade: unverified
        source: TOC
        note: The source gives the clause, but not the boats that it applies to.
        when: hull_count > 1 and habitable
        require: inversion_requirements_met
      recess_size:
        title: Size of recesses, as declared
        clause: 6.4
        source: SOTO
        when: opt == 2
        require: recess_size_complies
      gunwale_load:
        title: Gunwale load test, as declared
        clause: 6.5.4
        grade: primary
        source: E2013
        note: Read in the 2013 edition.
        when: opt != 3 and m_LC < 0.8
        require: gunwale_load_test_passed
      flotation:
        title: Swamped test, as declared
        clause: 6.7, 6.8
        reading: Option 1 takes level flotation, on which the sources disagree, and option 6 basic flotation.
        when: opt in [1, 6]
        require: flotation_test_passed
      capsize_recovery:
        title: Capsize-recovery test, as declared
        clause: 6.9
        when: opt == 3
        require: capsize_recovery_test_passed
      flotation_elements:
        title: Flotation elements, as declared
        clause: 6.1
        when: opt in [1, 3, 6]
        require: flotation_elements_comply
      water_removal:
        title: Detection and removal of water, as declared
        clause: 6.10
        source: SOTO
        require: water_removal_complies
