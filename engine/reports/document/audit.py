"""Someone's claimed figures beside the rule's: their own mistakes first."""

from collections.abc import Iterator, Mapping, Sequence

from ...basics.figures import digits_to_differ
from ...basics.layout import some
from ...basics.text import counted
from ...basics.verdicts import Verdict
from ...tools.audit import Audit, AuditedFigure, Mistake, Status
from ...tools.audit.text import SIDE_WORDS, summary_words
from .content import Block, Cell, Column, Derivation, Link, Paragraph, Section, Table, with_content
from .steps import Deriver, figure_text
from .symbols import symbol, unit_text


def audit_section(audit: Audit, derivers: Sequence[Deriver]) -> Section:
    by_id = {deriver.model.id: deriver for deriver in derivers}
    method = (
        f"A figure agrees within {audit.tolerance:g} % of itself, or {audit.last_digit:g} of its "
        "last printed digit. One that does not is inherited if the rule gives it when fed the "
        "other claims, and otherwise an own mistake. Agreeing is not passing."
    )
    mistakes: list[Block] = [_mistake_table(audit.mistakes, by_id)] if audit.mistakes else []
    for mistake in audit.mistakes:
        mistakes += _right_derivation(mistake, by_id[mistake.rulebook])
    claims = Section("Every claim", list(_claims(audit, by_id)))
    return Section(
        "Audit",
        [
            Paragraph(f"{audit.claims.name} holds {summary_words(audit)}."),
            Paragraph(method, "aside"),
        ],
        with_content(Section("Own mistakes", mistakes), claims),
    )


def _claims(audit: Audit, by_id: Mapping[str, Deriver]) -> Iterator[Table]:
    checked = [figure for figure in audit.figures if not figure.unchecked]
    groups = {
        "Own mistakes": [figure for mistake in audit.mistakes for figure in mistake.figures],
        "Claims that cannot be checked": [figure for figure in audit.figures if figure.unchecked],
        "Inherited: wrong, but worked rightly from other claims": [
            figure for figure in checked if figure.status is Status.INHERITED
        ],
        "Claims that agree only through coarse rounding": [f for f in checked if f.coarse],
    }
    yield from (_figure_table(caption, found, by_id) for caption, found in groups.items() if found)
    if agreeing := [f for f in checked if f.status is Status.AGREES and not f.coarse]:
        yield _figure_table("Claims that agree", agreeing, by_id)._replace(working=True)


def _example(mistake: Mistake) -> AuditedFigure:
    return next(figure for figure in mistake.figures if figure.subject == mistake.example)


def _link(figure: AuditedFigure, by_id: Mapping[str, Deriver]) -> Link | None:
    return Link(by_id[figure.rulebook], figure._target) if figure._target else None


def _claimed(figure: AuditedFigure) -> str:
    return figure.printed if isinstance(figure.claimed, float) else figure_text(figure.claimed)


def _right(figure: AuditedFigure) -> str:
    computed, claimed = figure.computed, figure.claimed
    if isinstance(computed, float) and isinstance(claimed, float) and figure.is_mistake:
        return figure_text(computed, digits=digits_to_differ(computed, claimed))
    return computed.replace("_", " ") if isinstance(computed, Verdict) else figure_text(computed)


def _mistake_table(mistakes: Sequence[Mistake], by_id: Mapping[str, Deriver]) -> Table:
    columns = [Column("Value"), Column("Meaning", prose=True), Column("Clause"), Column("Side")]
    columns += [Column("Wrong on", numeric=True), Column("Inherited by", numeric=True)]
    rows = [
        [
            Cell((symbol(mistake.name),), _link(_example(mistake), by_id)),
            Cell(mistake.title + f" ({mistake.rulebook})" * (len(by_id) > 1)),
            *(Cell(mistake.clause), Cell(SIDE_WORDS[mistake.side])),
            *(Cell(str(len(mistake.figures))), Cell(str(mistake.inherited_by))),
        ]
        for mistake in mistakes
    ]
    return Table("Values with own mistakes, each after those that it builds on", columns, rows)


def _right_derivation(mistake: Mistake, deriver: Deriver) -> Iterator[Derivation]:
    figure, explainer = _example(mistake), deriver.explainer
    if figure._target is None:
        return
    wanted = {(step.subject, step.name) for step in mistake.derivation}
    near = explainer.derivation(figure._target, len(wanted))[0]
    steps = [deriver.step(target) for target in near if explainer.label(target) in wanted]
    right = f"{_right(figure)} {unit_text(figure.unit)}".rstrip()
    sentences = [f"Claimed as {_claimed(figure)} ({figure.origin}); the rule gives {right}."]
    sentences += [f"Likely cause: {figure.cause.text}."] if figure.cause else []
    effects = dict.fromkeys(effect for each in mistake.figures for effect in each.flatters)
    if turned := [effect for effect in effects if effect.verdict is not effect.with_claim]:
        named = [f"{e.check} of {e.subject} from {e.verdict} to {e.with_claim}" for e in turned]
        sentences.append(f"It turns {some(named, 4)}.")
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
    caption: str, figures: Sequence[AuditedFigure], by_id: Mapping[str, Deriver]
) -> Table:
    def deviation(figure: AuditedFigure) -> Cell:
        if figure.deviation is None:
            return Cell()
        percent = round(100 * figure.deviation, 2)
        return Cell("+" * (percent > 0) + figure_text(percent, digits=2))

    columns = [Column("Rulebook")] * (len(by_id) > 1) + [Column("Subject"), Column("Value")]
    columns += [Column("Claimed", numeric=True), Column("Right", numeric=True), Column("Unit")]
    columns += [Column("Off by", "%", numeric=True), Column("From")]
    has_remarks = any(map(_remark, figures))
    rows = [
        [
            *[Cell(figure.rulebook)] * (len(by_id) > 1),
            *(Cell(figure.subject), Cell((symbol(figure.name),)), Cell(_claimed(figure))),
            *(Cell(_right(figure), _link(figure, by_id)), Cell(unit_text(figure.unit))),
            *(deviation(figure), Cell(figure.origin)),
            *[Cell(_remark(figure))] * has_remarks,
        ]
        for figure in figures
    ]
    return Table(caption, columns + [Column("Remark", prose=True)] * has_remarks, rows)
