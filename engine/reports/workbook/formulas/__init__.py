"""Rulebooks as spreadsheet formulas, with no thought yet of where each cell stands."""
