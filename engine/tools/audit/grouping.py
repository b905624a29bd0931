"""Own mistakes, grouped by value and put in the order of the calculation."""

from collections import defaultdict
from collections.abc import Sequence

from ...results.steps import Step
from .model import AuditedFigure, Mistake, Side, Status
from .safe_side import worst_side

Key = tuple[str, str, str]  # a rulebook, a table and a name


def _key(figure: AuditedFigure) -> Key:
    return figure.rulebook, figure.subject.partition("/")[0], figure.name


def _severity(figure: AuditedFigure) -> tuple[bool, bool, float]:
    changes_a_verdict = any(each.verdict is not each.with_claim for each in figure.flatters)
    return changes_a_verdict, figure.side is Side.UNSAFE, abs(figure.deviation or 0.0)


def group_mistakes(figures: Sequence[AuditedFigure]) -> tuple[Mistake, ...]:
    groups: dict[Key, list[AuditedFigure]] = defaultdict(list)
    followers: dict[tuple[str, str], list[int]] = defaultdict(list)
    for number, figure in enumerate(figures):
        if figure.is_mistake:
            groups[_key(figure)].append(figure)
        for label in figure.follows:
            followers[figure.rulebook, label].append(number)

    def downstream(group: Sequence[AuditedFigure]) -> list[AuditedFigure]:
        reached, seen = list(group), set[int]()
        for figure in reached:
            fresh = set(followers[figure.rulebook, f"{figure.subject}:{figure.name}"]) - seen
            seen |= fresh
            reached += [figures[number] for number in fresh]
        return reached[len(group) :]

    reach = {key: downstream(group) for key, group in groups.items()}
    # A value comes later the more mistaken values it depends on, so causes precede their effects.
    later = {key: {_key(f) for f in found if f.is_mistake} - {key} for key, found in reach.items()}
    ordered = sorted(groups, key=lambda key: sum(key in keys for keys in later.values()))
    return tuple(_mistake(key, groups[key], reach[key]) for key in ordered)


def _derivation(figure: AuditedFigure) -> tuple[Step, ...]:
    """Return the figure's step. While a formula is only another name, add that name's step too."""
    explainer, target, steps = figure._run.explainer, figure._target, []
    while target:
        steps.append(step := explainer.step(target))
        used = explainer.trace(target).uses
        target = next((a for a in used if explainer.label(a)[1] == step.formula), None)
    return tuple(steps)


def _mistake(key: Key, group: list[AuditedFigure], reached: list[AuditedFigure]) -> Mistake:
    example = max(group, key=_severity)
    return Mistake(
        *key,
        title=example.title,
        clause=", ".join(dict.fromkeys(figure.clause for figure in group if figure.clause)),
        side=worst_side({figure.side for figure in group if figure.side}),
        subjects=tuple(dict.fromkeys(figure.subject for figure in group)),
        inherited_by=sum(figure.status is Status.INHERITED for figure in reached),
        example=example.subject,
        derivation=_derivation(example),
        _figures=tuple(group),
    )
