"""From a header as people write it, to a field of the vocabulary and a unit."""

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
_ASCII_BRACKETS = str.maketrans("（）［］\xa0", "()[] ")
_NOT_SPELLING = re.compile(r"[^\w%°]+|_")
_BEFORE_UNIT = re.compile(r"\s+in\s+|[\s,_/]+")


def folded(name: str) -> str:
    """Return a name without its case, spacing, punctuation and accents."""
    letters = unicodedata.normalize("NFKD", name[:_LONGEST_HEADER]).casefold()
    return _NOT_SPELLING.sub("", letters)


class Spellings:
    """Finds a name by any of its spellings.

    Each rank is a list of (spelling, name), and earlier ranks win. A spelling that two names
    share in one rank finds nothing.
    """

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
    """Matches the headers of one table to its fields.

    `keys` are text columns that are not fields, such as `id`. `renamed` maps the user's own
    headers to fields, with an optional unit: `{"b": "name [in]"}`.
    """

    def __init__(
        self,
        definition: TableDefinition,
        keys: Sequence[str] = (ID,),
        renamed: Mapping[str, str] | None = None,
    ) -> None:
        self.definition = definition
        fields = definition.fields.values()
        self._spellings = Spellings(
            [*keys, *definition.fields],
            ((alias, field.name) for field in fields for alias in field.aliases),
            ((field.title, field.name) for field in fields),
        )
        self._renamed = dict(renamed or {})
        self._user_headers = Spellings(self._renamed)
        self._seen: dict[str, Header | None] = {}
        self._suggestions = 0

    def find(self, text: str) -> Header | None:
        """Return what a header such as `Some Name (mm)` names. Its unit is not yet checked."""
        if text not in self._seen:
            self._seen[text] = (
                self._find(text.translate(_ASCII_BRACKETS), True)
                if len(text) < _LONGEST_HEADER
                else None
            )
        return self._seen[text]

    def find_name(self, text: str) -> Header | None:
        """Like `find`, but ignore the user's renamed headers."""
        return self._find(text[:_LONGEST_HEADER], False)

    def _find(self, text: str, renaming: bool) -> Header | None:
        if whole := self._named(text, renaming):
            return whole
        if (parts := _BRACKETED.fullmatch(text)) and (named := self._named(parts[1], renaming)):
            unit = bare_unit(parts[2])
            field = self.definition.fields.get(named.name)
            if field is None or not field.is_numeric or self._spellings.find(unit) == named.name:
                return named
            return Header(named.name, unit or named.unit)
        for gap in list(_BEFORE_UNIT.finditer(text))[-4:]:
            unit = text[gap.end() :]
            if is_unit(unit) and (named := self._named(text[: gap.start()], renaming)):
                field = self.definition.fields.get(named.name)
                if field and field.is_numeric and fits(unit, field.unit):
                    return Header(named.name, unit)
        return None

    def _named(self, text: str, renaming: bool) -> Header | None:
        if renaming and (user_header := self._user_headers.find(text)):
            return self.find_name(self._renamed[user_header])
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
        return Problem(place, f"unknown {kind} {quoted(text)} in {self.definition.name}", fix)

    def unit_problem(self, header: Header, place: Place) -> Problem | None:
        field = self.definition.fields.get(header.name)
        try:
            if header.unit is not None and field is not None and field.is_numeric:
                conversion(header.unit, field.unit)
        except UnitError as error:
            return Problem(place, f"{header.name}: {error.cause}", error.fix)
        return None
