"""Files to start from: a blank vessel, and a small rulebook."""
