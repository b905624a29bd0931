"""Users' text, made safe to show."""

import re

# Control characters, lone surrogates, and the characters that reorder or break a line.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Return one line of text with every control character written as its escape."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def quoted(text: str, longest: int = 60) -> str:
    """Return text in quotes for a message, cut if it is long."""
    return f"'{text}'" if len(text) <= longest else f"'{text[:longest]}...'"


def counted(count: int, noun: str, plural: str = "") -> str:
    """Return `1 check` or `3 checks`."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
