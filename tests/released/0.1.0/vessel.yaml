# Write each figure after its colon, with its unit or in the one shown: `12.5` or `41 ft`.
# Leave empty what you do not know; a check that needs it will ask for it.
name:
rulebooks: [./harbour-code]

vessel:
  design_category: A              # Design category | A, B, C, D | clause: 2.1
  length_hull: 8                  # Length of the hull [m] | clause: 2.1; 1.1

# Plating panels. Copy the row, from its dash on, or name a CSV file instead.
panels:
  - id: B1                      # Your name for the row
    zone: bottom                    # Zone of the craft
                             #   keel, stem, bottom, side, transom, deck, superstructure, bulkhead, tank
                             #   clause: 3.1
    short_side: 400              # Short side [mm] | clause: 3.1; 3.2
                             #   Clear between stiffener webs.
    thickness: 5               # Thickness as built [mm] | clause: 3.3
