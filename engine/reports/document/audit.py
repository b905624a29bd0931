"""Someone's claimed figures beside the rule's: their own mistakes first."""

from collections.abc import Iterator, Mapping, Sequence

from ...basics.figures import digits_to_differ
from ...basics.layout import some
from ...basics.text import counted
from ...basics.verdicts import Verdict
from ...tools.audit import Audit, AuditedFigure, Mistake, Status
from ...tools.audit.text import SIDE_WORDS, summary_words
from .content import Block, Cell, Column, Derivation, Paragraph, Section, Table, with_content
from .formatting import figure_text
from .steps import Link, TracedRun
from .symbols import symbol, unit_text


def audit_section(audit: Audit, runs: Sequence[TracedRun]) -> Section:
    by_id = {run.model.id: run for run in runs}
    method = (
        f"A claim agrees if it is within {audit.tolerance:g} % of itself, or within "
        f"{audit.last_digit:g} of its own last printed digit. A wrong claim is inherited if the rule "
        "gives it from the other claims. Otherwise it is an own mistake. Claims can agree although "
        "the vessel fails."
    )
    mistakes: list[Block] = [_mistake_table(audit.mistakes, by_id)] if audit.mistakes else []
    for mistake in audit.mistakes:
        mistakes += _correct_derivation(mistake, by_id[mistake.rulebook])
    claims = Section("Every claim", list(_claims(audit, by_id)))
    return Section(
        "Audit",
        [
            Paragraph(f"{audit.claims.name} has {summary_words(audit)}."),
            Paragraph(method, "aside"),
        ],
        with_content(Section("Own mistakes", mistakes), claims),
    )


def _claims(audit: Audit, by_id: Mapping[str, TracedRun]) -> Iterator[Table]:
    checked = [figure for figure in audit.figures if not figure.unchecked]
    groups = {
        "Own mistakes": [figure for mistake in audit.mistakes for figure in mistake.figures],
        "Claims that cannot be checked": [figure for figure in audit.figures if figure.unchecked],
        "Inherited: wrong, but correctly computed from other claims": [
            figure for figure in checked if figure.status is Status.INHERITED
        ],
        "Claims that agree only because of coarse rounding": [f for f in checked if f.coarse],
    }
    yield from (_figure_table(caption, found, by_id) for caption, found in groups.items() if found)
    if agreeing := [f for f in checked if f.status is Status.AGREES and not f.coarse]:
        yield _figure_table("Claims that agree", agreeing, by_id)._replace(folded=True)


def _example(mistake: Mistake) -> AuditedFigure:
    return next(figure for figure in mistake.figures if figure.subject == mistake.example)


def _link(figure: AuditedFigure, by_id: Mapping[str, TracedRun]) -> Link | None:
    return Link(by_id[figure.rulebook], figure._target) if figure._target else None


def _claimed(figure: AuditedFigure) -> str:
    return figure.printed if isinstance(figure.claimed, float) else figure_text(figure.claimed)


def _correct(figure: AuditedFigure) -> str:
    computed, claimed = figure.computed, figure.claimed
    if isinstance(computed, float) and isinstance(claimed, float) and figure.is_mistake:
        return figure_text(computed, digits=digits_to_differ(computed, claimed))
    return computed.replace("_", " ") if isinstance(computed, Verdict) else figure_text(computed)


def _mistake_table(mistakes: Sequence[Mistake], by_id: Mapping[str, TracedRun]) -> Table:
    columns = [Column("Value"), Column("Meaning", prose=True), Column("Clause"), Column("Side")]
    columns += [Column("Wrong on", numeric=True), Column("Inherited by", numeric=True)]
    rows = [
        [
            Cell((symbol(mistake.name),), _link(_example(mistake), by_id)),
            Cell(mistake.title + f" ({mistake.rulebook})" * (len(by_id) > 1)),
            Cell(mistake.clause),
            Cell(SIDE_WORDS[mistake.side]),
            Cell(str(len(mistake.figures))),
            Cell(str(mistake.inherited_by)),
        ]
        for mistake in mistakes
    ]
    return Table("Values with own mistakes, each after those that it uses", columns, rows)


def _correct_derivation(mistake: Mistake, run: TracedRun) -> Iterator[Derivation]:
    figure, explainer = _example(mistake), run.explainer
    if figure._target is None:
        return
    wanted = {(step.subject, step.name) for step in mistake.derivation}
    near = explainer.derivation(figure._target, len(wanted))[0]
    steps = [run.step(target) for target in near if explainer.label(target) in wanted]
    correct = f"{_correct(figure)} {unit_text(figure.unit)}".rstrip()
    sentences = [f"Claimed as {_claimed(figure)} ({figure.origin}); the rule gives {correct}."]
    sentences += [f"Likely cause: {figure.cause.text}."] if figure.cause else []
    effects = dict.fromkeys(effect for each in mistake.figures for effect in each.flatters)
    if turned := [effect for effect in effects if effect.verdict is not effect.with_claim]:
        named = [f"{e.check} of {e.subject} from {e.verdict} to {e.with_claim}" for e in turned]
        sentences.append(f"It changes {some(named, 4)}.")
    elif effects:
        sentences.append(f"It overstates the margin of {counted(len(effects), 'check')}.")
    title = f"{figure.title or figure.name}: {figure.subject}"
    yield Derivation(title, None, steps, " ".join(sentences), leading=True)


def _remark(figure: AuditedFigure) -> str:
    follows = some(list(dict.fromkeys(label.rpartition(":")[2] for label in figure.follows)), 4)
    remarks = [
        figure.unchecked,
        f"from {follows}" if figure.status is Status.INHERITED and follows else "",
        SIDE_WORDS[figure.side] if figure.side else "",
        figure.cause.text if figure.cause else "",
    ]
    return "; ".join(filter(None, remarks))


def _figure_table(
    caption: str, figures: Sequence[AuditedFigure], by_id: Mapping[str, TracedRun]
) -> Table:
    def deviation(figure: AuditedFigure) -> Cell:
        if figure.deviation is None:
            return Cell()
        percent = round(100 * figure.deviation, 2)
        return Cell("+" * (percent > 0) + figure_text(percent, digits=2))

    columns = [Column("Rulebook")] * (len(by_id) > 1) + [Column("Subject"), Column("Value")]
    columns += [Column("Claimed", numeric=True), Column("Correct", numeric=True), Column("Unit")]
    columns += [Column("Error", "%", numeric=True), Column("From")]
    has_remarks = any(map(_remark, figures))
    rows = [
        [
            *[Cell(figure.rulebook)] * (len(by_id) > 1),
            Cell(figure.subject),
            Cell((symbol(figure.name),)),
            Cell(_claimed(figure)),
            Cell(_correct(figure), _link(figure, by_id)),
            Cell(unit_text(figure.unit)),
            deviation(figure),
            Cell(figure.origin),
            *[Cell(_remark(figure))] * has_remarks,
        ]
        for figure in figures
    ]
    return Table(caption, columns + [Column("Remark", prose=True)] * has_remarks, rows)
