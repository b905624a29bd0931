"""Aggregates, such as `sum(w over plies)`.

The body is computed on every row of the other table, and SUMPRODUCT multiplies it by a mask that is
1 on the rows that count. So the result follows when the user gives a row another owner. A body that
also reads the outer row is computed on every pair of rows.
"""

from collections.abc import Iterable

from ....language.tree import Node, walk
from ....rulebook import nodes
from .fixed import fixed
from .inputs import NO_ROW, STRAY
from .logic import known_to_be
from .lookups import first_row, last_row
from .plan import GROUP, SO_FAR, WHOLE, row_number
from .terms import FAULT, LONG, MISSING, NO_FIGURE, Indicators, Risk, Term, union
from .translator import Site

_MOST_PAIRS = 50_000
_OF_NO_ROWS = {"count": Term("0"), "sum_or_zero": Term("0"), "any": Term("FALSE")}


def outer_levels(parts: Iterable[Node], level: int) -> set[int]:
    """Return the levels, above that of the rows run over, whose rows these formulas need."""
    found = set()
    for node in (each for part in parts for each in walk(part)):
        if isinstance(node, nodes.Ref):
            found.add(node.level)
        elif isinstance(node, nodes.Aggregate) and node.relation.link:
            found.add(node.relation.owner_level)
    return {each for each in found if nodes.VESSEL_LEVEL < each < level}


class RelatedRows:
    """The rows that an aggregate runs over. `at` is its own site, and `inside` is theirs.

    `total` is the number of rows that belong to the owner, and `count` of those that also pass
    `where`. `mask` selects the latter. It is empty or ends in `*`, so it can go before any range.
    """

    def __init__(self, relation: nodes.Relation, where: Node | None, at: Site, paired: bool):
        translator, self.at = at.translator, at
        table = translator.grid(relation.table)
        self.size, self.numbers = table.size, at.plan.row_numbers(table).span
        self._cells = GROUP if paired else WHOLE
        self.inside = at._replace(grid=table, axes={relation.level: 0})
        if paired:
            axes = {**at.axes, relation.level: len(at.grid.axes)}
            self.inside = at._replace(grid=at.plan.pairs(at.grid, table), axes=axes)
        self._owner_mask, self.belongs, self.total = "", "1", str(self.size)
        self.gaps: Indicators = ()
        if relation.link:
            self._link(relation)
        self.counts, self.mask, self.count = "TRUE", self._owner_mask, self.total
        self.weak: Indicators = ()
        if where:
            test = self.inside.guarded(self.inside.term(where))
            counts = self.inside.column(f"IF({known_to_be(test, True, self.inside)},1,0)")
            self.counts, self.mask = (
                f"{counts.cell}=1",
                f"{self._owner_mask}{counts.at(self._cells)}*",
            )
            self.count = at.cell(f"SUMPRODUCT({self.mask}1)")
            self.gaps += self._greatest(test.gaps, self._owner_mask)
            self.weak = self._greatest(test.weak, self._owner_mask)

    def _link(self, relation: nodes.Relation) -> None:
        at, translator = self.at, self.at.translator
        field = translator.model.vocabulary.tables[relation.table].fields[relation.link]
        named = translator.inputs.rows_named(field, translator.dataset)
        axis = at.axes.get(relation.owner_level)
        owner = "1" if axis is None else row_number(axis)

        def belongs(cells: str) -> str:
            shared = f"+({cells}={NO_ROW})" if relation.empty_means_all else ""
            return f"(({cells}={owner}){shared})"

        self._owner_mask = belongs(named.span) + "*"
        self.belongs = belongs(named.at(self.inside.axes[relation.level]))
        self.total = at.cell(f"SUMPRODUCT({self._owner_mask}1)")
        # A row with an unknown owner might belong to anyone, so it makes every result a fault.
        least = NO_ROW if field.required and not relation.empty_means_all else STRAY
        self.gaps = (at.cell(f"IF(MIN({named.span})<={least},{FAULT},0)"),)

    def span(self, formula: str) -> str:
        return self.inside.column(formula).at(self._cells)

    def figures(self, term: Term) -> str:
        """Return the range of a term's figures, which is 0 where there is none."""
        return self.span(f"IF({self.inside.gap(term)}=0,{term.value},0)")

    def _greatest(self, indicators: Indicators, mask: str) -> Indicators:
        if not indicators:
            return ()
        span = self.span(self.inside.greatest(indicators, LONG))
        return (self.at.cell(f"SUMPRODUCT(MAX({mask}{span}))"),)

    def greatest(self, indicators: Indicators) -> Indicators:
        return self._greatest(indicators, self.mask)

    def end(self, function: str) -> str:
        """Return the number of the first or the last row that counts; 1 if none does."""
        mask = f"{self.mask}1"
        row = last_row(mask, self.numbers)
        row = first_row(mask, self.numbers, self.size) if function == "first" else row
        return self.at.cell(f"MAX(1,{row})")

    def missing_if(self, test: str) -> Indicators:
        return self.at.indicator(f"IF({test},{MISSING},0)")


def aggregate(node: nodes.Aggregate, at: Site) -> Term:
    function, relation = node.function, node.relation
    if not (size := at.translator.grid(relation.table).size):
        return _OF_NO_ROWS.get(function, NO_FIGURE)
    # Simpson's weights depend on a row's position among its owner's rows.
    paired = bool(outer_levels(node.children(), relation.level))
    paired |= function == "simpson" and bool(relation.link) and bool(at.grid.axes)
    if paired and at.grid.size * size > _MOST_PAIRS:
        return fixed(node, at)
    rows = RelatedRows(relation, node.where, at, paired)
    if function == "count":
        return Term(rows.count, gaps=rows.gaps, weak=rows.weak)
    if node.body is None:
        gap = at.greatest(rows.gaps)
        listed = f"IF({gap}>={FAULT},{gap},IF({rows.count}>0,0,{MISSING}))"
        return Term("TRUE", gaps=at.indicator(listed), weak=rows.weak)
    body = rows.inside.guarded(rows.inside.term(node.body))
    if function in ("first", "last"):
        term = _first_or_last(function, body, rows)
    elif function in ("any", "all"):
        term = _any_or_all(function == "any", body, rows)
    else:
        term = _reduced(function, body, rows)
    too_few: Indicators = ()
    if function in ("sum", "all"):
        too_few = rows.missing_if(f"{rows.total}=0") if relation.link else ()
    elif function == "simpson":
        too_few = rows.missing_if(f"OR({rows.count}<3,MOD({rows.count},2)=0)")
    elif function not in _OF_NO_ROWS:
        too_few = rows.missing_if(f"{rows.count}=0")
    return term._replace(gaps=union([rows.gaps, too_few, term.gaps]), weak=rows.weak + term.weak)


def _first_or_last(function: str, body: Term, rows: RelatedRows) -> Term:
    row = rows.end(function)

    def of_row(indicators: Indicators) -> Indicators:
        if not indicators:
            return ()
        span = rows.span(rows.inside.greatest(indicators, LONG))
        return rows.at.indicator(f"IF({rows.count}>0,INDEX({span},{row}),0)")

    gaps, more, less, weak = map(of_row, (body.gaps, body.more, body.less, body.weak))
    return Term(f"INDEX({rows.figures(body)},{row})", gaps=gaps, more=more, less=less, weak=weak)


def _any_or_all(decisive: bool, body: Term, rows: RelatedRows) -> Term:
    """One row whose body is `decisive` gives the result, even if other rows are missing."""
    at = rows.at
    deciding = rows.span(f"IF({known_to_be(body, decisive, rows.inside)},1,0)")
    found = at.cell(f"SUMPRODUCT({rows.mask}{deciding})")
    gap = at.greatest(rows.greatest(body.gaps))
    return Term(
        f"({found}{'>' if decisive else '='}0)",
        gaps=at.indicator(f"IF(AND({found}>0,{gap}<{FAULT}),0,{gap})"),
        weak=rows.greatest(body.weak),
    )


def _reduced(function: str, body: Term, rows: RelatedRows) -> Term:
    figures, mask, more, less = rows.figures(body), rows.mask, body.more, body.less
    value = f"SUMPRODUCT({mask}{figures})" if mask else f"SUM({figures})"
    if function == "mean":
        value = f"({value}/{rows.count})"
    elif function in ("min", "max"):
        more = less = body.bounds
        value = f"{function.upper()}({figures})"
        if mask:  # a row that does not count repeats the figure of one that does
            filler = f"(1-{mask}1)*INDEX({figures},{rows.end('last')})"
            value = f"SUMPRODUCT({function.upper()}({mask}{figures}+{filler}))"
    elif function == "simpson":
        counted = rows.inside.column(f"IF({rows.counts},{rows.belongs},0)")
        places, last = rows.span(f"SUM({counted.at(SO_FAR)})"), rows.end("last")
        # The weights are 2, 4, 2, ..., 4, 2. Subtracting each end once makes theirs 1.
        weights = f"(2+2*MOD({places}-INDEX({places},{last}),2))"
        ends = f"INDEX({figures},{rows.end('first')})-INDEX({figures},{last})"
        value = f"((SUMPRODUCT({mask}{figures}*{weights})-{ends})/3)"
    gaps, more, less, weak = map(rows.greatest, (body.gaps, more, less, body.weak))
    return Term(value, gaps=gaps, more=more, less=less, weak=weak, risk=Risk.OVERFLOW)
