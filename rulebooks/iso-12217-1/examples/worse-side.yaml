# The upright levers are 0.02 * phi. A list adds 0.1 * cos(phi) on one side and takes it off the other.
examples:
  - name: a list to port, with levers to starboard only
    like: the crew's heel from a curve
    given:
      conditions/offset: {gm: 1.146}
      gz_curves:
        - {condition: offset, heel: 0, gz: 0.1}
        - {condition: offset, heel: 10, gz: 0.298481}
        - {condition: offset, heel: 20, gz: 0.493969}
        - {condition: offset, heel: 30, gz: 0.686603}
    expect:
      conditions/offset: {GZ_side: 1, GZ_shift: 0.2, phi_O: 15.602, check:offset_heel: pass}
    basis: model-computed

  - name: a list to starboard, with levers to both sides
    like: the crew's heel from a curve
    given:
      gz_curves:
        - {condition: offset, heel: -30, gz: -0.686603}
        - {condition: offset, heel: -20, gz: -0.493969}
        - {condition: offset, heel: -10, gz: -0.298481}
        - {condition: offset, heel: 0, gz: -0.1}
        - {condition: offset, heel: 10, gz: 0.101519}
        - {condition: offset, heel: 20, gz: 0.306031}
        - {condition: offset, heel: 30, gz: 0.513397}
    expect:
      conditions/offset: {GZ_side: 1, GZ_shift: 0, phi_O: 15.602}
    basis: model-computed

  - name: levers to port only
    like: the crew's heel from a curve
    given:
      gz_curves:
        - {condition: offset, heel: -10, gz: -0.2}
        - {condition: offset, heel: -20, gz: -0.4}
        - {condition: offset, heel: -30, gz: -0.6}
    expect:
      conditions/offset: {GZ_side: -1, GZ_upright: 0, phi_O: 10.9946}
    basis: model-computed
