"""From the model, through sympy, to numpy source; and its cache."""
