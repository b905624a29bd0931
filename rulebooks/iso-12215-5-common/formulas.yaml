# Each edition calls these from a value that carries its own clause and grade.
tables:
  category_factor:
    title: Design category factor
    clause: Table 2 (2008)
    source: ISO
    grade: primary
    rows: {A: 1, B: 0.8, C: 0.6, D: 0.4}

functions:
  planing_load_factor:
    title: Dynamic load factor from the planing surface
    arguments: [L, B_C, beta, V, m_LDC]
    formula: 0.32 * (L / (10 * B_C) + 0.084) * (50 - beta) * V^2 * B_C^2 / m_LDC
  planing_base_pressure:
    title: Base pressure on a planing bottom
    arguments: [m_LDC, L, B_C, k_DC, n]
    formula: 0.1 * m_LDC / (L * B_C) * (1 + sqrt(k_DC) * n)
  bending_aspect_factor:
    title: Aspect ratio factor for bending strength
    arguments: [a]
    jump: true
    cases:
      - when: a > 2
        formula: 0.5
        note: The fitted curve falls again past 2, so it is not used there.
      - formula: clamp((0.271 * a^2 + 0.910 * a - 0.554) / (a^2 - 0.313 * a + 1.351), 0.308, 0.5)
