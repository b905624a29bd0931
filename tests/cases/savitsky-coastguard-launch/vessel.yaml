# L. K. Cedeño Méndez, "Diseño preliminar de una lancha guardacostas para la Armada del Ecuador", ESPOL, 2015,
# Tables II.5 and II.6 (Maxsurf Resistance, Savitsky planing). The program is 0.3 to 0.7 % below this rulebook,
# so the tolerance is 0.8 %. Powers converted from hp.
name: Coastguard launch, 29.6 m
rulebooks: [savitsky-1964]
vessel:
  displacement: 116.1 t    # 113.17 m^3 at 1.0259 t/m^3
  water_density: 1025.9 kg/m^3    # printed as 1.026 t/m^3
  length_waterline: 28.488 m
  beam_chine: 5.991 m    # the waterline beam, as the source's program takes it
  deadrise: 27 deg
  lcg: 12.189 m    # 2.055 m aft of midships
  propulsive_efficiency: 0.55
  power: 2834 kW    # 2 x 1900 hp
speeds:
  - {id: v15, speed: 15 kn}
  - {id: v18, speed: 18 kn}
  - {id: v21, speed: 21 kn}
  - {id: v24, speed: 24 kn}
  - {id: v27, speed: 27 kn}
  - {id: v30, speed: 30 kn}
