# Clause 10.5: what a sandwich panel must have. Its checks stand with the others in 10-plating.yaml.
tables:
  core_share:
    title: Share of a core's shear strength that may be used
    clause: Table 11
    source: ISO
    grade: primary
    rows: {balsa: 0.5, pvc_rigid_1: 0.55, pvc_rigid_2: 0.55, pvc_linear: 0.65, san: 0.65, honeycomb: 0.5}
  shear_aspect_factor:
    title: Aspect ratio factor for shear, long panels
    clause: Table 12
    source: ISO
    grade: primary
    points: [[2, 0.463], [3, 0.493], [4, 0.5]]
    outside: hold

sections:
  - for: vessel
    source: ISO
    grade: primary
    values:
      tau_core_min:
        title: Least design shear strength of a bottom core
        clause: 10.5.5 Table 13
        unit: MPa
        formula: clamp(0.25 + 0.03 * (L_H - 10), 0.25, 0.40)

  - for: materials
    title: Design stresses of a sandwich
    source: ISO
    grade: primary
    inputs:
      puncture_warning: {from: puncture_warning, default: false, note: The warning is that of 12.3.}
    values:
      skins_alike:
        title: Skins are of like stiffness
        clause: 10.5.1
        when: kind == "sandwich"
        formula: max(E_o, E_i) <= 1.25 * min(E_o, E_i)
      sigma_d_inner:
        title: Design stress of the inner skin
        clause: 10.5.3 (41)
        unit: MPa
        when: kind == "sandwich"
        formula: min(0.5 * sigma_uc, 0.3 * (E_i * E_core * G_core)^(1 / 3))
      tau_d_core:
        title: Design shear stress of the core
        clause: Table 11
        unit: MPa
        when: kind == "sandwich"
        formula: core_share(core) * tau_u_core
      k_6:
        title: Care factor of the outer skin
        clause: 10.5.6
        when: kind == "sandwich"
        formula: 0.9 if puncture_warning else 1

  - for: panels
    title: Requirements of a sandwich
    source: ISO
    grade: primary
    values:
      k_3:
        title: Aspect ratio factor for stiffness
        clause: Table 5
        cases:
          - when: aspect > 2
            formula: 0.028
          - formula: >
              clamp((0.027 * aspect^2 - 0.029 * aspect + 0.011) / (aspect^2 - 1.463 * aspect + 1.108), 0.014, 0.028)
      k_SHC:
        title: Aspect ratio factor for shear
        clause: Table 12
        cases:
          - when: aspect < 2
            formula: 0.035 + 0.394 * aspect - 0.09 * aspect^2
          - formula: shear_aspect_factor(aspect)
      b_s:
        title: Short dimension of a sandwich in bending
        clause: 10.5.3
        unit: mm
        when: material.kind == "sandwich"
        cases:
          - when: b > 330 * L_H
            formula: 330 * L_H
            reading: The cap of 330 * L_H on a sandwich's width is a relief that the designer may take, and it is taken.
          - formula: b
      SM_o_req:
        title: Required section modulus of the outer skin
        clause: 10.5.3 (38)
        unit: cm^3/cm
        formula: (b_s * k_C)^2 * P * k_2 / (6e5 * sigma_d)
      SM_i_req:
        title: Required section modulus of the inner skin
        clause: 10.5.3 (39)
        unit: cm^3/cm
        formula: (b_s * k_C)^2 * P * k_2 / (6e5 * material.sigma_d_inner)
      I_sandwich_req:
        title: Required second moment of the sandwich
        clause: 10.1.1, 10.5.3 (40)
        unit: cm^4/cm
        formula: (b_s * k_C)^3 * P * k_3 / (12e6 * 0.017 * material.E)
      k_4:
        title: Location factor of the skins' least mass
        clause: 10.5.6
        when: region in ["bottom", "side", "deck"]
        cases:
          - when: wetted
            formula: 1
          - when: region == "side"
            formula: 0.9
          - formula: 0.7
      w_o_min:
        title: Least fibre mass of the outer skin
        clause: 10.5.6 (44)
        unit: kg/m^2
        formula: k_DC * k_4 * material.k_5 * material.k_6 * (0.1 * L + 0.15)
      w_i_min:
        title: Least fibre mass of the inner skin
        clause: 10.5.6 (45)
        unit: kg/m^2
        formula: 0.7 * w_o_min
