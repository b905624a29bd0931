"""Sums and the like. Every row of the other table has its term, so a row may change its owner."""

from collections.abc import Iterable

from ....language.tree import Node, walk
from ....rulebook import nodes
from .fixed import fixed
from .inputs import NO_ROW, STRAY
from .logic import known_to_be
from .lookups import first_row, last_row
from .plan import BLOCK, SO_FAR, WHOLE, position
from .terms import FAULT, LONG, MISSING, NO_FIGURE, Marks, Risk, Site, Term, union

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


class Related:
    """The rows that an aggregate runs over. `at` is its own site, and `inside` theirs."""

    def __init__(self, relation: nodes.Relation, where: Node | None, at: Site, paired: bool):
        book, self.at = at.book, at
        table = book.grid(relation.table)
        self.size, self.numbers = table.size, at.plan.numbers(table).span
        self._cells = BLOCK if paired else WHOLE
        self.inside = at._replace(grid=table, axes={relation.level: 0})
        if paired:
            axes = {**at.axes, relation.level: len(at.grid.axes)}
            self.inside = at._replace(grid=at.plan.pairs(at.grid, table), axes=axes)
        self._belong, self.belongs, self.total = "", "1", str(self.size)
        self.gaps: Marks = ()
        if relation.link:
            self._link(relation)
        self.counts, self.mask, self.count = "TRUE", self._belong, self.total
        self.weak: Marks = ()
        if where:
            test = self.inside.settled(self.inside.term(where))
            counts = self.inside.column(f"IF({known_to_be(test, True, self.inside)},1,0)")
            self.counts, self.mask = f"{counts.cell}=1", f"{self._belong}{counts.at(self._cells)}*"
            self.count = at.cell(f"SUMPRODUCT({self.mask}1)")
            self.gaps += self._greatest(test.gaps, self._belong)
            self.weak = self._greatest(test.weak, self._belong)

    def _link(self, relation: nodes.Relation) -> None:
        at, book = self.at, self.at.book
        field = book.model.vocabulary.tables[relation.table].fields[relation.link]
        named = book.inputs.rows_named(field, book.dataset)
        axis = at.axes.get(relation.owner_level)
        owner = "1" if axis is None else position(axis)

        def belongs(cells: str) -> str:
            shared = f"+({cells}={NO_ROW})" * relation.empty_means_all
            return f"(({cells}={owner}){shared})"

        self._belong = belongs(named.span) + "*"
        self.belongs = belongs(named.at(self.inside.axes[relation.level]))
        self.total = at.cell(f"SUMPRODUCT({self._belong}1)")
        least = NO_ROW if field.required and not relation.empty_means_all else STRAY
        self.gaps = (at.cell(f"IF(MIN({named.span})<={least},{FAULT},0)"),)

    def span(self, formula: str) -> str:
        return self.inside.column(formula).at(self._cells)

    def figures(self, term: Term) -> str:
        """Return the range of a term's figures, which is 0 where there is none."""
        return self.span(f"IF({self.inside.gap(term)}=0,{term.value},0)")

    def _greatest(self, marks: Marks, mask: str) -> Marks:
        if not marks:
            return ()
        span = self.span(self.inside.greatest(marks, LONG))
        return (self.at.cell(f"SUMPRODUCT(MAX({mask}{span}))"),)

    def greatest(self, marks: Marks) -> Marks:
        return self._greatest(marks, self.mask)

    def end(self, function: str) -> str:
        """Return the number of the first or the last row that counts; 1 if none does."""
        mask = f"{self.mask}1"
        row = last_row(mask, self.numbers)
        row = first_row(mask, self.numbers, self.size) if function == "first" else row
        return self.at.cell(f"MAX(1,{row})")

    def lack(self, test: str) -> Marks:
        return self.at.mark(f"IF({test},{MISSING},0)")


def aggregate(node: nodes.Aggregate, at: Site) -> Term:
    function, relation = node.function, node.relation
    if not (size := at.book.grid(relation.table).size):
        return _OF_NO_ROWS.get(function, NO_FIGURE)
    # Simpson's weights go by a row's place among its owner's rows.
    paired = bool(outer_levels(node.children(), relation.level))
    paired |= function == "simpson" and bool(relation.link) and bool(at.grid.axes)
    if paired and at.grid.size * size > _MOST_PAIRS:
        return fixed(node, at)
    rows = Related(relation, node.where, at, paired)
    if function == "count":
        return Term(rows.count, gaps=rows.gaps, weak=rows.weak)
    if node.body is None:
        gap = at.greatest(rows.gaps)
        listed = f"IF({gap}>={FAULT},{gap},IF({rows.count}>0,0,{MISSING}))"
        return Term("TRUE", gaps=at.mark(listed), weak=rows.weak)
    body = rows.inside.settled(rows.inside.term(node.body))
    if function in ("first", "last"):
        term = _one(function, body, rows)
    elif function in ("any", "all"):
        term = _tested(function == "any", body, rows)
    else:
        term = _reduced(function, body, rows)
    lack: Marks = ()
    if function in ("sum", "all"):
        lack = rows.lack(f"{rows.total}=0") if relation.link else ()
    elif function == "simpson":
        lack = rows.lack(f"OR({rows.count}<3,MOD({rows.count},2)=0)")
    elif function not in _OF_NO_ROWS:
        lack = rows.lack(f"{rows.count}=0")
    return term._replace(gaps=union([rows.gaps, lack, term.gaps]), weak=rows.weak + term.weak)


def _one(function: str, body: Term, rows: Related) -> Term:
    row = rows.end(function)

    def its(marks: Marks) -> Marks:
        if not marks:
            return ()
        span = rows.span(rows.inside.greatest(marks, LONG))
        return rows.at.mark(f"IF({rows.count}>0,INDEX({span},{row}),0)")

    gaps, more, less, weak = map(its, (body.gaps, body.more, body.less, body.weak))
    return Term(f"INDEX({rows.figures(body)},{row})", gaps=gaps, more=more, less=less, weak=weak)


def _tested(decisive: bool, body: Term, rows: Related) -> Term:
    at = rows.at
    deciding = rows.span(f"IF({known_to_be(body, decisive, rows.inside)},1,0)")
    found, gap = (
        at.cell(f"SUMPRODUCT({rows.mask}{deciding})"),
        at.greatest(rows.greatest(body.gaps)),
    )
    return Term(
        f"({found}{'>' if decisive else '='}0)",
        gaps=at.mark(f"IF(AND({found}>0,{gap}<{FAULT}),0,{gap})"),
        weak=rows.greatest(body.weak),
    )


def _reduced(function: str, body: Term, rows: Related) -> Term:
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
        weights = f"(2+2*MOD({places}-INDEX({places},{last}),2))"
        ends = f"INDEX({figures},{rows.end('first')})-INDEX({figures},{last})"
        value = f"((SUMPRODUCT({mask}{figures}*{weights})-{ends})/3)"
    gaps, more, less, weak = map(rows.greatest, (body.gaps, more, less, body.weak))
    return Term(value, gaps=gaps, more=more, less=less, weak=weak, risk=Risk.OVERFLOW)
