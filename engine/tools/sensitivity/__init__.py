"""Which inputs change a figure most."""
