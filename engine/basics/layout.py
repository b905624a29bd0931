"""Plain text in columns and paragraphs. Control characters are escaped for the terminal."""

import textwrap
from collections.abc import Iterable, Sequence

from .text import printable

WIDTH = 100


def columns(rows: Iterable[Sequence[str]], align: str = "", indent: int = 2) -> list[str]:
    """Return rows in aligned columns. `align` has `>` for each right-aligned column."""
    cells = [[printable(cell) for cell in row] for row in rows]
    count = max(map(len, cells), default=0)
    widths = [max(len(row[i]) for row in cells if i < len(row)) for i in range(count)]
    lines = []
    for row in cells:
        padded = [
            cell.rjust(width) if align[i : i + 1] == ">" else cell.ljust(min(width, 60))
            for i, (cell, width) in enumerate(zip(row, widths, strict=False))
            if width
        ]
        lines.append((" " * indent + "  ".join(padded)).rstrip())
    return lines


def paragraph(text: str, indent: int = 2, hanging: int = 2) -> list[str]:
    return textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hanging),
        break_long_words=False,
        break_on_hyphens=False,
    )


def some(items: Sequence[str], most: int, separator: str = ", ") -> str:
    """Return the first items, and how many more there are."""
    more = f" and {len(items) - most} more" if len(items) > most else ""
    return separator.join(items[:most]) + more
