"""The fast way through a rulebook: compiled routines over whole columns."""
