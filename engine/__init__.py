"""Check boats and ships against marine rules."""
