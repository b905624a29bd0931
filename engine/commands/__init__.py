"""A thin module for each subcommand."""
