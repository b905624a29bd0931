sections:
  - for: vessel
    inputs:
      draught: {from: draught, unit: m, optional: true}
    doubts:
      draught_as_depth:
        about: T1
        when: known(draught) and T1 == draught
        cause: depth {T1} is the same as the draught, which leaves no freeboard
        fix: Give the moulded depth to the deck. Some translations of the annex call it a draught.
      oslo_beside_london:
        about: dimensions
        when: dimensions == "oslo" and V < a_1 * Loa * B1 * T1
        cause: >
          the Oslo dimensions give {V}, but beam {B1} and depth {T1} are known too, and give
          {a_1 * Loa * B1 * T1} m^3
        fix: Give oslo only for a vessel that has no dimensions by the 1969 Convention.
