"""Entries that claim to come from a rule, and do not say from where."""

from collections.abc import Iterator

from ....basics.errors import Problem
from ....basics.verdicts import Grade
from ....rulebook.cases import no_clause_problem
from ....rulebook.citations import Citation
from ....rulebook.drafts import UNCITED, Declaration, Entry, scope_declaration
from ..context import LintContext


def find(context: LintContext) -> Iterator[Problem]:
    draft = context.draft
    for entry in (*draft.own.values(), *draft.scopes):
        if entry.group in (*UNCITED, "plots"):
            continue
        # Loading has already checked the grade and clause of the other entries.
        unchecked = entry.group in ("tables", "functions", "scope")
        if not unchecked and not all(
            "grade" in {**entry.section, **entry.entry, **c} for c in _cases(entry)
        ):
            continue
        cited = [entry.citation(case) for case in _cases(entry)]
        yield from _citation_problems(entry, cited, unchecked and entry.group != "functions")
        inherited = {**entry.section, **entry.entry}
        for scope in entry.entry.get("scope", []):
            shared: Entry = {key: inherited[key] for key in ("source", "grade") if key in inherited}
            inner = scope_declaration(draft, entry.table, scope, shared)
            if any(citation.sources for citation in cited):
                yield from _citation_problems(inner, [inner.citation()], False)


def _cases(entry: Declaration) -> list[dict[str, object]]:
    return list(entry.entry.get("cases", [entry.entry]))


def _citation_problems(
    entry: Declaration, cited: list[Citation], needs_clause: bool
) -> Iterator[Problem]:
    cited = [citation for citation in cited if citation.grade is not Grade.CONVENTION]
    bare = [citation for citation in cited if not citation.sources]
    whole = len(bare) == len(_cases(entry))
    for citation in bare:
        yield Problem(
            entry.name.place if whole else citation.place,
            f"'{entry.label}' has no source",
            "Add `source:` with a key of `sources`"
            + (", here or on the section." if entry.table else "."),
        )
    if needs_clause and any(not citation.clause for citation in cited):
        yield no_clause_problem(entry.name.place, entry.label)
