"""Which inputs move a figure most."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...basics.errors import HullrulesError, refusal
from ...basics.verdicts import Verdict
from ...evaluation import facts, margins
from ...evaluation.tracing.cells import Cell
from ...language import tree
from ...language.states import BOUND
from ...language.tree import Node
from ...results.explain import Explainer, Target
from ...results.serialisation import BOUND_NAMES, JSON_FORMAT, as_json
from ...rulebook.model import Check, Figures, Input
from .chain_rule import Chain, Gradient, Slope

_NEGLIGIBLE = 1e-12  # an elasticity that is only what rounding leaves of terms that cancel


@dataclass(frozen=True, slots=True)
class Influence:
    """How one input of one row moves the figure, in the name and unit of the vessel file."""

    subject: str
    name: str
    title: str
    value: float
    unit: str
    origin: str | None
    derivative: float | None  # None where the figure jumps or its slope is infinite
    derivative_unit: str
    elasticity: float | None  # None too if the figure is 0
    method: str  # symbolic, or finite_difference if a curve lies on the way
    corner: bool  # the slope differs on the two sides, and `derivative` is their mean


@dataclass(frozen=True)
class Sensitivity:
    """Every number that a figure reads, the one with the greatest elasticity first."""

    rulebook: str
    subject: str
    name: str
    figure: str  # value; for a check, utilisation or margin
    value: float
    unit: str
    bound: str
    inputs: tuple[Influence, ...]

    def to_dict(self) -> dict[str, Any]:
        """Return what `explain --sensitivity --format json` prints."""
        return {"format": JSON_FORMAT} | as_json(self)


def sensitivity(explainer: Explainer, subject: str, name: str) -> Sensitivity:
    """Differentiate a value, or a check's utilisation or else its margin, on the branch taken."""
    entry, row = target = explainer.find(subject, name)
    subject, name = explainer.label(target)
    chain, cell = Chain(explainer.interpreter), explainer.working(target).cell
    if isinstance(entry, Check):
        at = explainer.interpreter.position(entry.table, row, entry.citation)._replace(quiet=True)
        figures = _figures_of(explainer, entry, row, f"{name} of {subject}")
        actual, required = at.evaluate(figures.actual), at.evaluate(figures.required)
        if actual.gap or required.gap:
            raise _no_figure(f"{name} of {subject}", actual if actual.gap else required)
        used = not math.isnan(margins.utilisation(figures.operator, actual.value, required.value))
        figure, unit = ("utilisation", "") if used else ("margin", figures.unit)
        formula = _utilisation(figures) if used else _margin(figures)
        cell, gradient = at.evaluate(formula), chain.of(formula, at)
    elif cell.gap:
        raise _no_figure(f"{name} of {subject}", cell)
    elif not isinstance(cell.value, float):
        cause = f"{name} is a {explainer.model.quantities[entry].kind}, so it has no slope"
        raise refusal(None, cause, "Ask for a number, or explain it without --sensitivity.")
    else:
        figure, unit = "value", explainer.model.quantities[entry].unit
        gradient = chain.get((entry, row))
    inputs = sorted(_influences(explainer, target, gradient, cell.value, unit), key=_rank)
    bound = BOUND_NAMES[cell.state & BOUND]
    return Sensitivity(
        explainer.model.id, subject, name, figure, cell.value, unit, bound, tuple(inputs)
    )


def _no_figure(label: str, cell: Cell) -> HullrulesError:
    lacks = facts.texts_of(cell.facts, facts.LACKS)
    why = [
        *[f"it lacks {', '.join(lacks)}"] * bool(lacks),
        *facts.texts_of(cell.facts, facts.CAUSE),
    ]
    cause = f"{label} has no figure to differentiate: {'; '.join(why)}"
    return refusal(None, cause, "Explain it without --sensitivity to see where it stops.")


def _figures_of(explainer: Explainer, check: Check, row: int, label: str) -> Figures:
    working = explainer.working((check, row))
    if working.cell.value is Verdict.INCOMPLETE:
        raise _no_figure(label, working.cell)
    if working.arm is None:
        cause = f"{label} is {working.cell.value.replace('_', ' ')}, so it has no figures"
    elif figures := check.figures[check.body.arms.index(working.arm)]:
        return figures
    else:
        cause = f"{label} does not compare two numbers, so it has no utilisation or margin"
    raise refusal(None, cause, "Ask for one of the values that it reads.")


def _utilisation(figures: Figures) -> Node:
    sides = figures.actual, figures.required
    return tree.Operation("divide", sides if figures.operator in margins.AT_MOST else sides[::-1])


def _margin(figures: Figures) -> Node:
    excess: Node = tree.Operation("subtract", (figures.actual, figures.required))
    if figures.operator in ("==", "!="):
        excess = tree.Call("abs", (excess,))
    more_is_better = figures.operator in (*margins.AT_LEAST, "!=")
    return excess if more_is_better else tree.Operation("negative", (excess,))


def _influences(
    explainer: Explainer, target: Target, gradient: Gradient, value: float, unit: str
) -> Iterator[Influence]:
    """Those that only choose a branch, or stand behind a limit, are listed with a slope of 0."""
    model = explainer.model
    inputs = [(i, q) for i, q in enumerate(model.quantities) if isinstance(q, Input)]
    by_word: dict[object, list[int]] = {}
    for index, quantity in inputs:
        by_word.setdefault((quantity.table, quantity.field.name), []).append(index)
    read = [(e, row) for e, row in explainer.derivation(target)[0] if isinstance(e, int)]
    read += [(i, key[2]) for key in gradient if isinstance(key, tuple) for i in by_word[key[:2]]]
    seen = set()
    for address in read:
        entry, given = model.quantities[address[0]], explainer.working(address).cell.value
        if not isinstance(entry, Input) or not isinstance(given, float):
            continue
        if (key := (entry.table, entry.field.name, address[1])) in seen:
            continue
        seen.add(key)
        slope, given = gradient.get(key, Slope(0.0)), float(f"{given / entry.factor:.15g}")
        derivative = slope.value + 0.0 if math.isfinite(slope.value) else None
        elasticity = derivative * given / value + 0.0 if derivative is not None and value else None
        if elasticity and abs(elasticity) < _NEGLIGIBLE:
            derivative = elasticity = 0.0
        step = explainer.step(address)
        yield Influence(
            subject=step.subject,
            name=entry.field.name,
            title=entry.field.title,
            value=given,
            unit=entry.field.unit,
            origin=step.origin,
            derivative=derivative,
            derivative_unit=_per(unit, entry.field.unit),
            elasticity=elasticity if elasticity is None or math.isfinite(elasticity) else None,
            method="finite_difference" if slope.estimated else "symbolic",
            corner=slope.corner,
        )


def _per(above: str, below: str) -> str:
    if not below:
        return above
    top = f"({above})" if "/" in above else above or "1"
    return f"{top}/({below})" if set(below) & set("*/") else f"{top}/{below}"


def _rank(influence: Influence) -> tuple[float, float]:
    """For one figure, derivative times input ranks as the elasticity does, and has one at 0 too."""
    if influence.derivative is None:
        return 0.0, -math.inf
    size = abs(influence.derivative * influence.value)
    return -float(f"{size:.9g}"), -abs(influence.derivative) * (not size)
