"""What the rulebooks and the vocabulary hold."""
