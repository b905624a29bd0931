"""Names and units as a printed rule writes them: `sigma_d` as σ with a subscript d."""

import re
import unicodedata
from collections.abc import Container
from functools import cache
from typing import NamedTuple

_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)
# Unicode spells it "lamda".
_GREEK = {
    spelling: unicodedata.lookup(f"greek {case} letter {name.replace('lambda', 'lamda')}")
    for name in _LETTERS.split()
    for spelling, case in ((name, "small"), (name.title(), "capital"))
} | {"nabla": "∇"}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SIGNS = {" >= ": " ≥ ", " <= ": " ≤ ", " == ": " = ", " != ": " ≠ ", " * ": " · ", " - ": " − "}
_PIECES = re.compile(r"""("[^"]*"|[^\W\d]\w*| (?:[<>=!]=|[*-]) )""")


class Symbol(NamedTuple):
    base: str
    subscript: str = ""
    italic: bool = False


Text = str | tuple[str | Symbol, ...]


@cache
def symbol(name: str) -> Symbol:
    """Return a name's symbol. One that is made of words, such as `has_deck`, stays as it is."""
    head, *rest = name.split("_")
    is_short = len(head) == 1 or (len(head) <= 4 and not head.islower())
    if not all([head, *rest]) or ":" in name or not (is_short or head in _GREEK):
        return Symbol(name)
    subscript = ",".join(_GREEK.get(part, part) for part in rest)
    italic = head.islower() if head in _GREEK else True
    return Symbol(_GREEK.get(head, head), subscript, italic and head != "nabla")


def unit_text(unit: str) -> str:
    """Return `kg/m^2` as kg/m²."""
    raised = re.sub(r"\^(-?\d+)(?![.\d])", lambda found: found[1].translate(_RAISED), unit)
    return raised.replace("*", "·")


def with_symbols(sentence: str, names: Container[str]) -> Text:
    """Return a sentence that quotes formulas, with their names and signs typeset."""
    # A lone letter or an abbreviation may be a word of the sentence, so it is left alone.
    return tuple(
        symbol(piece)
        if piece in names and symbol(piece).base != piece
        else _SIGNS.get(piece, piece)
        for piece in _PIECES.split(sentence)
        if piece
    )
