"""Questions about results: explain, audit, solve, diff, seal."""
