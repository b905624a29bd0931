# Model-written, after ISO 12215-5:2008 as applied in L. Soto's thesis on the launch Caballero (2019).
# The same work as numpy_baseline.py, so that the two can be timed side by side. Not for design use.
format: 1
id: benchmark-bottom-panel
title: Bottom plating of a motor craft, simplified
edition: "1"
sources:
  BASE: numpy_baseline.py, after ISO 12215-5:2008
vocabulary:
  panels:
    benchmark_stress: {type: number, unit: MPa, min: 0, title: Design stress}
tables:
  category_factor:
    clause: Table 2
    rows: {A: 1.0, B: 0.8, C: 0.6, D: 0.4}
  aspect_factor:
    clause: Table 5
    outside: hold
    points: [[1.0, 0.308], [1.1, 0.349], [1.2, 0.383], [1.3, 0.412], [1.4, 0.436], [1.5, 0.454],
             [1.6, 0.468], [1.7, 0.479], [1.8, 0.487], [1.9, 0.493], [2.0, 0.497]]
sections:
  - for: vessel
    source: BASE
    grade: secondary
    inputs:
      category: {from: design_category}
      L_WL: {from: length_waterline, unit: m}
      B_C: {from: beam_chine, unit: m}
      m_LDC: {from: displacement, unit: kg}
      V: {from: speed, unit: kn}
      beta: {from: deadrise, unit: deg}
    values:
      k_DC:
        title: Design category factor
        clause: 7.2
        formula: category_factor(category)
      n_1:
        title: Dynamic load factor, first formula
        clause: 7.3.2
        formula: 0.32 * (L_WL / (10 * B_C) + 0.084) * (50 - beta) * V^2 * B_C^2 / m_LDC
      n_CG:
        title: Dynamic load factor
        clause: 7.3.2
        formula: min(n_1 if n_1 <= 3 else 0.5 * V / m_LDC^0.17, 7)
      P_planing:
        title: Base pressure, planing
        clause: 8.1.3
        unit: kPa
        formula: 0.1 * m_LDC / (L_WL * B_C) * (1 + sqrt(k_DC) * n_CG)
      P_displacement:
        title: Base pressure, displacement mode
        clause: 8.1.2
        unit: kPa
        formula: (2.4 * m_LDC^0.33 + 20) * k_DC
      P_min:
        title: Least pressure
        clause: 8.1.2
        unit: kPa
        formula: 0.45 * m_LDC^0.33 + 0.9 * L_WL * k_DC
  - for: panels
    source: BASE
    grade: secondary
    inputs:
      x: {from: x, unit: m}
      b: {from: short_side, unit: mm}
      l: {from: long_side, unit: mm}
      c: {from: camber, unit: mm}
      t: {from: thickness, unit: mm}
      sigma_d: {from: benchmark_stress, unit: MPa}
    values:
      position:
        title: Position along the waterline
        clause: 7.4
        formula: x / L_WL
      k_L_P:
        title: Longitudinal factor, planing
        clause: 7.4
        formula: (1 - 0.167 * n_CG) / 0.6 * position + 0.167 * n_CG if position <= 0.6 else 1
      k_L_D:
        title: Longitudinal factor, displacement mode
        clause: 7.4
        formula: (1 - 0.167 * 3) / 0.6 * position + 0.167 * 3 if position <= 0.6 else 1
      k_AR:
        title: Area factor before its limits
        clause: 7.5
        formula: 0.1 * m_LDC^0.15 / (min(l * b, 2.5 * b^2) * 1e-6)^0.3
      P:
        title: Design pressure
        clause: 8.1
        unit: kPa
        formula: >
          max(P_planing * clamp(k_AR, 0.25, 1) * k_L_P,
              P_displacement * clamp((1.5 - 3e-4 * b) * k_AR, 0.25, 1) * k_L_D,
              P_min)
      k_2:
        title: Aspect ratio factor
        clause: 10.1.2
        formula: 0.5 if l / b > 2 else aspect_factor(l / b)
      k_C:
        title: Curvature factor
        clause: 10.1.3
        formula: 0.5 if c / b > 0.18 else clamp(1.1 - 3.33 * c / b, 0.5, 1)
      t_req:
        title: Required thickness
        clause: 10.2.2
        unit: mm
        formula: b * k_C * sqrt(P * k_2 / (1000 * sigma_d))
    checks:
      thickness:
        title: Plate thickness
        clause: 10.2.2
        require: t >= t_req
