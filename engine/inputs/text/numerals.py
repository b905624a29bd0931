"""Numbers as people write them: decimal point or comma, grouped thousands, fractions, a unit."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ...basics import limits
from ...basics.errors import refusal
from ...basics.text import quoted
from ...basics.units import is_unit
from .grids import StoredNumber

Meaning = Literal["decimal", "thousands", "ask"]


@dataclass(frozen=True, slots=True)
class Separators:
    """What the separator means in `1.250` and in `1,250`. No other form is ambiguous.

    `ask` makes such a number an error, which asks the user to say what is meant.
    """

    point: Meaning = "decimal"
    comma: Meaning = "ask"


USUAL_SEPARATORS = Separators()
DECIMAL_POINT = Separators("decimal", "thousands")
DECIMAL_COMMA = Separators("thousands", "decimal")
STATE_SEPARATOR = "state `decimal: comma` or `decimal: point` in the vessel file"

_FRACTION_CHARACTERS = "½1/2 ¼1/4 ¾3/4 ⅛1/8 ⅜3/8 ⅝5/8 ⅞7/8"
_TO_ASCII = str.maketrans(
    dict.fromkeys("−–‐‑‒﹣－", "-")
    | dict.fromkeys("\t\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
    | dict(zip("０１２３４５６７８９．，＋⁄", "0123456789.,+/", strict=True))
    | {pair[0]: f" {pair[1:]}" for pair in _FRACTION_CHARACTERS.split()}
)
_QUANTITY = re.compile(
    r"""(?P<sign>[+-]?)\ ?
    (?P<number>
        (?:[0-9]+(?:\ +|-))?[0-9]+/[0-9]+
      | (?:[0-9]+(?:[.,][0-9]+|[\ '][0-9]{3}(?![0-9]))*\.?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?
    )
    \ *(?P<rest>.*)""",
    re.VERBOSE | re.DOTALL,
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_WITH_DECIMAL = {
    decimal: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}([{group} '])[0-9]{{3}}(?:\2[0-9]{{3}})*)"
        rf"(?:[{decimal}]([0-9]*))?([eE][+-]?[0-9]+)?"
    )
    for decimal, group in (".,", ",.")
}
_SMALLER_PART = re.compile(r"(?:'|°|ft\.?|feet)[ -]*[0-9]", re.IGNORECASE)
_FRACTION = re.compile(r"(?:([0-9]+)[ -]+)?([0-9]+)/([0-9]+)")


def split_quantity(text: str) -> tuple[int, str, str] | None:
    """Return the sign, the number as written and the rest; None if there is no leading number."""
    if len(text) > limits.QUANTITY_CHARACTERS:
        return None
    found = _QUANTITY.fullmatch((text if text.isascii() else text.translate(_TO_ASCII)).strip())
    return found and (-1 if found["sign"] == "-" else 1, found["number"], found["rest"])


def is_bare_number(text: str) -> bool:
    parts = split_quantity(text)
    return parts is not None and not parts[2]


def is_figure(text: str) -> bool:
    """Return whether text is a number with an optional unit, and not words after a number."""
    if (parts := split_quantity(text)) is None:
        return False
    return not parts[2] or is_unit(parts[2]) or bool(_SMALLER_PART.match(parts[2]))


def _with_decimal(number: str, separator: str) -> str | None:
    """Return the plain digits if this is the decimal separator; None if it cannot be."""
    if not (found := _WITH_DECIMAL[separator].fullmatch(number)):
        return None
    whole = found[1].replace(found[2], "") if found[2] else found[1]
    return (whole or "0") + (f".{found[3]}" if found[3] else "") + (found[4] or "")


def plain_digits(number: str, separators: Separators = USUAL_SEPARATORS) -> str:
    """Return a number of `split_quantity` as Python writes it, with its printed digits kept."""
    if ambiguous := _AMBIGUOUS.fullmatch(number):
        decimal, thousands = number.replace(",", "."), number.replace(ambiguous[1], "")
        meaning = separators.point if ambiguous[1] == "." else separators.comma
        if meaning == "ask":
            short = decimal.rstrip("0").rstrip(".")
            raise refusal(
                None,
                f"{quoted(number)} could be {short} or {thousands}",
                f"Write {thousands} or {decimal}0, or {STATE_SEPARATOR}.",
            )
        return decimal if meaning == "decimal" else thousands
    # A single separator before an exponent is decimal.
    order = ",." if "," in number and "." not in number else ".,"
    if digits := _with_decimal(number, order[0]) or _with_decimal(number, order[1]):
        return digits
    fix = "Write it with one decimal separator, such as 1250.5."
    raise refusal(None, f"{quoted(number)} is not a number", fix)


def number_value(number: str, separators: Separators = USUAL_SEPARATORS) -> float:
    if not (fraction := _FRACTION.fullmatch(number)):
        return float(plain_digits(number, separators))
    whole, numerator, denominator = (int(part or 0) for part in fraction.groups())
    if numerator >= denominator:
        fix = "Write it as 1 3/8, or as a decimal."
        raise refusal(None, f"{quoted(number)} is not a proper fraction", fix)
    return whole + numerator / denominator


def proven_separators(cells: Iterable[str]) -> set[str]:
    """Return the decimal separators that cells prove: `0,28` proves a comma, `1,250` nothing."""
    proven: set[str] = set()
    for cell in cells:
        # For speed, skip a cell whose only separator is already proven.
        if not (("," in cell and ("," not in proven or cell.count(",") > 1))
                or ("." in cell and ("." not in proven or cell.count(".") > 1))):  # fmt: skip
            continue
        parts = None if isinstance(cell, StoredNumber) else split_quantity(cell)
        if parts and not _AMBIGUOUS.fullmatch(parts[1]) and not parts[1].endswith("."):
            possible = [separator for separator in ".," if _with_decimal(parts[1], separator)]
            if len(possible) == 1:
                proven.add(possible[0])
    return proven


def choose_separators(cells: Iterable[str], delimiter: str = "", stated: str = "") -> Separators:
    """Return how to read the ambiguous numbers among the numeric cells of one table.

    `stated` is `point`, `comma` or empty. If the cells prove only the other separator, ambiguous
    numbers are errors.
    """
    proven = proven_separators(cells)
    if stated:
        if proven == {"," if stated == "point" else "."}:
            return Separators("ask", "ask")
        return DECIMAL_POINT if stated == "point" else DECIMAL_COMMA
    if proven == {"."}:
        return DECIMAL_POINT
    if proven == {","}:
        # In a comma-separated file, or in cells typed as text, a point may also be decimal.
        return Separators("ask", "decimal") if delimiter in (",", "") else DECIMAL_COMMA
    return Separators("ask", "ask") if proven or delimiter == ";" else USUAL_SEPARATORS
