"""The formula language: grammar, tree, functions, printing. Knows nothing of rulebooks."""
