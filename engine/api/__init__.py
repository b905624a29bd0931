"""The public functions. Commands call these, and so get the same results."""
