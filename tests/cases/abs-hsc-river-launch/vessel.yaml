# An invented craft; every figure is model-computed from the rule. The least acceleration and wave height.
name: 14 m river launch
rulebooks: [abs-hsc]
vessel: {length_waterline: 14 m, speed: 10 kn, beam: 4 m, beam_waterline: 3.6 m, depth: 1.8 m, draught: 0.8 m, displacement: 19 t, deadrise: 14 deg, craft_service: riverine, material: alloy}
materials:
  - {id: alloy, kind: aluminium, yield_strength: 195, yield_strength_welded: 131, tensile_strength_welded: 241}
panels:
  - {id: bottom, zone: bottom, x: 5, material: alloy, short_side: 300, long_side: 800, thickness: 5}
