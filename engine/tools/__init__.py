"""One folder for each job beyond checking a vessel, with its logic, its readers and its text."""
