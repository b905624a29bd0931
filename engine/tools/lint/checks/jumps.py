"""Branches that give different figures where they meet.

Invented vessels on the two sides of a comparison are moved together until they stand on it.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ....basics.errors import Place, Problem
from ....basics.figures import show_number
from ....basics.vocabulary_files import is_set
from ....language import tree
from ....language.tree import Node
from ....rulebook import nodes
from ....rulebook.kinds import kind_of
from ....rulebook.model import Input, Value
from ..context import Subject
from ..sampling import COMPARISONS, COUNT, Fleet, Floats, Sample, branches
from ..sites import Site
from ..static_analysis import OWN_ROW, Row

_LEAST_JUMP = 0.005  # less is put down to the rounding of a rule's coefficients
_HALVINGS = 52
_FURTHER = 1e-11


class _Boundary(NamedTuple):
    left: Node
    right: Node
    row: Row


class _Jump(NamedTuple):
    below: float
    above: float
    branches: tuple[int, int]
    always: bool  # the same for every vessel


def find(subject: Subject) -> Iterator[Problem]:
    marked, optional = set(_marked_places(subject)), set(_optional_inputs(subject))
    reported = set[Place]()
    for site in subject.own_sites:
        fork = site.node
        if not isinstance(fork, nodes.Choice | tree.Conditional) or _is_switch(fork):
            continue
        own = [fork.citation] if isinstance(fork, nodes.Choice) else site.arms[-2:]
        if marked.intersection(citation.place for citation in own):
            continue
        if kind_of(fork, subject.model.quantities) != "number":
            continue
        conditions = [condition for condition, _ in branches(fork) if condition]
        for boundary in (b for condition in conditions for b in _boundaries(condition, subject)):
            with np.errstate(all="ignore"):
                jumps = _jumps(site, boundary, Fleet(subject.terms, optional))
            for jump in jumps:
                if isinstance(fork, nodes.Choice):
                    place = fork.arms[min(jump.branches)].citation.place
                    other = fork.arms[max(jump.branches)].citation.place
                else:
                    place = other = fork.origin.place if fork.origin else site.entry.place
                if marked.isdisjoint([place, other]) and place not in reported:
                    reported.add(place)
                    yield _problem(place, (own or [site.entry])[-1].entry, boundary, jump)


def _is_switch(fork: Node) -> bool:
    """Tell `1 if ... else 0`, which is how a condition becomes a number."""
    sides = [getattr(side, "value", None) for _, side in branches(fork)]
    return sides in ([1, 0], [0, 1])


def _problem(place: Place, name: str, boundary: _Boundary, jump: _Jump) -> Problem:
    where = f"{nodes.describe(boundary.left)} passes {nodes.describe(boundary.right)}"
    figures = f"from {show_number(jump.below)} to {show_number(jump.above)}"
    return Problem(
        place,
        f"'{name}' jumps as {where}, {'' if jump.always else 'for example '}{figures}",
        "Hold both branches against the rule. If the jump is the rule's own, add `jump: true`.",
    )


def _marked_places(subject: Subject) -> Iterator[Place]:
    for declaration in (d for draft in subject.draft.with_all_linked() for d in draft.own.values()):
        if is_set(declaration.entry, "jump"):
            yield declaration.name.place
        yield from (c.place for c in declaration.entry.get("cases", []) if is_set(c, "jump"))


def _optional_inputs(subject: Subject) -> Iterator[int]:
    """Yield the inputs that some formula can do without, so that its other branch is tried."""
    for site in subject.sites:
        match site.node:
            case tree.Fallback(part) | tree.Call("known", (part,)):
                entry = subject.terms.named(part)
                if isinstance(entry, Input) and entry.default is None:
                    yield part.quantity  # type: ignore[attr-defined]


def _boundaries(
    node: Node, subject: Subject, row: Row = OWN_ROW, follow: bool = True
) -> Iterator[_Boundary]:
    if isinstance(node, tree.Comparison):
        for sign, left, right in zip(
            node.operators, node.operands, node.operands[1:], strict=False
        ):
            if sign in COMPARISONS:
                swapped = subject.terms.fixed(left) is not None
                yield _Boundary(right, left, row) if swapped else _Boundary(left, right, row)
    elif isinstance(node, nodes.Formula | tree.Logic | tree.Not):
        for part in node.children():
            yield from _boundaries(part, subject, row, follow)
    elif follow and isinstance(flag := subject.terms.named(node), Value):
        for arm in flag.body.arms:
            yield from _boundaries(arm.formula, subject, subject.terms.row_of(node, row), False)


def _jumps(site: Site, boundary: _Boundary, fleet: Fleet) -> list[_Jump]:
    """Return a jump for each pair of branches that has one."""

    def excess(sample: Sample) -> Any:
        return sample.of(boundary.left, boundary.row) - sample.of(boundary.right, boundary.row)

    side = np.broadcast_to(excess(Sample(fleet, lambda figures, _: figures)), COUNT)
    fleet.closed = True
    starts, ends = np.flatnonzero(side < 0), np.flatnonzero(side > 0)
    if not len(starts) or not len(ends):
        return []
    starts, ends = np.resize(starts, COUNT), np.resize(ends, COUNT)

    def at(share: Floats) -> Sample:
        def choose(figures: Floats, smooth: bool) -> Floats:
            start, end = figures[starts], figures[ends]
            moved = np.where(np.isnan(end), start, start + (end - start) * share)
            return moved if smooth else start

        return Sample(fleet, choose)

    low, high = np.zeros(COUNT), np.ones(COUNT)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        short = excess(at(middle)) < 0
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    near = at(low - _FURTHER / 100), at(high + _FURTHER / 100)
    far = at(low - _FURTHER), at(high + _FURTHER)
    (below, first), (above, second) = (
        [np.broadcast_to(part, COUNT) for part in sample.taken(site.node, OWN_ROW)]
        for sample in near
    )
    size, scale = np.abs(above - below), np.maximum(np.abs(above), np.abs(below))
    real = (first != second) & (size > _LEAST_JUMP * np.where(above * below > 0, scale, 1))
    # A steep slope or a pole changes as the two sides draw apart. A jump does not.
    apart = np.abs(far[1].of(site.node, OWN_ROW) - far[0].of(site.node, OWN_ROW))
    real &= np.abs(apart - size) < 0.01 * size
    # And the comparison must pass through equality, rather than jump over it.
    for close, further in zip(near, far, strict=True):
        real &= np.abs(excess(close)) < 0.2 * np.abs(excess(further))
    for condition, wanted in site.guards:
        real &= (near[0].of(condition, OWN_ROW) == wanted) & (
            near[1].of(condition, OWN_ROW) == wanted
        )
    jumps = []
    for pair in sorted(set(zip(first[real].tolist(), second[real].tolist(), strict=True))):
        rows = np.flatnonzero(real & (first == pair[0]) & (second == pair[1]))
        row = rows[np.argsort(scale[rows])[len(rows) // 2]]
        always = np.allclose(below[rows], below[row], 1e-4) and np.allclose(
            above[rows], above[row], 1e-4
        )
        jumps.append(
            _Jump(round(float(below[row]), 6), round(float(above[row]), 6), pair, bool(always))
        )
    return jumps
