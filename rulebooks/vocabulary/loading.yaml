# What a stability booklet prints for a loading condition, beyond the core names.
conditions:
  km:
    type: number
    unit: m
    title: Transverse metacentre above the baseline
    description: At the actual trim. It takes the place of the figure from the hydrostatics.
    aliases: [KMt]
  trim:
    type: number
    unit: m
    title: Trim by the stern
    description: The draught aft less the draught forward.
