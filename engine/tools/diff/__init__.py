"""What differs between two rulebooks, and whose verdicts that changes."""
