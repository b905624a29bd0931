"""The slow evaluator: one row at a time, with a trace of how each figure was found."""
