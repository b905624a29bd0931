"""Putting a vessel's report together, in the order in which it is read."""

from collections.abc import Iterator

from ...basics.verdicts import Grade, Verdict
from ...results import words
from ...results.model import RulebookResult, severity
from ...results.result import Result
from ...tools.audit import Audit
from ...version import __version__
from . import cover
from .audit import audit_section
from .basis import GRADE_MEANINGS, basis
from .checks import check_table, displayed_tables, inapplicable_table, working_tables
from .content import Block, Book, Items, Paragraph, Section, with_content
from .derivations import derivations
from .inputs import input_tables
from .plots import plots
from .steps import Deriver, place_text
from .summary import across_rulebooks, doubt_table, outcome, summary, title_of
from .utilisation import utilisation_charts

NO_SIGNATURE = (
    "The digest (SHA-256) identifies the inputs, the rulebooks and the results; a sealed record of "
    "the same run bears the same one. It is no signature: it does not show who made this report, "
    "nor that the report is unaltered."
)


def compose(
    result: Result, digest: str, min_grade: Grade | None = None, audit: Audit | None = None
) -> Book:
    derivers = [Deriver(each) for each in result.results]
    particulars = [
        ("Rulebooks", ", ".join(map(_standing, result.results))),
        *([("Least grade asked for", str(min_grade))] if min_grade else []),
        *cover.limits(result, audit),
        ("Calculated by", f"hullrules {__version__}"),
    ]
    first = [*summary(result, derivers), *_warnings(result, audit)]
    first += across_rulebooks(result, derivers)
    grounds = [Section(deriver.model.id, list(basis(deriver))) for deriver in derivers]
    sections = with_content(
        Section("Summary", first),
        *([audit_section(audit, derivers)] if audit else []),
        *map(_rulebook, derivers),
        Section("Inputs", list(input_tables(derivers))),
        Section(
            "Basis and limits", [Paragraph(GRADE_MEANINGS), Paragraph(words.DISCLAIMER)], grounds
        ),
    )
    stamps, listings = cover.stamps(result, audit), cover.listings(result)
    return Book(result.vessel, stamps, particulars, listings, digest, sections)


def _standing(result: RulebookResult) -> str:
    """The page that is signed must not let a verdict pass for more than it is."""
    remarks = ["design estimate"] * (result.kind == "estimate") + ["withdrawn"] * bool(
        result.withdrawn
    )
    return result.rulebook + f" ({', '.join(remarks)})" * bool(remarks)


def _warnings(result: Result, audit: Audit | None) -> Iterator[Block]:
    doubts = cover.doubts_of(result)
    if doubts:
        yield doubt_table(doubts)
    tabled = tuple(doubt.cause for doubt in doubts)
    texts = [
        ": ".join(filter(None, [place_text(warning.place), f"{warning.cause}. {warning.mend}"]))
        for warning in cover.warnings_of(result, audit)
        if not warning.cause.startswith(tabled)
    ]
    if texts:
        yield Items("Other warnings" if doubts else "Warnings", texts)


def _rulebook(deriver: Deriver) -> Section:
    result = deriver.result
    about: list[Block] = [Paragraph(f"{title_of(result)}. {outcome(result)}")]
    if result.verdict is Verdict.OUT_OF_SCOPE:
        return Section(result.rulebook, about, verdict=result.verdict)
    if result.qualifications:
        about.append(Items("Qualifications", result.qualifications))
    ranked = [(deriver, check) for check in sorted(result.checks, key=severity)]
    applied = [pair for pair in ranked if pair[1].verdict is not Verdict.NOT_APPLICABLE]
    checks: list[Block] = list(utilisation_charts(deriver))
    if applied:
        checks.append(check_table("Checks, the most severe first", applied))
    checks += inapplicable_table(deriver)
    sections = with_content(
        Section("Checks", checks),
        Section("Plots", list(plots(deriver))),
        Section("Values", [*displayed_tables(deriver), *working_tables(deriver)]),
        Section("Governing derivations", list(derivations(deriver))),
    )
    beside = cover.beside(result.verdict, [result])
    return Section(result.rulebook, about, sections, result.verdict, beside)
