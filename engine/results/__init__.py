"""Checking one vessel: its result, its explanation and their text. The core ends here."""
