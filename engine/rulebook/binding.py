"""Giving each name and call in a formula its meaning."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ..basics import limits
from ..basics.errors import HullrulesError, Place, Problem, refusal, suggest
from ..basics.text import quoted
from ..basics.vocabulary import VESSEL
from ..basics.yaml_nodes import Text
from ..language import tree
from ..language.functions import NAMED_NUMBERS
from ..language.parser import FormulaError, parse
from ..language.tree import Node
from . import defaults, nodes
from .drafts import QUANTITY, Declaration, Draft, prose
from .lookups import LookupTable
from .nodes import VESSEL_LEVEL

_MOST_NODES_IN_ALL = 2_000_000
_parse = lru_cache(maxsize=4096)(parse)


@dataclass(frozen=True)
class Setting:
    """Where a formula stands, and so which names it sees."""

    owner: Declaration  # the entry being built
    draft: Draft  # whose names are meant: a function's are those of its own rulebook
    rows: tuple[tuple[str, int], ...]  # tables with their levels, the innermost first
    # A function's arguments are bound where they are used, since that may be at another level.
    locals: Mapping[str, Callable[["Setting"], Node]] = field(default_factory=dict)
    level: int = 0
    repeats: int = 0
    calling: tuple[Declaration, ...] = ()
    place: Place | None = None  # of the formula being bound

    @classmethod
    def of(cls, owner: Declaration, table: str | None = None) -> "Setting":
        table = table or owner.table
        own = () if table == VESSEL else ((table, 0),)
        return cls(owner, owner.draft, (*own, (VESSEL, VESSEL_LEVEL)))

    def with_variables(self, *names: str) -> "Setting":
        added = {name: lambda _, name=name: nodes.Variable(name) for name in names}
        return replace(self, locals={**self.locals, **added})

    def deeper(self) -> "Setting":
        if self.repeats >= limits.NESTED_REEVALUATIONS:
            cause = f"aggregates and searches are nested past the limit of {limits.NESTED_REEVALUATIONS}"
            raise FormulaError(cause, "Make the inner one a value of its own table.")
        return replace(self, repeats=self.repeats + 1)

    def related(self, table: tree.Name) -> tuple[nodes.Relation, "Setting"]:
        """Return how a table's rows belong to the current row, and the setting among them."""
        tables = [name for name in self.draft.vocabulary.tables if name != VESSEL]
        if table.name not in tables:
            raise name_error(
                f"unknown table {quoted(table.name)}", table, suggest(table.name, tables)
            )
        owner, owner_level = self.rows[0]
        fields = self.draft.vocabulary.tables[table.name].fields.values()
        links = [word for word in fields if word.refers_to == owner != table.name]
        # The rulebook's own reference wins, so that one added to the shared names changes nothing.
        links = [w for w in links if self.draft.own_vocabulary.find(w.table, w.name)] or links
        if len(links) > 1:
            cause = f"{table.name} refers to {owner} by both {links[0].name} and {links[1].name}"
            raise name_error(cause, table, "Give the table a single reference to it.")
        link, shared = (links[0].name, links[0].empty_means_all) if links else ("", False)
        level = self.level + 1
        inside = replace(self.deeper(), rows=((table.name, level), *self.rows), level=level)
        return nodes.Relation(table.name, link, shared, owner_level, level), inside


def name_error(cause: str, at: tree.Name | tree.Call | tree.Over, fix: str) -> FormulaError:
    return FormulaError(cause, fix, at.offset, len(at.name))


class Binder:
    """Binds formulas, and numbers the quantities and tables that they name."""

    def __init__(self, bind_call: "Callable[[Binder, Node, Setting], Node]") -> None:
        self.bind_call = bind_call
        self.declarations: list[Declaration] = []
        self.indices: dict[Declaration, int] = {}
        self.lookups: dict[Declaration, LookupTable] = {}
        self.problems: list[Problem] = []
        self._depth = self._nodes = self._nodes_in_all = 0

    def index(self, declaration: Declaration) -> int:
        if declaration not in self.indices:
            self.indices[declaration] = len(self.declarations)
            self.declarations.append(declaration)
        return self.indices[declaration]

    def formula(self, text: Text, setting: Setting) -> nodes.Formula:
        """Return a bound formula. One that is wrong adds to `problems` and stands as `missing`."""
        root: Node = tree.Constant(None)
        if not self._depth:
            self._nodes = 0
        try:
            root = self.bind(_parse(str(text)), replace(setting, place=text.place))
        except FormulaError as error:
            self.problems.append(formula_problem(error, text, setting.owner.label))
        except HullrulesError as error:
            if self._depth:
                raise
            self.problems += error.problems
        return nodes.Formula(root, prose(text), text.place)

    def bind(self, node: Node, setting: Setting) -> Node:
        self._nodes += 1
        self._nodes_in_all += 1
        if (
            self._nodes > limits.FORMULA_NODES
            or self._depth > 1.5 * limits.FORMULA_DEPTH
            or self._nodes_in_all > _MOST_NODES_IN_ALL
        ):
            cause = (
                f"'{setting.owner.label}' passes the limit on size once functions are written out"
            )
            raise refusal(setting.owner.name.place, cause, "Use named values instead of functions.")
        self._depth += 1
        try:
            if isinstance(node, tree.Name):
                return self.name(node, setting)
            if isinstance(node, tree.Call | tree.Over):
                return self.with_defaults(self.bind_call(self, node, setting), setting)
            if isinstance(node, tree.Change):
                fix = "Write == to compare."
                raise name_error("only what_if takes `name = formula`", node.target, fix)
            bound = node.map(lambda child: self.bind(child, setting))
            if isinstance(bound, tree.Conditional | tree.Fallback) and setting.place:
                bound = replace(bound, origin=tree.Origin(setting.place, node))
            return self.with_defaults(bound, setting)
        finally:
            self._depth -= 1

    def with_defaults(self, node: Node, setting: Setting) -> Node:
        return defaults.with_defaults(node, setting.owner, self.declaration_of)

    def name(self, node: tree.Name, setting: Setting) -> Node:
        head, *members = node.name.split(".")
        bound: Node
        if head in setting.locals:
            bound = setting.locals[head](setting)
        elif found := self.find(head, setting):
            bound = nodes.Ref(self.index(found[0]), found[1], head)
        elif members and (found := self._find_qualified(head, members[0], setting)):
            bound = nodes.Ref(self.index(found[0]), found[1], f"{head}.{members.pop(0)}")
        elif node.name in NAMED_NUMBERS:
            return tree.Constant(NAMED_NUMBERS[head], head)
        else:
            raise name_error(f"unknown name {quoted(node.name)}", node, _fix(node.name, setting))
        for member in members:
            bound = self._member(bound, member, node, setting)
        return bound

    def find(
        self, name: str, setting: Setting, imported: bool = True
    ) -> tuple[Declaration, int] | None:
        """Return the quantity that a name means, and its level. A rulebook's own names win."""
        for space in (setting.draft.own, setting.draft.imported)[: 1 + imported]:
            for table, level in setting.rows:
                if declaration := space.get((QUANTITY, table, name)):
                    return declaration.in_force(), level
        return None

    def _find_qualified(
        self, prefix: str, name: str, setting: Setting
    ) -> tuple[Declaration, int] | None:
        if prefix == VESSEL:
            return self.find(name, replace(setting, rows=setting.rows[-1:]))
        if prefix == "outer":
            return self.find(name, replace(setting, rows=setting.rows[1:]))
        for table, level in setting.rows if prefix == "imported" else ():
            if declaration := setting.draft.imported.get((QUANTITY, table, name)):
                amended = setting.owner.replaces is declaration
                return declaration if amended else declaration.in_force(), level
        return None

    def declaration_of(self, node: Node) -> Declaration | None:
        named = isinstance(node, nodes.Ref | nodes.Member)
        return self.declarations[node.quantity] if named else None  # type: ignore[attr-defined]

    def _member(self, reference: Node, name: str, whole: tree.Name, setting: Setting) -> Node:
        source = self.declaration_of(reference)
        word = None
        if source and source.group == "inputs":
            word = source.draft.vocabulary.find(source.table, source.entry["from"])
        if word is None or not word.refers_to:
            fix = "Only an input that names a row of another table can be followed by a dot."
            raise name_error(f"{quoted(nodes.describe(reference))} is no reference", whole, fix)
        there = replace(setting, rows=((word.refers_to, 0),), locals={})
        if (found := self.find(name, there)) is None:
            cause = f"{word.refers_to} has no input or value {quoted(name)}"
            raise name_error(cause, whole, _fix(name, there))
        return nodes.Member(reference, self.index(found[0]), name)


def _fix(name: str, setting: Setting) -> str:
    tables = [table for table, _ in setting.rows]
    quantities = [key[1:] for key in setting.draft.visible() if key[0] == QUANTITY]
    for table in tables:
        if word := setting.draft.vocabulary.find(table, name):
            unit = f", unit: {word.unit}" if word.unit else ""
            return f"Bind it under `inputs` for {table}: `{name}: {{from: {name}{unit}}}`."
    if elsewhere := [table for table, other in quantities if other == name]:
        return (
            f"It belongs to {elsewhere[0]}. Reach it through a reference (`reference.{name}`) "
            f"or an aggregate (`max({name} over {elsewhere[0]})`)."
        )
    names = [*setting.locals, *(other for table, other in quantities if table in tables)]
    return suggest(name, names, "Define it under `inputs` or `values`.")


def formula_problem(error: FormulaError, text: Text, label: str) -> Problem:
    """Return a formula's error with its place, and the formula with the spot marked."""
    place, line = text.place, " ".join(text.splitlines()).replace("\t", " ")
    start = max(0, (error.offset or 0) - 50)
    excerpt: tuple[str, ...] = (line[start : start + 110],)
    if error.offset is not None:
        excerpt += (" " * (error.offset - start) + "^" * min(max(error.length, 1), 60),)
        if text.plain:
            place = replace(place, column=place.column + error.offset)
    return Problem(place, f"{error.cause} in {label}", error.fix, excerpt)
