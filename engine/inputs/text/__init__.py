"""Bytes and text to grids of cells. Nothing here needs a vocabulary."""
