"""The slow way through a rulebook: one row at a time, keeping the working."""
