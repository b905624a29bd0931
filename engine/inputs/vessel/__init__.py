"""One vessel, in any of its forms, to a dataset."""
