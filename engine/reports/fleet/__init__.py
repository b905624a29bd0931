"""A fleet's results as files, written a part at a time, and as a summary."""
