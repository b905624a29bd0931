"""One module for each check of `lint`. Each has `find(context)`, which yields its problems."""
