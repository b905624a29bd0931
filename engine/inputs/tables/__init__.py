"""Grids to typed columns, by the names of the vocabulary."""
