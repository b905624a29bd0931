"""What every stage shares: errors with their place, units, verdicts, the vocabulary."""
