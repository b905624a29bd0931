"""Cases that can all be false at once, with no `reason` to say that this is intended."""

from collections.abc import Iterator
from contextlib import suppress

from ....basics.errors import Place, Problem
from ....basics.layout import some
from ....rulebook import nodes
from ..context import LintContext, is_broken
from ..satisfiability import SearchTooLong, satisfy


def find(context: LintContext) -> Iterator[Problem]:
    conditions, reported = context.conditions, set[Place]()
    for site in context.own_sites:
        choice = site.node
        if not isinstance(choice, nodes.Choice) or not choice.arms or site.has_fallback:
            continue
        tests = [arm.when for arm in choice.arms if arm.when and not is_broken(arm.when)]
        citation = choice.citation
        if len(tests) < len(choice.arms) or citation.reason or citation.place in reported:
            continue
        none_holds = conditions.all_of((test, False) for test in tests)
        with suppress(SearchTooLong):
            alone = satisfy(none_holds)
            found = satisfy(none_holds, conditions.all_of((*site.guards, *site.scope)))
            if alone is not None and found is not None:
                reported.add(citation.place)
                constraints = [conditions.describe(found[term]) for term in alone if term in found]
                where = f": none holds where {some(constraints, 4, ' and ')}" if constraints else ""
                yield Problem(
                    citation.place,
                    f"the cases of '{citation.entry}' leave a gap{where}",
                    "Add a case for it. If the rule gives nothing there, say why under `reason`.",
                )
