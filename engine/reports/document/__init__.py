"""The document: what a report says, in no particular format. HTML and PDF are made from it."""
