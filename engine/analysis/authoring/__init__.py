"""The tools of those who write rulebooks: new, test and diff."""
