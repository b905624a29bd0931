"""The cells that people fill in, and how formulas read them."""

import math
from dataclasses import dataclass

from ....basics.vocabulary import Field
from ....inputs.dataset import ABSENT, Dataset
from ....rulebook.model import Input
from .plan import Column, Figure, Grid, Plan
from .terms import FAULT, MISSING, Term, constant, numeral

FLAG_WORDS = ("yes", "no")
NO_ROW, STRAY = 0, -1  # what a reference gives if it is empty, and if it names no row


@dataclass(eq=False)
class InputColumns:
    """One field of the vocabulary, shared by all the rulebooks that read it."""

    field: Field
    cells: Column  # those that the user edits
    issued: Column  # as they were when the workbook was written
    changed: Column  # 1 where the two differ
    options: Column | None  # for a drop-down list
    readers: list[Input]


class Inputs:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.columns: dict[object, InputColumns] = {}
        self._ids: dict[Grid, Column] = {}

    def ids(self, grid: Grid) -> Column:
        if grid not in self._ids:
            self._ids[grid] = self.plan.add(grid, "id", figures=grid.ids)
        return self._ids[grid]

    def columns_of(self, field: Field, dataset: Dataset) -> InputColumns:
        """Rulebooks share the columns, unless their own vocabularies read the field differently."""
        grid, figures = self.plan.table(dataset, field.table), _figures(field, dataset)
        key = grid, field.name, field.is_numeric or field.type, field.unit, tuple(figures)
        if key not in self.columns:
            cells = self.plan.add(grid, field.name, figures=figures)
            issued = self.plan.add(grid, f"{field.name}, as issued", figures=figures)
            now, then = cells.cell, issued.cell
            same = (
                f"AND(ISNUMBER({now}),{now}={then})" if field.is_numeric else f"EXACT({now},{then})"
            )
            test = f"IFERROR(IF(IF(ISBLANK({then}),ISBLANK({now}),{same}),0,1),1)"
            changed = self.plan.add(grid, f"{field.name} is changed", test, [0.0] * grid.size)
            options = self._options(field, dataset)
            self.columns[key] = InputColumns(field, cells, issued, changed, options, [])
        return self.columns[key]

    def _options(self, field: Field, dataset: Dataset) -> Column | None:
        if field.type == "reference":
            rows = self.plan.table(dataset, field.refers_to)
            return self.ids(rows) if rows.size else None
        choices = FLAG_WORDS if field.type == "flag" else field.choices
        return self.plan.text_list(choices) if choices else None

    def rows_named(self, field: Field, dataset: Dataset) -> Column:
        """Return the number of the row that each cell of a reference names."""
        input_ = self.columns_of(field, dataset)
        cell, found = input_.cells.cell, str(STRAY)
        if input_.options:
            numbers = self.plan.row_numbers(input_.options.grid).span
            row = f"SUMPRODUCT(EXACT({cell},{input_.options.span})*{numbers})"
            found = f"IFERROR(IF({row}>0,{row},{STRAY}),{STRAY})"
        formula = f"IF(ISBLANK({cell}),{NO_ROW},{found})"
        return self.plan.shared(input_.cells.grid, f"the row that {field.name} names", formula)

    def read(self, symbol: Input, dataset: Dataset) -> Term:
        """Return an input in the rule's unit. A value that a vessel file refuses is a fault."""
        field, input_ = symbol.field, self.columns_of(symbol.field, dataset)
        cell = input_.cells.cell
        value, valid = f'{cell}&""', f"NOT(ISERROR({cell}))"
        if field.is_numeric:
            value = cell if symbol.factor == 1 else f"{cell}*{numeral(symbol.factor)}"
            valid = f"IF(ISNUMBER({cell}),{valid_number_test(field, cell)},FALSE)"
        elif field.type == "flag":
            yes, no = (f'LOWER({cell})="{word}"' for word in FLAG_WORDS)
            value = f"IF(ISLOGICAL({cell}),{cell},{yes})"
            valid = f"IFERROR(OR(ISLOGICAL({cell}),{yes},{no}),FALSE)"
        elif field.type == "reference":
            value = self.rows_named(field, dataset).cell
            valid = f"{value}>0"
        elif field.choices:
            choices = self.plan.text_list(field.choices).span
            valid = f"IFERROR(SUMPRODUCT(EXACT({cell},{choices})*1)>0,FALSE)"
        if symbol.default is not None:
            value = f"IF(ISBLANK({cell}),{constant(symbol.default, self.plan).value},{value})"
        empty = MISSING if symbol.default is None else 0
        return Term(value, gaps=(f"IF(ISBLANK({cell}),{empty},IF({valid},0,{FAULT}))",))


def valid_number_test(field: Field, cell: str) -> str:
    """Return a test of whether a number is one that the vocabulary allows."""
    limits = {">=": field.minimum, ">": field.above, "<=": field.maximum}
    tests = [f"{cell}{sign}{numeral(limit)}" for sign, limit in limits.items() if limit is not None]
    if field.type == "integer":
        tests.append(f"{cell}=INT({cell})")
    return f"AND({','.join([f'NOT(ISLOGICAL({cell}))', *tests])})"


def _figures(field: Field, dataset: Dataset) -> list[Figure]:
    rows = dataset.table(field.table)
    if (column := rows.columns.get(field.name)) is None:
        return [None] * len(rows)
    stored = column.values.tolist()
    if field.is_numeric:
        return [None if math.isnan(number) else number for number in stored]
    labels = FLAG_WORDS[::-1] if field.type == "flag" else column.labels
    if field.type == "reference":
        other = dataset.table(field.refers_to)
        labels = tuple(map(other.row_id, range(len(other))))
    return [None if code == ABSENT else labels[code] for code in stored]
