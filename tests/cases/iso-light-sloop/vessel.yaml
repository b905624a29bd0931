# An invented craft; every figure is model-computed from the rule. Sail, k_SLS above 1, sandwich, carbon, aramid.
name: Light offshore sloop
rulebooks: [iso-12215-5-2008]
vessel:
  propulsion: sail
  design_category: A
  length_hull: 12.2 m
  length_waterline: 11.6 m
  displacement: 5.4 t
  gz_max_to_60: 1.25 m
materials:
  - {id: hull, kind: sandwich, core: pvc_rigid_1, core_density: 100, core_thickness: 25, moulding: vacuum, evaluation_level: b}
  - {id: light, kind: sandwich, core: pvc_rigid_2, core_density: 43, core_thickness: 10, puncture_warning: true}
  - {id: deck, kind: sandwich, fibre: carbon, moulding: vacuum, core: honeycomb, core_thickness: 20, core_shear_strength: 1.0, core_shear_modulus: 35, core_compressive_modulus: 140}
  - {id: unlike-skins, kind: sandwich, core: balsa, core_density: 150, core_thickness: 20}
  - {id: thin-foam, kind: sandwich, core: san, core_density: 50, core_thickness: 20}
  - {id: solid, kind: frp, evaluation_level: a, fibre_content: 0.5, flexural_strength: 280}
  - {id: aramid, kind: frp, fibre: aramid}
  - {id: frames, kind: frp, moulding: open_complex}
  - {id: tapes, kind: frp}
plies:
  - {material: hull, skin: outer, fabric: multiaxial, areal_mass: 2.4}
  - {material: hull, skin: inner, fabric: multiaxial, areal_mass: 1.8}
  - {material: light, skin: outer, fabric: mat, areal_mass: 0.3}
  - {material: light, skin: outer, fabric: roving, areal_mass: 0.6}
  - {material: light, skin: inner, fabric: mat, areal_mass: 0.225}
  - {material: light, skin: inner, fabric: roving, areal_mass: 0.5}
  - {material: deck, skin: outer, fabric: roving, areal_mass: 0.9}
  - {material: deck, skin: inner, fabric: roving, areal_mass: 0.6}
  - {material: unlike-skins, skin: outer, fabric: mat, areal_mass: 1.8}
  - {material: unlike-skins, skin: inner, fabric: multiaxial, areal_mass: 1.2}
  - {material: thin-foam, skin: outer, fabric: roving, areal_mass: 1.6}
  - {material: thin-foam, skin: inner, fabric: roving, areal_mass: 1.6}
  - {material: aramid, fabric: roving, areal_mass: 2.0}
  - {material: frames, fabric: mat, areal_mass: 0.9}
  - {material: frames, fabric: multiaxial, areal_mass: 2.4}
  - {material: tapes, fabric: unidirectional, areal_mass: 4.0}
panels:
  - {id: slam, zone: bottom, x: 8.5, short_side: 900, long_side: 1500, camber: 60, material: hull}
  - {id: wide-mid, zone: bottom, x: 5.8, short_side: 1500, long_side: 4500, camber: 200, material: hull}
  - {id: light-bottom, zone: bottom, x: 3.0, short_side: 700, long_side: 1700, material: light}
  - {id: topside, zone: side, x: 9.0, short_side: 1100, long_side: 3600, height_above_waterline: 0.7, freeboard: 1.3, material: hull}
  - {id: bilge, zone: side, x: 4.0, short_side: 800, long_side: 1200, height_above_waterline: 0.25, freeboard: 1.1, bottom_fraction: 0.3, material: hull}
  - {id: counter, zone: side, x: -0.3, short_side: 600, long_side: 900, height_above_waterline: 0.9, freeboard: 1.0, material: aramid}
  - {id: foredeck, zone: deck, x: 9.5, short_side: 800, long_side: 1000, camber: 20, material: deck}
  - {id: coachroof, zone: superstructure, superstructure_face: top_low, short_side: 700, long_side: 3000, material: deck}
  - {id: garboard, zone: keel, x: 5.5, short_side: 350, long_side: 500, thickness: 12, material: solid}
  - {id: unlike, zone: bottom, x: 5, short_side: 600, long_side: 900, material: unlike-skins}
  - {id: off-table-core, zone: deck, x: 5, short_side: 600, long_side: 900, material: thin-foam}
  - {id: taped, zone: bottom, x: 5, short_side: 400, long_side: 900, material: tapes}
stiffeners:
  - {id: floor, zone: bottom, x: 6, spacing: 500, span: 1600, camber: 120, section_modulus: 90, web_area: 9, inertia: 700, material: frames}
  - {id: stringer, zone: side, x: 9, spacing: 600, span: 2400, height_above_waterline: 0.6, freeboard: 1.3, section_modulus: 40, web_area: 2, inertia: 90, material: frames}
  - {id: beam, zone: deck, x: 7, spacing: 800, span: 2200, camber: 450, section_modulus: 30, web_area: 4, material: frames}
