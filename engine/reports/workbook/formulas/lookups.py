"""Lookup tables, each as a list with a row for every cell."""

from itertools import product
from typing import NamedTuple

from ....basics.figures import plain_number
from ....rulebook import nodes
from ....rulebook.kinds import kind_of
from ....rulebook.lookups import EDGE_OPERATORS, LookupTable
from .plan import Column, Grid, Plan
from .terms import FAR, MISSING, Rank, Risk, Site, Term, compared, numeral, union


class Listing(NamedTuple):
    table: LookupTable
    stops: Column | None
    keys: list[Column]
    numeric_keys: dict[int, Column]  # of the arguments whose keys are all numbers
    cells: Column


def listing(table: LookupTable, plan: Plan) -> Listing:
    grid = Grid("", [str(number + 1) for number in range(len(table.cells))])
    stops, rows = None, list(product(*table.keys)) * max(len(table.stops), 1)
    if table.form != "rows":
        figures = [max(-FAR, min(stop, FAR)) for stop in table.stops for _ in range(table.width)]
        stops = plan.add(grid, table.edges.replace("_", " ") or "at", figures=figures)
    keys, numeric_keys = [], {}
    for place, texts in enumerate(zip(*rows, strict=True)):
        keys.append(plan.add(grid, "key", figures=texts))
        if None not in (numbers := [plain_number(text) for text in texts]):
            numeric_keys[place] = plan.add(grid, f"key of {table.name}", figures=numbers)
    return Listing(table, stops, keys, numeric_keys, plan.add(grid, "gives", figures=table.cells))


def last_row(mask: str, numbers: str) -> str:
    """Return the number of the last row that a mask lets through, or 0."""
    return f"SUMPRODUCT(MAX({mask}*{numbers}))"


def first_row(mask: str, numbers: str, size: int) -> str:
    return f"MOD({size + 1}-{last_row(mask, f'({size + 1}-{numbers})')},{size + 1})"


def look_up(node: nodes.Lookup, at: Site) -> Term:
    table, listed = node.table, at.book.listing(node.table)
    parts = [at.settled(at.brief(at.term(argument))) for argument in node.arguments]
    basis = at.resting_on(parts, "")
    gap, cells, size = at.gap(basis), listed.cells.span, len(table.cells)
    numbers, x = at.plan.numbers(listed.cells.grid).span, parts[0].within(Rank.SUM)

    def known(formula: str) -> str:
        return at.cell(f"IF({gap}=0,{formula},0)" if basis.gaps else formula)

    masks, first_key = [], table.form != "rows"
    for place, (argument, part) in enumerate(
        list(zip(node.arguments, parts, strict=True))[first_key:]
    ):
        by_number = kind_of(argument, at.book.model.quantities) == "number"
        if by_number and place in listed.numeric_keys:
            masks.append(compared("==", part.within(Rank.SUM), listed.numeric_keys[place].span))
        else:
            masks.append(f"EXACT({part.value},{listed.keys[place].span})")
    stops = listed.stops.span if listed.stops else ""
    if table.form == "points":
        low, high = numeral(table.stops[0]), numeral(table.stops[-1])
        held = known(f"MIN(MAX({x},{low}),{high})")
        found = last_row("*".join([*masks, f"({stops}<={held})"]), numbers)
        inside = f"AND({compared('>=', x, low)},{compared('<=', x, high)})"
        row = known(found if table.hold else f"IF({inside},{found},0)")
        (x0, x1), (y0, y1) = (
            (f"INDEX({span},{row})", f"INDEX({span},{row}+{table.width})")
            for span in (stops, cells)
        )
        value = f"IF({held}={x0},{y0},({y1}-{y0})/({x1}-{x0})*({held}-{x0})+{y0})"
        empty = f"IF({held}={x0},ISBLANK({y0}),COUNT({y0},{y1})<2)"
    else:
        sign = EDGE_OPERATORS[table.edges] if stops else "<"
        mask = "*".join([*masks, compared(sign, x, stops)] if stops else masks)
        row = known(first_row(mask, numbers, size) if "<" in sign else last_row(mask, numbers))
        value = f"INDEX({cells},{row})"
        empty = f"ISBLANK({value})"
    lacking = f"IF({row}=0,{MISSING},IF({empty},{MISSING},0))"
    if None not in table.cells:
        lacking = f"IF({row}=0,{MISSING},0)"
    bounds = union(part.bounds for part in parts)
    return Term(
        value,
        gaps=(gap,) * bool(basis.gaps) + at.mark(lacking),
        more=bounds,
        less=bounds,
        weak=union([basis.weak, at.weakness(table.citation)]),
        risk=Risk.OVERFLOW if table.form == "points" else Risk.NONE,
    )
