"""A rulebook as a page of typeset formulas, to proof-read against its standard."""
