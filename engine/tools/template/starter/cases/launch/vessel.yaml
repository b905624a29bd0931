# yaml-language-server: $schema=../../.schemas/vessel.schema.json
# An invented launch. Say here where a case's figures come from.
name: Launch
vessel:
  design_category: A
  length_hull: 8 m
panels:
  - {id: B1, zone: bottom, short_side: 400 mm, thickness: 5 mm}
  - {id: S1, zone: side, short_side: 500 mm, thickness: 5 mm}
