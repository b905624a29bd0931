format: 1
id: iso-12215-5-2019
title: ISO 12215-5 small craft scantlings, second edition (partial)
edition: "2019"
summary: >
  Plating and stiffeners of recreational monohulls up to 24 m, in metal or single-skin FRP, by the simplified method
  (11.2, Annex A), under design pressures that the user gives. P_estimate is for information, and no check reads it.
cautions:
  - No pressure is derived for a verdict; give each element its design_pressure from the 2019 text, never a 2008 one.
  - >
    The 2019 text was not read: the formulas are second-hand or unverified, were compared with no worked example,
    and may predate the corrections of 2023-11.
sources:
  NAI: >
    https://github.com/hookprobe/naval-ai, docs/research/standards/ISO-FAMILY.md, section 4, which quotes the foreword,
    contents, scope and symbols of ISO's public preview, and no formulas
  KS: >
    https://github.com/unmatsutake377-rgb/ship-ai-design-project, src/physics/structure/materials.py,
    docs/ks-iso12215-capture-list.md and docs/worklog/2026-08-12.md: one reader's notes from KS V ISO 12215-5:2019, the
    Korean adoption, not known to be the corrected version
  SOU: >
    J.-B. Souppez, Designing the Next Generation of Small Pleasure and Commercial Powerboats with the Latest ISO 12215-5
    for Hull Construction and Scantlings, SNAME/IBEX Symposium, 2019 (abstract and symbols only)
  ISO2008: BS EN ISO 12215-5:2008, the first edition, whose formula is assumed to stand
  MEMORY: A model's recollection of the 2019 text, checked against nothing
not_covered:
  - All design pressures, with their areas, dimensions and factors (Clauses 6 to 9)
  - The corrections of 2023-11 (Clauses 7 and 9, Tables 12, 17, A.3 to A.5, A.7, A.8, B.1, B.2 and others)
  - Stiffness and slenderness of stiffeners, shear in plating, and credit for curvature (Annex A)
  - Any speed limit or least length, since it is not known whether those of 2008 survive
  - Workboats (Annex J)
  - Sandwich (Annex E), wood (Annex F) and laminate stack analysis (Annex H)
  - Laminate properties (Annex C), the build quality factor (Table 15) and sections (Annex G), which the user gives
  - Good-practice least thicknesses (Annex I)
  - Methods 2 to 6 (11.3 to 11.7) and the drop test (Annex D)
  - Outboard loads (Annex K), Annex L, and Clauses 12 to 14
imports: [iso-12215-5-common, scantlings-common]
requires_rows: [panels]
