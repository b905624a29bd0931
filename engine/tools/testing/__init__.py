"""Running a rulebook's examples and cases."""
