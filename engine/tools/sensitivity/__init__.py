"""Which inputs move a figure most."""
