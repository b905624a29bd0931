examples:
  - name: a gross tonnage declared 0.03 too high fails
    given:
      vessel: {length_tonnage_deck: 12, declared_gross_register_tonnage: 16.99}
      tonnage_sections: [{area: 1}, {area: 4}, {area: 5.5}, {area: 5}, {area: 0}]
    expect: {V_under: 48, GRT: 16.9611, check:declared_gross_register_tonnage: fail}
    tolerance: 0.001 %
    basis: model-computed

  - name: four sections give no volume
    like: a gross tonnage declared 0.03 too high fails
    given:
      tonnage_sections: [{area: 1}, {area: 5}, {area: 5}, {area: 0}]
    expect: {V_under: missing, check:section_count: fail, check:declared_gross_register_tonnage: out_of_scope}
    basis: model-computed
