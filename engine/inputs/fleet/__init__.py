"""Many vessels' tables to datasets, a block of whole vessels at a time.

`sources` finds the tables, `roster` tells whose each row is, and `blocks` types the rows of some
vessels. polars reads what is plain; every other cell goes through the readers of a single vessel.
"""
