"""Cases, and sides of an `if`, that can never be taken."""

from collections.abc import Iterator

from ....basics.errors import Problem
from ....language import tree
from ....language.printer import to_text
from ....rulebook import nodes
from ..context import LintContext
from ..satisfiability import SearchTooLong, satisfy
from ..sites import Guard, Site


def find(context: LintContext) -> Iterator[Problem]:
    # An entry for several tables, or a function, is correct if one of its uses takes the branch.
    taken: dict[Problem, bool] = {}
    for site in context.own_sites:
        if isinstance(site.node, nodes.Choice | tree.Conditional) and _can_hold(
            context, site.guards
        ):
            for problem, guards in _branches(site):
                if problem.place and context.owns(problem.place) and not taken.get(problem):
                    taken[problem] = _can_hold(context, (*guards, *site.guards))
    return (problem for problem, can_be in taken.items() if not can_be)


def _branches(site: Site) -> Iterator[tuple[Problem, tuple[Guard, ...]]]:
    match site.node:
        case nodes.Choice(arms):
            before: tuple[Guard, ...] = ()
            for arm in arms:
                own = ((arm.when, True),) if arm.when else ()
                if arm.formula.text and arm.formula.root != tree.Constant(None) and (own or before):
                    cause = f"this case of '{arm.citation.entry}' can never be reached"
                    fix = "Correct its condition, or put it before the cases that hide it."
                    yield Problem(arm.citation.place, cause, fix), (*own, *before)
                before += ((arm.when, False),) if arm.when else ()
        case tree.Conditional(_, condition, _, tree.Origin(place, tree.Conditional() as written)):
            for wanted, side in ((True, written.then), (False, written.otherwise)):
                cause = (
                    f"'{to_text(side)}' can never be reached: {to_text(written.condition)} is "
                    f"{'never' if wanted else 'always'} true here"
                )
                if side != tree.Constant(None):
                    fix = "Correct the condition, or remove the branch."
                    yield Problem(place, cause, fix), ((condition, wanted),)


def _can_hold(context: LintContext, guards: tuple[Guard, ...]) -> bool:
    # A formula that did not load could be anything, and so could all that is computed from it.
    if context.depends_on_broken(node for node, _ in guards):
        return True
    try:
        return satisfy(context.conditions.all_of(guards)) is not None
    except SearchTooLong:
        return True
