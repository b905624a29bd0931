# Trim, resistance and power of a 29.6 m launch at six speeds, by Savitsky's method. From L. K. Cedeño Méndez, "Diseño
# preliminar de una lancha guardacostas para la Armada del Ecuador", Escuela Superior Politécnica del Litoral, 2015,
# tables II.5 and II.6.
#
#   hullrules check vessel.yaml
#   hullrules explain vessel.yaml speeds/v27 P_B
#   hullrules report vessel.yaml --out launch.html
#
# The design fails as printed, and is left so. At every speed the wetted length is more than four beams and the bow is
# in the water, so the whole curve is an extrapolation of the method; that does not mean that the boat is unsafe.
name: Coastguard launch, 29.6 m
rulebooks: [savitsky-1964]

vessel:
  displacement: 116.1 t
  water_density: 1025.9 kg/m^3
  length_waterline: 28.488 m
  beam_chine: 5.991 m             # the waterline beam, as the thesis's program takes it
  deadrise: 27 deg
  lcg: 12.189 m                   # 2.055 m aft of midships
  propulsive_efficiency: 0.55
  power: 2834 kW                  # 2 x 1900 hp

speeds:
  - {id: v15, speed: 15 kn}
  - {id: v18, speed: 18 kn}
  - {id: v21, speed: 21 kn}
  - {id: v24, speed: 24 kn}
  - {id: v27, speed: 27 kn}
  - {id: v30, speed: 30 kn}
