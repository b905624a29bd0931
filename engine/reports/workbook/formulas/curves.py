"""Reading a table of points joined by straight lines. Any other question to a curve is fixed."""

from ....rulebook import nodes
from ....rulebook.model import Curve
from .aggregates import Related, outer_levels
from .fixed import fixed
from .lookups import first_row
from .plan import position
from .terms import FAR, FAULT, MISSING, NO_FIGURE, Rank, Risk, Site, Term, compared, numeral, union

_MOST_POINTS = 1000  # each is held against every other


def ask(node: nodes.CurveCall, at: Site) -> Term:
    if node.operation in ("value_at", "curve_start", "curve_end") and isinstance(
        node.curve, nodes.Ref
    ):
        curve = at.book.model.quantities[node.curve.quantity]
        assert isinstance(curve, Curve)
        if (points := _plain_points(curve, at)) and (term := _read(node, curve, points, at)):
            return term
    return fixed(node, at)


def _plain_points(curve: Curve, at: Site) -> nodes.Points | None:
    """Return the source of a curve, if that is one table's rows as they stand."""
    arm = curve.body.arms[0]
    points = arm.formula.root
    if curve.spline or curve.mirror or arm.when or not isinstance(points, nodes.Points):
        return None
    relation = points.relation
    if points.between or points.origin or relation.link:
        return None
    too_many = at.book.grid(relation.table).size > _MOST_POINTS
    return None if too_many or outer_levels(points.children(), relation.level) else points


def _read(node: nodes.CurveCall, curve: Curve, points: nodes.Points, at: Site) -> Term | None:
    asked = [at.settled(at.brief(at.term(argument))) for argument in node.arguments]
    weak = at.weakness(curve.body.arms[0].citation)
    if not at.book.grid(points.relation.table).size:
        return at.resting_on([NO_FIGURE._replace(weak=weak), *asked], NO_FIGURE.value)
    rows = Related(points.relation, points.where, at, paired=False)
    inside, mask = rows.inside, rows.mask
    x, y = (inside.settled(inside.term(part)) for part in (points.x, points.y))
    if x.bounds or y.bounds:
        return None
    own_x, own_y = (inside.column(f"IF({inside.gap(t)}=0,{t.value},0)") for t in (x, y))
    xs, ys = own_x.span, own_y.span
    twins = f"{mask}{compared('==', xs, own_x.cell)}"
    differ = f"SUMPRODUCT({twins}*{compared('!=', ys, own_y.cell)})"
    is_first = rows.span(f"IF({first_row(twins, rows.numbers, rows.size)}={position(0)},1,0)")
    basis = at.greatest(union([rows.gaps, rows.greatest(x.gaps + y.gaps)]))
    clash = at.greatest(rows.greatest((f"IF({differ}>0,{FAULT},0)",)))
    few = f"IF(SUM({is_first})<{curve.min_points},{MISSING},0)"
    shape = Term(
        "",
        gaps=(at.cell(f"IF({basis}>0,{basis},MAX({clash},{few}))"),),
        weak=union([weak, rows.weak, rows.greatest(x.weak + y.weak)]),
    )

    def extreme(function: str, among: str) -> str:
        far = numeral(FAR if function == "MIN" else -FAR)
        return at.cell(f"SUMPRODUCT({function}({among}*{xs}+(1-{among})*{far}))")

    start, end = extreme("MIN", is_first), extreme("MAX", is_first)
    if not asked:
        return shape._replace(value=start if node.operation == "curve_start" else end)
    whole, wanted = at.resting_on([shape, *asked], ""), asked[0].within(Rank.SUM)
    gap = at.gap(whole)
    held = at.cell(f"IF({gap}=0,MIN(MAX({wanted},{start}),{end}),0)")
    x0, x1 = (
        extreme(function, f"{is_first}*({xs}{sign}{held})")
        for function, sign in (("MAX", "<="), ("MIN", ">="))
    )
    y0, y1 = (at.cell(f"SUMPRODUCT({is_first}*({xs}={each})*{ys})") for each in (x0, x1))
    reaches = f"AND({compared('>=', wanted, start)},{compared('<=', wanted, end)})"
    return whole._replace(
        value=f"IF({x0}={x1},{y0},{y0}+({held}-{x0})*({y1}-{y0})/({x1}-{x0}))",
        gaps=at.mark(f"IF({gap}>0,{gap},IF({reaches},0,{MISSING}))"),
        more=asked[0].bounds,
        less=asked[0].bounds,
        risk=Risk.OVERFLOW,
    )
