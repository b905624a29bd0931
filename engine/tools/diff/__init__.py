"""What differs between two rulebooks, and which verdicts change as a result."""
