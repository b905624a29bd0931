"""Doubts and qualifications as formulas, so that a slip typed into a cell gives no quiet pass.

The engine holds a pass back only if a check read the doubted figure on the path that it took. That
answer stands until an input is edited. From then on any figure that a check could read counts,
which errs towards `incomplete`.
"""

from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from ....basics.vocabulary import VESSEL, Field, Usual
from ....evaluation.columns.doubts import RaisedDoubt
from ....inputs.dataset import DoubtedCells, Strays
from ....language.tree import Logic, Node, walk
from ....rulebook import nodes
from ....rulebook.citations import Citation
from ....rulebook.dependencies import named_in, verdict_formulas
from ....rulebook.model import DeclaredDoubt, DeclaredQualification, Model, figure_name, reachable
from ....tools.catalogue.contents import formula_of, formula_text, template_text, usual_words
from .fixed import changes_under
from .inputs import Entry
from .logic import known_to_be
from .plan import Column
from .terms import LONG, STALE, Marks, Site, compared, numeral
from .translator import Translator

DOUBT_ON = "doubt on "


class State(IntEnum):
    QUIET = 0
    OPEN = 1
    UNTOLD = 2  # it needs a fixed figure whose inputs are changed
    CONFIRMED = 3


class Watch(NamedTuple):
    """One doubt, or one qualification that an edit may add, on every row of its table."""

    figure: str  # `table.name`
    test: str
    meaning: str
    states: Column
    holds_back: bool  # whether it can keep the rulebook from passing

    def rows_in(self, state: State) -> str:
        return f"COUNTIF({self.states.span},{state:d})"


class Watches(NamedTuple):
    doubts: list[Watch]
    qualifications: list[Watch]
    edited: str  # a test of whether any input that the rulebook needs is changed
    holder: str  # words for the first doubt that would hold a pass back; empty if none would


def watch(book: Translator) -> Watches:
    model, at = book.model, book.whole_vessel()
    watcher = _Watcher(book)
    fields = [f for f in dict.fromkeys(i.field for i in model.inputs()) if book.grid(f.table).size]
    doubts = [each for field in fields for each in watcher.of_cells(field)]
    doubts += watcher.strays()
    doubts += [watcher.declared(doubt) for doubt in model.doubts if book.grid(doubt.table).size]
    favoured = dict.fromkeys(symbol.field for symbol in model.inputs() if symbol.favours)
    added = [each for field in favoured for each in watcher.emptied(field)]
    live = [q for q in model.qualifications if book.grid(q.table).size and _is_live(q, model)]
    added += map(watcher.added, live)
    links = [entry for entry in book.inputs.entries.values() if entry.field.type == "reference"]
    entries = [each for each in dict.fromkeys([*watcher.entries, *links]) if each.cells.grid.size]
    changed = at.greatest(tuple(f"SUM({entry.changed.span})" for entry in entries))
    edited = at.cell(f"{changed}>0")
    pressing = [each for each in doubts if each.holds_back]
    untold = at.greatest(tuple(each.rows_in(State.UNTOLD) for each in pressing))
    holder = f'IF({untold}>0,"a doubt cannot be told after the edit","")'
    for each in reversed(pressing):
        text = at.plan.text(DOUBT_ON + each.figure)
        holder = at.keep(f"IF({each.rows_in(State.OPEN)}>0,{text},{holder})", LONG)
    as_issued = at.plan.text("".join(DOUBT_ON + name for name in book.result.doubted[:1]))
    return Watches(doubts, added, edited, at.cell(f"IF({edited},{holder},{as_issued})"))


def _is_live(qualification: DeclaredQualification, model: Model) -> bool:
    """A fixed figure is unknown after any edit that moves it, so it could never add a qualification."""
    parts = walk(formula_of(model, qualification.when))
    return not any(isinstance(p, nodes.Root | nodes.WhatIf | nodes.OverallVerdict) for p in parts)


class _Watcher:
    def __init__(self, book: Translator) -> None:
        self.book, model = book, book.model
        self.issued = book.result._raised.doubts
        self.read = reachable(named_in(verdict_formulas(model.checks, model.scopes)), model.uses)
        self.entries: list[Entry] = []
        self._owner = Citation("doubts", model.id, model.place)

    def _entry(self, field: Field) -> Entry:
        self.entries.append(self.book.inputs.entry(field, self.book.dataset))
        return self.entries[-1]

    def _site(self, table: str) -> Site:
        return self.book.site(table, self._owner)

    def _is_read(self, table: str, name: str) -> bool:
        return not self.read.isdisjoint(self.book.model.figures[table, name])

    def of_cells(self, field: Field) -> Iterator[Watch]:
        """Yield the doubts that any rulebook would have: of a range, and of a line through a cell."""
        at, entry = self._site(field.table), self._entry(field)
        key, is_read = (field.table, field.name), self._is_read(field.table, field.name)
        found = [
            (raised, raised.source.reason is None)
            for raised in self.issued
            if (raised.table, raised.name) == key and not isinstance(raised.source, DeclaredDoubt)
        ]
        if struck := [raised for raised, is_struck in found if is_struck]:
            rows = _flags(at, (row for raised in struck for row in raised.rows.tolist()))
            states = _states(at, f"{rows}*(1-{entry.changed.cell})", struck, ())
            meaning = "The cell is struck through in the vessel file, but is read."
            yield Watch(field.full_name, "until it is changed here", meaning, states, is_read)
        if not (field.usual and field.is_numeric):
            return
        ranges = [(usual, self._scales(field, usual)) for usual in field.usual]
        tests = tuple(_outside(at, entry, usual, scales) for usual, scales in ranges)
        involved = [entry, *(scale for _, scales in ranges for scale in scales)]
        states = _states(
            at,
            f"IF(ISNUMBER({entry.cells.cell}),{at.greatest(tests, LONG)},0)",
            [raised for raised, is_struck in found if not is_struck],
            tuple(dict.fromkeys(each.changed.cell for each in involved)),
        )
        usual = "; ".join(usual_words(each, field.unit) for each in field.usual)
        meaning = "It is outside its usual range. Check the figure, its unit and its decimal mark."
        yield Watch(field.full_name, f"usually {usual}", meaning, states, is_read)

    def strays(self) -> Iterator[Watch]:
        """Yield the doubts of rows that a fleet files under another id. No edit can settle them."""
        for raised in self.issued:
            if isinstance(raised.source, DoubtedCells) and isinstance(raised.source.reason, Strays):
                states = _states(self._site(VESSEL), f"{State.OPEN:d}", [raised], ())
                meaning = " ".join(raised.source.reason.causes.values())
                yield Watch(raised.full_name, "as issued", meaning, states, True)

    def _scales(self, field: Field, usual: Usual) -> list[Entry]:
        """Return the figures that a range is a multiple of, if they are given or have a cell."""
        book, found = self.book, []
        for full_name in usual.times:
            table, _, name = full_name.rpartition(".")
            other = book.model.vocabulary.find(table or field.table, name)
            if other and other.is_numeric:
                has_cell = any(entry.field == other for entry in book.inputs.entries.values())
                if has_cell or name in book.dataset.table(other.table).columns:
                    found.append(self._entry(other))
        return found

    def declared(self, doubt: DeclaredDoubt) -> Watch:
        model, at = self.book.model, self.book.site(doubt.table, doubt.citation)
        name = figure_name(model.quantities[doubt.about])
        issued = [raised for raised in self.issued if raised.source is doubt]
        changes: Marks = ()
        if any(raised.confirmations for raised in issued):
            level = nodes.VESSEL_LEVEL if doubt.table == VESSEL else 0
            parts = (nodes.Ref(index, level, "") for index in (doubt.about, doubt.when))
            changes = tuple(mark for part in parts for mark in changes_under(part, at)[0].values())
        return Watch(
            f"{doubt.table}.{name}",
            formula_text(model, doubt.when),
            f"{template_text(model, doubt.text)}. {doubt.fix}".strip(),
            _states(at, _state_of(formula_of(model, doubt.when).root, at), issued, changes),
            doubt.unused or self._is_read(doubt.table, name),
        )

    def added(self, qualification: DeclaredQualification) -> Watch:
        model, at = self.book.model, self.book.site(qualification.table, qualification.citation)
        when = self.book.worked(qualification.when)
        before = _flags(at, (row for row, x in enumerate(when.figures.figures or ()) if x is True))
        holds = known_to_be(when.read(lambda column: column.cell), True, at)
        formula = f"IF(AND({before}=0,{holds}),{State.OPEN:d},0)"
        return Watch(
            f"{qualification.table}: {qualification.name}",
            formula_text(model, qualification.when),
            template_text(model, qualification.text),
            _states(at, formula, [], ()),
            False,
        )

    def emptied(self, field: Field) -> Iterator[Watch]:
        entry = self._entry(field)
        if any(figure is not None for figure in entry.issued.figures or ()):
            formula = f"IF(ISBLANK({entry.cells.cell}),{entry.changed.cell},0)"
            meaning = "What is taken in its place may favour the vessel."
            states = _states(self._site(field.table), formula, [], ())
            yield Watch(field.full_name, "its cell is emptied", meaning, states, False)


def _conjuncts(node: Node) -> list[Node]:
    if isinstance(node, Logic) and node.operator == "and":
        return [*_conjuncts(node.left), *_conjuncts(node.right)]
    return [node]


def _state_of(when: Node, at: Site) -> str:
    """One part that is false or missing rules a doubt out, even if another part is unknown."""
    ruled_out, stale = [], []
    for node in _conjuncts(when):
        part = at.settled(at.brief(at.term(node)))
        gap = at.gap(part)
        ruled_out.append(at.keep(f"IF({gap}=0,IF({part.value},0,1),IF({gap}={STALE},0,1))", LONG))
        stale.append(gap)
    if_possible = f"IF({at.greatest(tuple(stale))}={STALE},{State.UNTOLD:d},{State.OPEN:d})"
    return f"IF({at.greatest(tuple(ruled_out), LONG)}=1,0,{if_possible})"


def _flags(at: Site, rows: Iterable[int]) -> str:
    """Return a cell that is 1 on these rows, and 0 on the others."""
    if not (chosen := set(rows)):
        return "0"
    figures = [float(row in chosen) for row in range(at.grid.size)]
    return at.plan.add(at.grid, f"{at.title}: as issued", figures=figures).cell


def _states(at: Site, state: str, issued: Sequence[RaisedDoubt], changes: Marks) -> Column:
    """A confirmation was given for the figures as issued, so it lapses when one of them changes."""
    stored = {row: State.OPEN for raised in issued for row in raised.open_rows.tolist()}
    if confirmed := [each.row for raised in issued for each in raised.confirmations]:
        stands = f"AND({_flags(at, confirmed)}=1,{at.greatest(changes)}=0)"
        state = f"IF({stands},{State.CONFIRMED:d},{state})"
        stored |= dict.fromkeys(confirmed, State.CONFIRMED)
    figures = [float(stored.get(row, State.QUIET)) for row in range(at.grid.size)]
    return at.plan.add(at.grid, at.title, state, figures)


def _outside(at: Site, entry: Entry, usual: Usual, scales: Sequence[Entry]) -> str:
    """Return 1 where a number is outside a range. A range is silent while its scale is not given."""
    cell = entry.cells.cell
    bounds = [
        (sign, x) for sign, x in (("<", usual.minimum), (">", usual.maximum)) if x is not None
    ]
    if not bounds or (usual.times and not scales):
        return "0"
    if not usual.times:
        return f"IF(OR({','.join(compared(s, cell, f'({numeral(x)})', x) for s, x in bounds)}),1,0)"
    scale, power = '""', f"^({numeral(usual.power)})" * (usual.power != 1)
    for given in (each.cells.cell for each in reversed(scales)):
        scale = f"IF(ISNUMBER({given}),{given}{power},{scale})"
    scale = at.cell(f'IFERROR({scale},"")')
    tests = ",".join(compared(sign, cell, f"({numeral(x)}*{scale})") for sign, x in bounds)
    return at.keep(f"IF(ISNUMBER({scale}),IFERROR(IF(OR({tests}),1,0),0),0)", LONG)
