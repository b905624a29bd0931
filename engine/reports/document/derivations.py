"""The governing checks as hand calculations, short enough to print."""

from collections import defaultdict
from collections.abc import Iterator

from ...basics.layout import some
from ...results.explain import Target
from .checks import governing
from .content import Derivation
from .steps import TracedRun, TypesetStep
from .symbols import Text, symbol

_FEW_ROWS = 3  # of one quantity; more of them share a step
_MOST_FIGURES = 40  # in a shared step


def derivations(run: TracedRun) -> Iterator[Derivation]:
    """Yield the derivation of each governing check. A step that several share is given once."""
    given: set[Target] = set()
    for check in governing(run):
        target = run.target_of(check)
        new = [each for each in run.explainer.derivation(target)[0] if each not in given]
        uses = (used for each in new for used in run.explainer.trace(each).uses)
        remark = _remark([run.explainer.label(used)[1] for used in uses if used in given])
        given.update(new)
        title = f"{check.title or check.name}: {check.subject}"
        yield Derivation(title, check.verdict, list(_steps(run, new)), remark)


def _steps(run: TracedRun, targets: list[Target]) -> Iterator[TypesetStep]:
    alike: dict[object, list[Target]] = defaultdict(list)
    for target in targets:
        alike[run.case_of(target)].append(target)
    for target in targets:
        rows = alike[run.case_of(target)]
        if len(rows) <= _FEW_ROWS:
            yield run.step(target)
        elif target == rows[0]:
            yield _shared(run, sorted(rows, key=lambda each: each[1]))


def _shared(run: TracedRun, rows: list[Target]) -> TypesetStep:
    """Return one step for many rows: the formula once, and the result of each."""
    steps = [run.step(row) for row in rows[:_MOST_FIGURES]]
    first, last = steps[0], run.step(rows[-1])
    # The unit is given once, unless some result is missing or only a bound.
    unit = f" {first.head.unit}" * all(s.result.endswith(f" {first.head.unit}") for s in steps)
    figures = [step.result.removesuffix(unit) for step in steps]
    figures += [""] * (len(rows) - len(steps))
    table, _, first_id = first.subject.partition("/")
    return TypesetStep(
        head=first.head,
        subject=f"{len(rows):,} rows of {table}, {first_id} to {last.subject.partition('/')[2]}",
        result=some(figures, _MOST_FIGURES) + unit,
        origin=" to ".join(dict.fromkeys([first.origin, last.origin])),
    )


def _remark(names: list[str]) -> Text:
    listed = [part for name in dict.fromkeys(names) for part in (", ", symbol(name))][1:]
    return ("From above: ", *listed, ".") if listed else ()
