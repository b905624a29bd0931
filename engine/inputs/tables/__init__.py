"""Grids to typed columns, with headers matched to the fields of the vocabulary."""
