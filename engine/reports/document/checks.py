"""Tables of checks and of values, and the checks that govern."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...basics.figures import show_pair
from ...basics.layout import some
from ...basics.verdicts import Verdict
from ...basics.vocabulary import VESSEL
from ...results import words
from ...results.model import CheckResult, ValueResult, severity
from ...rulebook.model import Check, Quantity
from ...rulebook.nodes import VESSEL_LEVEL, Ref
from .content import Cell, Column, Link, Table
from .notation import RELATIONS
from .steps import BOUND_MARKS, Deriver, figure_text
from .symbols import symbol, unit_text

Judged = tuple[Deriver, CheckResult]


def governing(deriver: Deriver) -> list[CheckResult]:
    """Return each check of the rulebook on the subject where it is most severe, if it applies.

    A check that is open on one subject does not hide its worst figure on the others. Of those
    that are out of scope for one reason, the first stands for all.
    """
    worst: dict[object, CheckResult] = {}
    for check in sorted(deriver.result.checks, key=severity):
        if check.verdict is Verdict.OUT_OF_SCOPE:
            worst.setdefault(check.causes, check)
        elif check.verdict is not Verdict.NOT_APPLICABLE:
            is_open = check.verdict is Verdict.INCOMPLETE
            worst.setdefault((deriver.target_of(check)[0], is_open), check)
    return list(worst.values())


def verdict_cell(verdict: Verdict, link: Link | None = None) -> Cell:
    return Cell(words.verdict_word(verdict), link, verdict.code, verdict)


def utilisation_cell(utilisation: float | None, link: Link | None = None) -> Cell:
    if utilisation is None:
        return Cell()
    return Cell(words.utilisation_text(utilisation), link, utilisation, bar=utilisation)


def check_table(caption: str, checks: Sequence[Judged], name_rulebooks: bool = False) -> Table:
    columns = [
        *(Column("Verdict"), Column("Subject"), Column("Check", prose=True)),
        *(Column("Actual", numeric=True), Column("Required", numeric=True), Column("Unit")),
        *(Column("Utilisation", numeric=True), Column("Clause")),
        Column("Rulebook" if name_rulebooks else "Grade"),
    ]
    rows = [
        [*_check_row(deriver, check), Cell(deriver.model.id if name_rulebooks else check.grade)]
        for deriver, check in checks
    ]
    return Table(caption, columns, rows)


def _check_row(deriver: Deriver, check: CheckResult) -> list[Cell]:
    entry, row = target = deriver.target_of(check)
    link = Link(deriver, target)

    def side(name: str, lead: str, text: str) -> Cell:
        """Return a figure, which opens its own derivation if every case names the same one."""
        if not text:
            return Cell()
        first, *others = [getattr(figures, name) for figures in entry.figures if figures]
        opened = link
        if isinstance(first, Ref) and all(other == first for other in others):
            opened = Link(deriver, (first.quantity, 0 if first.level == VESSEL_LEVEL else row))
        return Cell(lead + text.replace("-", "−"), opened, getattr(check, name))

    actual, required = show_pair(check.actual, check.required)
    return [
        verdict_cell(check.verdict, link),
        Cell(check.subject),
        Cell(check.title or check.name),
        side("actual", BOUND_MARKS[check.bound], actual),
        side("required", f"{RELATIONS[check.operator]} ", required),
        Cell(unit_text(check.unit) if actual or required else ""),
        utilisation_cell(check.utilisation, link),
        Cell(check.clause),
    ]


def displayed_tables(deriver: Deriver) -> Iterator[Table]:
    """Yield the figures that the rulebook puts forward."""
    for table, rows in deriver.result._shown.items():
        if rows and rows[0]:
            indices = _displayed(deriver, table)
            yield _value_table(deriver, f"Principal figures: {table}", table, indices, rows)


def _displayed(deriver: Deriver, table: str) -> Sequence[int]:
    model = deriver.model
    if table in model.display:
        return model.display[table].quantities
    return [index for index, value in model.values() if value.table == table]


def working_tables(deriver: Deriver) -> Iterator[Table]:
    """Yield every value of every row, unless the principal figures are already all of them."""
    model = deriver.model
    if not model.display and not model.checks:
        return
    by_table: dict[str, dict[str, list[ValueResult]]] = defaultdict(lambda: defaultdict(list))
    for value in deriver.result.values:
        by_table[value.subject.partition("/")[0]][value.subject].append(value)
    for table, rows in by_table.items():
        indices = [index for index, value in model.values() if value.table == table]
        found = _value_table(deriver, f"All values: {table}", table, indices, list(rows.values()))
        if found.rows and len(found.columns) > 1:
            yield found._replace(working=True)


def _value_table(
    deriver: Deriver,
    caption: str,
    table: str,
    indices: Sequence[int],
    rows: Sequence[Sequence[ValueResult]],
) -> Table:
    quantities = deriver.model.quantities

    def cell(position: int, row: int) -> Cell:
        value = rows[row][position]
        link = Link(deriver, (indices[position], row))
        return Cell(figure_text(value.value, value.bound), link)

    # An intermediate value that no row has would only be a column of dashes.
    kept = [
        position
        for position, index in enumerate(indices)
        if any(row[position].value is not None for row in rows)
        or (table in deriver.model.display and index in deriver.model.display[table].quantities)
    ]
    if table != VESSEL:
        columns = [Column(table), *(_column(quantities[indices[position]]) for position in kept)]
        ids = deriver.dataset.table(table).row_id
        body = [[Cell(ids(row)), *(cell(p, row) for p in kept)] for row in range(len(rows))]
        return Table(caption, columns, body, matrix=True)
    columns = [Column("Symbol"), Column("Quantity", prose=True), Column("Value", numeric=True)]
    columns += [Column("Unit"), Column("Clause"), Column("Grade")]
    body = [
        [
            *(Cell((symbol(value.name),)), Cell(quantities[indices[position]].title)),
            *(cell(position, 0), Cell(unit_text(value.unit))),
            *(Cell(value.clause), Cell(value.grade)),
        ]
        for position in kept
        for value in [rows[0][position]]
    ]
    return Table(caption, columns, body)


def _column(quantity: Quantity) -> Column:
    about = f"{quantity.name}: {quantity.title}" if quantity.title else quantity.name
    numeric = quantity.kind == "number"
    return Column((symbol(quantity.name),), unit_text(quantity.unit), numeric, about=about)


def inapplicable_table(deriver: Deriver) -> Iterator[Table]:
    """Yield a row for each check that does not apply to some subjects."""
    by_check: dict[Check, list[CheckResult]] = defaultdict(list)
    for check in deriver.result.checks:
        if check.verdict is Verdict.NOT_APPLICABLE:
            by_check[deriver.target_of(check)[0]].append(check)
    rows = [
        [
            verdict_cell(first.verdict, Link(deriver, deriver.target_of(first))),
            Cell(first.title or first.name),
            Cell(some([check.subject for check in checks], 3)),
            Cell(first.clause),
        ]
        for checks in by_check.values()
        for first in checks[:1]
    ]
    if rows:
        columns = [Column("Verdict"), Column("Check", prose=True), Column("Subjects", prose=True)]
        yield Table("Checks that do not apply", [*columns, Column("Clause")], rows, working=True)
