"""A lookup table that lacks a choice which it may be asked for."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product

from ....basics.errors import Problem
from ....basics.layout import some
from ....language import tree
from ....language.tree import Node
from ....rulebook import nodes
from ....rulebook.lookups import LookupTable
from ..context import Subject, place_of
from ..satisfiability import TooHard, satisfy
from ..sites import Site
from ..static_analysis import OWN_ROW

_MOST_COMBINATIONS = 2000


def find(subject: Subject) -> Iterator[Problem]:
    in_force, reported = set(map(id, subject.sites_in_force)), set[tuple[LookupTable, str]]()
    for site in subject.sites:
        if not isinstance(site.node, nodes.Lookup) or site.has_fallback:
            continue
        table = site.node.table
        if id(site) not in in_force and not subject.owns(table.citation.place):
            continue
        lacking = [k for k in _lacking(subject, site, site.node) if (table, k) not in reported]
        if lacking := list(dict.fromkeys(lacking)):
            reported |= {(table, keys) for keys in lacking}
            own = subject.owns(table.citation.place)
            yield Problem(
                table.citation.place if own else place_of(site),
                f"the table '{table.name}' lacks {some(lacking, 12)}",
                "Add what is lacking, with `missing` where the rule gives nothing; or rule it out "
                "with `when` or `scope`.",
                (f"asked for by {nodes.describe(site.node)} at {place_of(site).short}",),
            )


def _lacking(subject: Subject, site: Site, call: nodes.Lookup) -> Iterator[str]:
    table, conditions = call.table, subject.conditions
    arguments = call.arguments[len(call.arguments) - len(table.keys) :]
    texts = [_texts(subject, argument) for argument in arguments]
    around = (*site.guards, *site.scope)

    def asked(*pairs: tuple[Node, str]) -> bool:
        with suppress(TooHard):
            keyed = conditions.keyed([a for a, _ in pairs], [key for _, key in pairs], OWN_ROW)
            return satisfy(keyed, conditions.all_of(around)) is not None
        return False

    for argument, possible, keys in zip(arguments, texts, table.keys, strict=True):
        if not isinstance(argument, tree.Constant):  # loading has judged those
            yield from (f"'{t}'" for t in possible if t not in keys and asked((argument, t)))
    if table.form == "rows" and len(arguments) > 1:
        there = [[t for t in own if t in keys] for own, keys in zip(texts, table.keys, strict=True)]
        for path in islice(product(*there), _MOST_COMBINATIONS):
            if path not in table.written and asked(*zip(arguments, path, strict=True)):
                yield " with ".join(f"'{key}'" for key in path)


def _texts(subject: Subject, argument: Node) -> list[str]:
    return [text for text in subject.terms.outcomes(argument) or () if isinstance(text, str)]
