"""From people's files to typed columns that remember where they came from."""
