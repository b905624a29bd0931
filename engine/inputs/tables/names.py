"""From a header as people write it, to the vocabulary's name and a unit."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...basics.errors import Place, Problem, suggest
from ...basics.text import quoted
from ...basics.units import UnitError, conversion, fits, is_unit
from ...basics.vocabulary import TableDefinition, Vocabulary
from .table_detection import bare_unit

ID = "id"
LONGEST_SHEET_NAME = 31
_LONGEST_HEADER = 200
_MOST_SUGGESTIONS = 50  # each is a search through every name
_BRACKETED = re.compile(r"(.+?)\s*(\[[^\[\]]*\]|\(.*\))[\s:*]*", re.DOTALL)
_NARROW = str.maketrans("（）［］\xa0", "()[] ")
_BEFORE_UNIT = re.compile(r"\s+in\s+|[\s,_/]+")


def folded(name: str) -> str:
    """Return a name without its case, spacing, punctuation and accents."""
    letters = unicodedata.normalize("NFKD", name[:_LONGEST_HEADER]).casefold()
    return "".join(letter for letter in letters if letter.isalnum() or letter in "%°")


class Spellings:
    """Names by their spellings. Earlier ranks win, and a spelling that two share names neither."""

    def __init__(self, names: Iterable[str], *ranks: Iterable[tuple[str, str]]) -> None:
        self.names = dict.fromkeys(names)
        self._folded: dict[str, str | None] = {}
        for rank in (((name, name) for name in self.names), *ranks):
            found: dict[str, str | None] = {}
            for spelling, name in rank:
                key = folded(spelling)
                found[key] = name if found.get(key, name) == name else None
            self._folded = found | self._folded
        self._folded.pop("", None)

    def find(self, spelling: str) -> str | None:
        return str(spelling) if spelling in self.names else self._folded.get(folded(spelling))


def table_spellings(vocabulary: Vocabulary) -> Spellings:
    tables = vocabulary.tables.values()
    return Spellings(
        vocabulary.tables,
        ((alias, table.name) for table in tables for alias in table.aliases),
        ((table.title, table.name) for table in tables),
        ((table.name[:LONGEST_SHEET_NAME], table.name) for table in tables),
    )


@dataclass(frozen=True, slots=True)
class Header:
    name: str
    unit: str | None = None


class HeaderNames:
    """Reads the headers of one table.

    `keys` are columns of text beside the vocabulary's. `renamed` maps a user's own headers to
    names, each perhaps with a unit: `{"b": "name [in]"}`.
    """

    def __init__(
        self,
        words: TableDefinition,
        keys: Sequence[str] = (ID,),
        renamed: Mapping[str, str] | None = None,
    ) -> None:
        self.words = words
        fields = words.fields.values()
        self._spellings = Spellings(
            [*keys, *words.fields],
            ((alias, word.name) for word in fields for alias in word.aliases),
            ((word.title, word.name) for word in fields),
        )
        self._renamed = dict(renamed or {})
        self._own = Spellings(self._renamed)
        self._seen: dict[str, Header | None] = {}
        self._suggestions = 0

    def find(self, text: str) -> Header | None:
        """Return what a header such as `Some Name (mm)` names. Its unit is not yet checked."""
        if text not in self._seen:
            self._seen[text] = (
                self._find(text.translate(_NARROW), True) if len(text) < _LONGEST_HEADER else None
            )
        return self._seen[text]

    def find_name(self, text: str) -> Header | None:
        """Return what a header names in the vocabulary, whatever the user has renamed."""
        return self._find(text[:_LONGEST_HEADER], False)

    def _find(self, text: str, renaming: bool) -> Header | None:
        if whole := self._named(text, renaming):
            return whole
        if (parts := _BRACKETED.fullmatch(text)) and (named := self._named(parts[1], renaming)):
            unit = bare_unit(parts[2])
            word = self.words.fields.get(named.name)
            if word is None or not word.is_numeric or self._spellings.find(unit) == named.name:
                return named
            return Header(named.name, unit or named.unit)
        for gap in list(_BEFORE_UNIT.finditer(text))[-4:]:
            unit = text[gap.end() :]
            if is_unit(unit) and (named := self._named(text[: gap.start()], renaming)):
                word = self.words.fields.get(named.name)
                if word and word.is_numeric and fits(unit, word.unit):
                    return Header(named.name, unit)
        return None

    def _named(self, text: str, renaming: bool) -> Header | None:
        if renaming and (own := self._own.find(text)):
            return self.find_name(self._renamed[own])
        return Header(name) if (name := self._spellings.find(text)) else None

    def near_miss(self, text: str) -> str:
        """Return `Did you mean ...?` for a header that looks misspelt, else nothing."""
        self._suggestions += 1
        if self._suggestions > _MOST_SUGGESTIONS:
            return ""
        parts = _BRACKETED.fullmatch(text[:_LONGEST_HEADER])
        name = "_".join((parts[1] if parts else text).split())
        return suggest(name, self._spellings.names, " ").strip()

    def unknown(self, text: str, place: Place, kind: str = "name", otherwise: str = "") -> Problem:
        listing = f"`hullrules template` lists the names that a rulebook reads. {otherwise}"
        fix = self.near_miss(text) or listing.strip()
        return Problem(place, f"unknown {kind} {quoted(text)} in {self.words.name}", fix)

    def unit_problem(self, header: Header, place: Place) -> Problem | None:
        word = self.words.fields.get(header.name)
        try:
            if header.unit is not None and word is not None and word.is_numeric:
                conversion(header.unit, word.unit)
        except UnitError as error:
            return Problem(place, f"{header.name}: {error.cause}", error.fix)
        return None
