"""Tables whose columns are lined up with spaces, as programs print them."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence

from ...basics import limits
from ...basics.errors import Place, refusal
from ...basics.units import is_unit
from ..diagnostics import SizeBudget
from .numerals import is_bare_number, split_quantity

Span = tuple[int, int]
_PHRASE = re.compile(r"\S+(?: \S+)*")
_WORD = re.compile(r"\S+(?: [\[(][^\[\]()]*[\])])?")
_GROUPED = re.compile(r"[0-9]\s[0-9]{3}(?![0-9])")
_LONGEST_LINE = 20 * limits.TABLE_COLUMNS


def split_aligned(text: str, place: Place, budget: SizeBudget) -> tuple[str, list[list[str]]]:
    """Return what parts the cells (two spaces, one, or nothing), and each line's cells."""
    text = re.sub(r"[^\S\n\t ]", " ", text.replace("\f", ""))
    lines = [line.expandtabs().rstrip() for line in text.split("\n")]
    if max(map(len, lines)) > _LONGEST_LINE:
        cause = f"a line is longer than the limit of {_LONGEST_LINE:,} characters"
        raise refusal(place, cause, "Part the cells with commas, semicolons or tabs.")
    lines = ["" if _is_rule(line) else line for line in lines]
    budget.foresee(sum(len(line.split()) for line in lines), "cells", place)
    phrases = [_PHRASE.findall(line) for line in lines]
    table = [
        number
        for number, cells in enumerate(phrases)
        if len(cells) > 1 and "=" not in lines[number] and cells[0][:2] != "# "
    ]
    if len(table) < 2 or len(table) < sum(map(_ends_in_number, lines)) / 2:
        return _split_at_every_space(lines)
    first = next((at for at, n in enumerate(table) if any(map(split_quantity, phrases[n]))), 1)
    has_units = first > 1 and all(
        is_unit(c.strip("[]()")) or c == "-" for c in phrases[table[first - 1]]
    )
    table = table[max(0, first - 1 - has_units) :]
    if len({len(phrases[number]) for number in table}) == 1 and _same_words(lines, phrases, table):
        return "  ", phrases
    starts = _column_starts([lines[number] for number in table])
    budget.foresee(len(starts) * len(lines), "cells", place)
    in_table = set(table)
    return "  ", [
        _cut(line, starts) if number in in_table else _placed(line, starts, number > table[0])
        for number, line in enumerate(lines)
    ]


def _is_rule(line: str) -> bool:
    return not line.strip(" =_+|-") and bool(re.search("[=_-]{3}", line))


def _ends_in_number(line: str) -> bool:
    return is_bare_number(line.rpartition(" ")[2])


def _same_words(lines: Sequence[str], phrases: Sequence[list[str]], table: Sequence[int]) -> bool:
    """Tell whether phrases are cells, rather than two columns that only one space parts."""
    heads = phrases[table[0]]
    return not any(
        " " in head and all(" " in phrases[n][column] for n in table[1:])
        and not _is_quantity(phrases[table[-1]][column])
        and len(_column_starts([lines[n] for n in table])) > len(heads)
        for column, head in enumerate(heads[:50])
    )  # fmt: skip


def _is_quantity(cell: str) -> bool:
    parts = split_quantity(cell)
    return parts is not None and is_unit(parts[2])


def _split_at_every_space(lines: Sequence[str]) -> tuple[str, list[list[str]]]:
    words = [_WORD.findall(line) for line in lines]
    widths = Counter(len(cells) for cells in words if any(map(is_bare_number, cells)))
    width = max(widths, key=widths.__getitem__, default=1)
    with_units = sum(_is_quantity(line) or is_bare_number(line) for line in lines)
    headed = any(len(cells) == width and not any(map(is_bare_number, cells)) for cells in words)
    if width > 1 and headed and with_units <= widths[width] / 2:
        return " ", [
            cells if len(cells) == width or _ends_in_number(line) else [line.strip()]
            for line, cells in zip(lines, words, strict=True)
        ]
    return "", [
        [line.strip().removeprefix('"').removesuffix('"') if line[:1] == '"' else line.strip()]
        for line in lines
    ]


def _spans(lines: Sequence[str]) -> list[Span]:
    """Return the stretches of positions in which any of the lines has text."""
    used = bytearray(max(map(len, lines), default=0))
    for line in lines:
        for word in _WORD.finditer(line):
            used[word.start() : word.end()] = b"\1" * len(word[0])
    return [found.span() for found in re.finditer(b"\1+", used)]


def _column_starts(lines: Sequence[str]) -> list[int]:
    """Return where each column starts. One space parts two only if both have a head and cells."""
    body = [start for start, _ in _spans(lines[1:])]
    starts: list[int] = []
    last_end, last_whole = -2, False
    for start, end in _spans(lines):
        has_cells = bisect_right(body, end - 1) > bisect_right(body, start - 1)
        whole = has_cells and bool(lines[0][start:end].strip())
        if start - last_end > 1 or (whole and last_whole and not _groups_digits(lines, start)):
            starts.append(start)
            last_whole = whole
        last_end, last_whole = end, last_whole or whole
    return starts


def _groups_digits(lines: Sequence[str], start: int) -> bool:
    """Tell whether the space before a position may be that of `1 250`."""
    return any(_GROUPED.match(line, start - 2) for line in lines)


def _cut(line: str, starts: Sequence[int]) -> list[str]:
    ends = [*starts[1:], len(line)]
    return [line[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def _placed(line: str, starts: Sequence[int], below_header: bool) -> list[str]:
    """Return a title, a note or a row of one cell, under the column in which it starts."""
    if not line:
        return []
    column = bisect_right(starts, len(line) - len(line.lstrip())) - 1
    return [""] * (max(0, column) if below_header else 0) + [line.strip()]
