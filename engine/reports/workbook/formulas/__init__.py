"""Translates rulebooks into spreadsheet formulas. `sheets` decides later where each cell goes.

A spreadsheet has no missing value, no bound and no grade, and an error there spreads through every
formula. So each node becomes a `Term`: one formula for the figure, and separate indicator formulas
for its state. A cell then shows `IF(gap=0, figure, word)`.

Start with `plan` (cells without addresses), `terms` and `translator`. `handlers` lists the function
that translates each kind of node, and `verdicts` translates a whole rulebook.
"""
