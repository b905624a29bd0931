"""The names that describe a vessel: each has one meaning and one unit, whichever rule reads it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from .errors import Place

VESSEL = "vessel"
FieldType = Literal["number", "integer", "flag", "choice", "text", "reference"]


@dataclass(frozen=True, slots=True)
class Field:
    """One name of one table."""

    table: str
    name: str
    type: FieldType
    title: str
    place: Place = field(compare=False)
    description: str = ""
    unit: str = ""
    minimum: float | None = None
    above: float | None = None  # a minimum that is itself impossible
    maximum: float | None = None
    choices: tuple[str, ...] = ()
    refers_to: str = ""
    required: bool = False
    empty_means_all: bool = False  # a row that names no parent belongs to every one
    informational: bool = False
    rule_specific: bool = False  # a figure that is right for one rulebook only
    aliases: tuple[str, ...] = ()

    @property
    def full_name(self) -> str:
        return f"{self.table}.{self.name}"

    @property
    def is_numeric(self) -> bool:
        return self.type in ("number", "integer")


@dataclass(frozen=True, slots=True)
class TableWords:
    """The names of one table; `vessel` is a table of one row."""

    name: str
    fields: Mapping[str, Field]
    title: str = ""


@dataclass(frozen=True, slots=True)
class Vocabulary:
    tables: Mapping[str, TableWords]

    def find(self, table: str, name: str) -> Field | None:
        return self.tables[table].fields.get(name) if table in self.tables else None

    def all_fields(self) -> Iterable[Field]:
        return (word for table in self.tables.values() for word in table.fields.values())

    def overlaid(self, other: "Vocabulary") -> "Vocabulary":
        """Return these names and `other`'s, which win where both have one."""
        tables = dict(self.tables)
        for name, table in other.tables.items():
            under = tables.get(name, table)
            described = table if table.title else under
            tables[name] = replace(described, fields={**under.fields, **table.fields})
        return Vocabulary(tables)
