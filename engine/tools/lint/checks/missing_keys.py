"""A lookup table that has no entry for a key that it can be called with."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product

from ....basics.errors import Problem
from ....basics.layout import some
from ....language import tree
from ....language.tree import Node
from ....rulebook import nodes
from ....rulebook.lookups import LookupTable
from ..context import LintContext, place_of
from ..satisfiability import SearchTooLong, satisfy
from ..sites import Site
from ..static_analysis import OWN_ROW

_MAX_COMBINATIONS = 2000


def find(context: LintContext) -> Iterator[Problem]:
    in_force, reported = set(map(id, context.sites_in_force)), set[tuple[LookupTable, str]]()
    for site in context.sites:
        if not isinstance(site.node, nodes.Lookup) or site.has_fallback:
            continue
        table = site.node.table
        if id(site) not in in_force and not context.owns(table.citation.place):
            continue
        missing = [k for k in _missing_keys(context, site, site.node) if (table, k) not in reported]
        if missing := list(dict.fromkeys(missing)):
            reported |= {(table, keys) for keys in missing}
            own = context.owns(table.citation.place)
            yield Problem(
                table.citation.place if own else place_of(site),
                f"the table '{table.name}' has no entry for {some(missing, 12)}",
                "Add the entries, with `missing` where the rule gives nothing; or exclude these "
                "keys with `when` or `scope`.",
                (f"called as {nodes.describe(site.node)} at {place_of(site).short}",),
            )


def _missing_keys(context: LintContext, site: Site, call: nodes.Lookup) -> Iterator[str]:
    table, conditions = call.table, context.conditions
    arguments = call.arguments[len(call.arguments) - len(table.keys) :]
    texts = [_texts(context, argument) for argument in arguments]
    around = (*site.guards, *site.scope)

    def can_be_called_with(*pairs: tuple[Node, str]) -> bool:
        with suppress(SearchTooLong):
            keyed = conditions.keyed([a for a, _ in pairs], [key for _, key in pairs], OWN_ROW)
            return satisfy(keyed, conditions.all_of(around)) is not None
        return False

    for argument, possible, keys in zip(arguments, texts, table.keys, strict=True):
        if not isinstance(argument, tree.Constant):  # loading has checked those
            yield from (
                f"'{t}'" for t in possible if t not in keys and can_be_called_with((argument, t))
            )
    if table.form == "rows" and len(arguments) > 1:
        there = [[t for t in own if t in keys] for own, keys in zip(texts, table.keys, strict=True)]
        for path in islice(product(*there), _MAX_COMBINATIONS):
            if path not in table.written and can_be_called_with(*zip(arguments, path, strict=True)):
                yield " with ".join(f"'{key}'" for key in path)


def _texts(context: LintContext, argument: Node) -> list[str]:
    return [
        text for text in context.analysis.possible_values(argument) or () if isinstance(text, str)
    ]
