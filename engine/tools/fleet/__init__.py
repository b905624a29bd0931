"""Checking many vessels: a fleet is cut into parts, and each part into blocks that stay in cache."""
