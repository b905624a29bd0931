"""The first page: each rulebook's verdict, and the checks that govern."""

from collections.abc import Iterator, Mapping, Sequence

from ...basics.text import counted
from ...basics.verdicts import Verdict
from ...results import words
from ...results.model import Doubt, RulebookResult, severity
from ...results.result import Result
from .basis import cautions, open_points
from .checks import check_table, governing, utilisation_cell, verdict_cell
from .content import Block, Cell, Column, Link, Paragraph, Table
from .steps import BOUND_MARKS, Deriver

_MOST_PASSES = 12  # among the governing checks; every other verdict is shown


def outcome(result: RulebookResult) -> str:
    """Return the tally of a rulebook's checks, and any reason for its verdict beyond them."""
    sentences = [
        words.tally_words(check.verdict for check in result.checks) or "no checks",
        *result.causes,
        f"not checked, since there are no rows: {', '.join(result.unchecked)}"
        * bool(result.unchecked),
    ]
    return " ".join(f"{text[0].upper()}{text[1:]}." for text in sentences if text)


def title_of(result: RulebookResult) -> str:
    is_said = result.edition in result.title
    return result.title if is_said else f"{result.title}. Edition: {result.edition}"


def summary(result: Result, derivers: Sequence[Deriver]) -> Iterator[Block]:
    columns = [Column("Verdict"), Column("Qualifications", numeric=True)]
    columns += [Column("Rulebook"), Column("Title", prose=True)]
    columns += [Column("Checks", prose=True), Column("Weakest grade")]
    rows = [
        [
            *(verdict_cell(r.verdict), Cell(str(len(r.qualifications)))),
            *map(Cell, [r.rulebook, title_of(r), outcome(r), r.grade]),
        ]
        for r in result.results
    ]
    yield Table("Rulebooks", columns, rows)
    covering = [each for each in derivers if each.result.verdict is not Verdict.OUT_OF_SCOPE]
    worst = sorted(
        ((deriver, check) for deriver in covering for check in governing(deriver)),
        key=lambda pair: severity(pair[1]),
    )
    shown = worst[: sum(check.verdict is not Verdict.PASS for _, check in worst) + _MOST_PASSES]
    if shown:
        caption = "Governing checks: each on the subject where it is most severe"
        yield check_table(caption, shown, name_rulebooks=len(derivers) > 1)
    if len(worst) > len(shown):
        rest = counted(len(worst) - len(shown), "further check passes", "further checks pass")
        yield Paragraph(f"{rest}; each rulebook's section lists all.", "aside")
    for deriver in covering:
        yield from open_points(deriver)
    for deriver in derivers:
        yield from cautions(deriver.model, f"{deriver.model.id}. " * (len(derivers) > 1))


def doubt_table(doubts: Mapping[Doubt, bool]) -> Table:
    columns = [Column("Figure"), Column("State"), Column("Doubt", prose=True)]
    columns += [Column("What to do, or the user's reason", prose=True), Column("From")]
    rows = []
    for doubt, holds_back in doubts.items():
        state = "holds the pass back" if holds_back else "confirmed" if doubt.confirmed else "open"
        texts = [doubt.figure, state, doubt.cause, doubt.confirmed or doubt.mend, doubt.place or ""]
        rows.append(list(map(Cell, texts)))
    return Table("Doubts: figures that look like slips", columns, rows)


def across_rulebooks(result: Result, derivers: Sequence[Deriver]) -> Iterator[Table]:
    by_id = {deriver.model.id: deriver for deriver in derivers}
    rows = []
    for each in sorted(result.governing, key=lambda g: (g.verdict.code, -(g.utilisation or 0))):
        deriver = by_id[each.rulebook]
        link = Link(deriver, deriver.explainer.find(each.subject, f"check:{each.check}"))
        doubt = "" if each.certain else " (so far: some checks are incomplete)"
        # Beside an open check, a pass is not yet the element's verdict.
        is_open = not each.certain and each.verdict is Verdict.PASS
        used = utilisation_cell(each.utilisation, link)
        if used.text and not each.certain:
            used = used._replace(text=f"{BOUND_MARKS['lower']}{used.text}")
        rows.append(
            [
                verdict_cell(Verdict.INCOMPLETE if is_open else each.verdict, link),
                *map(Cell, [each.subject, each.rulebook, each.check + doubt]),
                used,
            ]
        )
    if rows:
        columns = [Column("Verdict"), Column("Subject"), Column("Rulebook")]
        columns += [Column("Check", prose=True), Column("Utilisation", numeric=True)]
        yield Table("Where several rulebooks check one element, these govern", columns, rows)
