"""A text that a value is compared with, and can never be."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ....basics.errors import Place, Problem, suggest
from ....basics.text import quoted
from ....language import tree
from ....language.tree import Node
from ....rulebook import nodes
from ....rulebook.kinds import alternatives
from ....rulebook.model import Input
from ..context import LintContext, place_of


def find(context: LintContext) -> Iterator[Problem]:
    # In an entry for several tables, or in a function, it is enough that one use can be the text.
    found: dict[tuple[Place, str], Problem] = {}
    possible_somewhere = set()
    for site in context.sites_in_force:
        for name, text in _pairs(site.node, context):
            where = site.arms[-1].place if site.in_function else place_of(site)
            texts = [t for t in context.analysis.possible_values(name) or () if isinstance(t, str)]
            key = (where, text if site.in_function else f"{nodes.describe(name)} {text}")
            if text in texts or not texts or context.depends_on_broken([name]):
                possible_somewhere.add(key)
            else:
                cause = f"{nodes.describe(name)} can never be {quoted(text)}"
                found.setdefault(key, Problem(place_of(site), cause, suggest(text, texts)))
    return (problem for key, problem in found.items() if key not in possible_somewhere)


def _pairs(node: Node, context: LintContext) -> Iterator[tuple[Node, str]]:
    pairs: list[tuple[Node, Node]] = []
    match node:
        case tree.Comparison(_, operands):
            pairs = [*pairwise(operands), *pairwise(operands[::-1])]
        case tree.Among(name, options):
            pairs = [(name, option) for option in options]
        case nodes.WhatIf(_, targets, replacements):
            pairs = list(zip(targets, replacements, strict=True))
    for name, other in pairs:
        if isinstance(other, tree.Conditional | tree.Fallback) and context.analysis.quantity_of(
            name
        ):
            yield from ((name, text) for text in _written_texts(alternatives(other)))
        # Loading has compared texts with an input's choices and with the verdicts.
        checked = isinstance(context.analysis.quantity_of(name), Input) and not isinstance(
            node, nodes.WhatIf
        )
        checked |= nodes.OverallVerdict() in (name, *name.children()[:1])
        match other:
            case tree.Constant(str(text)) if not checked and not isinstance(name, tree.Constant):
                yield name, text


def _written_texts(sides: Sequence[Node]) -> Iterator[str]:
    """Yield the texts that are written in the branches of an `if` or of `??`."""
    for side in sides:
        match side:
            case tree.Constant(str(text)):
                yield text
            case tree.Conditional() | tree.Fallback():
                yield from _written_texts(alternatives(side))
