"""A report as a paged calculation book, set by typst."""
