"""Tables of values: the principal figures, and all the others."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...basics.vocabulary import VESSEL
from ...results.model import ValueResult
from ...rulebook.model import Quantity
from .content import Cell, Column, Table
from .formatting import figure_text
from .steps import Link, TracedRun
from .symbols import symbol, unit_text


def principal_values(run: TracedRun) -> Iterator[Table]:
    """Yield the figures that the rulebook's `display` names."""
    for table, rows in run.result._shown.items():
        if rows and rows[0]:
            indices = _displayed(run, table)
            yield _value_table(run, f"Principal figures: {table}", table, indices, rows)


def _displayed(run: TracedRun, table: str) -> Sequence[int]:
    model = run.model
    if table in model.display:
        return model.display[table].quantities
    return [index for index, value in model.values() if value.table == table]


def all_values(run: TracedRun) -> Iterator[Table]:
    """Yield every value of every row, unless the principal figures are already all of them."""
    model = run.model
    if not model.display and not model.checks:
        return
    by_table: dict[str, dict[str, list[ValueResult]]] = defaultdict(lambda: defaultdict(list))
    for value in run.result.values:
        by_table[value.subject.partition("/")[0]][value.subject].append(value)
    for table, rows in by_table.items():
        indices = [index for index, value in model.values() if value.table == table]
        found = _value_table(run, f"All values: {table}", table, indices, list(rows.values()))
        if found.rows and len(found.columns) > 1:
            yield found._replace(folded=True)


def _value_table(
    run: TracedRun,
    caption: str,
    table: str,
    indices: Sequence[int],
    rows: Sequence[Sequence[ValueResult]],
) -> Table:
    quantities = run.model.quantities

    def cell(position: int, row: int) -> Cell:
        value = rows[row][position]
        link = Link(run, (indices[position], row))
        return Cell(figure_text(value.value, value.bound), link)

    # An intermediate value that no row has would only be a column of dashes.
    kept = [
        position
        for position, index in enumerate(indices)
        if any(row[position].value is not None for row in rows)
        or (table in run.model.display and index in run.model.display[table].quantities)
    ]
    if table != VESSEL:
        columns = [Column(table), *(_column(quantities[indices[position]]) for position in kept)]
        ids = run.dataset.table(table).row_id
        body = [[Cell(ids(row)), *(cell(p, row) for p in kept)] for row in range(len(rows))]
        return Table(caption, columns, body, matrix=True)
    columns = [Column("Symbol"), Column("Quantity", prose=True), Column("Value", numeric=True)]
    columns += [Column("Unit"), Column("Clause"), Column("Grade")]
    body = []
    for position in kept:
        value, title = rows[0][position], quantities[indices[position]].title
        after = map(Cell, [unit_text(value.unit), value.clause, value.grade])
        body.append([Cell((symbol(value.name),)), Cell(title), cell(position, 0), *after])
    return Table(caption, columns, body)


def _column(quantity: Quantity) -> Column:
    about = f"{quantity.name}: {quantity.title}" if quantity.title else quantity.name
    numeric = quantity.kind == "number"
    return Column((symbol(quantity.name),), unit_text(quantity.unit), numeric, about=about)
