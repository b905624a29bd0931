"""An audit for the terminal: the own mistakes first, each shown once for all its rows."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ...basics.figures import digits_to_differ, equal
from ...basics.layout import WIDTH, columns, paragraph, some
from ...basics.text import counted
from ...basics.verdicts import Grade, Verdict
from ...inputs.dataset import overrides_sentence
from ...inputs.text.numerals import is_bare_number
from ...language.printer import show_constant
from ...results.words import verdict_word
from ...rulebook.citations import clause_words
from .model import Audit, AuditedFigure, Effect, Mistake, Side, Status

SIDE_WORDS = {
    Side.UNSAFE: "UNSAFE",
    Side.UNKNOWN: "side cannot be determined",
    Side.SAFE: "on the safe side",
    Side.NEUTRAL: "affects no check",
}
FIGURE_HEADERS = ("subject", "name", "claimed", "correct")
_MOST_CAUSES, _MOST_SUBJECTS, _MOST_LINES = 2, 4, 6


def audit_text(audit: Audit, everything: bool = False) -> str:
    lines = paragraph(f"{audit.vessel}: {summary_words(audit)}", 0)
    lines += paragraph(overrides_sentence(audit.set))
    if audit.mistakes:
        lines += ["", "Own mistakes, each after those that it depends on"]
    several = len({figure.rulebook for figure in audit.figures}) > 1
    for number, mistake in enumerate(audit.mistakes, 1):
        lines += ["", *_mistake_lines(number, mistake, several, everything)]
    most = len(audit.figures) if everything else _MOST_LINES
    lines += _unchecked_lines([figure for figure in audit.figures if figure.unchecked], most)
    inherited = [f for f in audit.figures if f.status is Status.INHERITED and not f.unchecked]
    coarse = [figure for figure in audit.figures if figure.coarse]
    if inherited:
        lines += ["", "Inherited: wrong, but computed correctly from other claims"]
        lines += _table(inherited) if everything else paragraph(_by_name(inherited))
    if coarse:
        lines += ["", "Agree only because of coarse rounding"]
        coarse.sort(key=lambda f: (not _verdict_changes(f.flatters), -abs(f.deviation or 0.0)))
        lines += _table(coarse[:most]) + _more(len(coarse) - most)
    agreeing = [f for f in audit.figures if f.status is Status.AGREES and not f.coarse]
    if everything and agreeing:
        lines += ["", "Agree", *_table(agreeing)]
    closing = (
        f"A figure agrees within {audit.tolerance:g} % of itself, or {audit.last_digit:g} of its "
        "last printed digit. Agreeing is not passing: `check` gives the verdicts."
    )
    if not everything:
        closing += " --all lists every figure."
    return "\n".join([*lines, "", *paragraph(closing, 0, 0)])


def summary_words(audit: Audit) -> str:
    """Return `9 claims: 2 own mistakes in 1 value, 3 inherited, 4 agree`."""
    counts = Counter(figure.status for figure in audit.figures if not figure.unchecked)
    own = f"{counted(counts[Status.OWN], 'own mistake')} in {counted(len(audit.mistakes), 'value')}"
    parts = {
        own: counts[Status.OWN],
        f"{audit.counts['unchecked']:,} cannot be checked": audit.counts["unchecked"],
        f"{counts[Status.INHERITED]:,} inherited": counts[Status.INHERITED],
        counted(counts[Status.AGREES], "agrees", "agree"): counts[Status.AGREES],
    }
    return f"{counted(len(audit.figures), 'claim')}: {', '.join(p for p in parts if parts[p])}"


def _more(count: int) -> list[str]:
    return [f"  and {count:,} more"] if count > 0 else []


def _figure(figure: AuditedFigure, value: float | bool | str | None) -> str:
    """Return one of the rule's figures with enough digits to differ from the claim."""
    if isinstance(value, float) and isinstance(figure.claimed, float):
        digits = digits_to_differ(value, figure.claimed) if figure.status is Status.OWN else 4
        return f"{show_constant(value, digits)} {figure.unit}".rstrip()
    return value.replace("_", " ") if isinstance(value, str) else show_constant(value)


def _claim(figure: AuditedFigure) -> str:
    if not isinstance(figure.claimed, float):
        return _figure(figure, figure.claimed)
    return (
        f"{figure.printed} {figure.unit}".rstrip()
        if is_bare_number(figure.printed)
        else figure.printed
    )


def _deviation(figure: AuditedFigure) -> str:
    if figure.deviation is None:
        return ""
    percent = round(100 * figure.deviation, 2)
    return f"{'+' * (percent > 0)}{show_constant(percent, 2)} %"


def _ids(subjects: Iterable[str], most: int = _MOST_SUBJECTS) -> str:
    return some([subject.partition("/")[2] or subject for subject in subjects], most)


def _mistake_lines(number: int, mistake: Mistake, several: bool, everything: bool) -> list[str]:
    figures = mistake.figures
    cited = [mistake.rulebook if several else "", clause_words(mistake.clause)]
    head = ", ".join(filter(None, [f"{number}. {mistake.name}", mistake.title, *cited]))
    lines = paragraph(f"{head}: {SIDE_WORDS[mistake.side]}", 0, 3)
    example = next(figure for figure in figures if figure.subject == mistake.example)
    body = [_comparison(example, len(figures) - 1), *_derivation(mistake), *_causes(figures)]
    body += _consequences(mistake)
    if example.grade is Grade.UNVERIFIED:
        body.append(
            "the correct figure depends on an unverified entry: compare it with the standard"
        )
    lines += [line for text in body for line in paragraph(text, 3)]
    return lines + (_table(figures, 5) if everything and len(figures) > 1 else [])


def _comparison(figure: AuditedFigure, others: int) -> str:
    text = f"{figure.subject}: claimed {_claim(figure)}, correct {_figure(figure, figure.computed)}"
    text += f" ({deviation})" if (deviation := _deviation(figure)) else ""
    from_claims, correct = figure.from_claims, figure.computed
    if isinstance(from_claims, float) and isinstance(correct, float):
        same = equal(from_claims, correct)
    else:
        same = from_claims == correct
    if figure.follows and from_claims is not None and not same:
        text += f"; the other claims give {_figure(figure, from_claims)}"
    return f"{text}; wrong on {others:,} more" if others else text


def _derivation(mistake: Mistake) -> Iterator[str]:
    if not mistake.derivation:
        return
    step, names = mistake.derivation[-1], [each.name for each in mistake.derivation]
    if step.kind == "input":
        yield f"{' = '.join(names)}, given as {step.input} ({step.origin})"
    elif step.kind == "check":
        yield ": ".join(dict.fromkeys(filter(None, [step.formula, step.readable()])))
        if step.missing:
            yield f"missing: {', '.join(step.missing)}"
        yield from step.causes
        if step.value in (Verdict.NOT_APPLICABLE, Verdict.OUT_OF_SCOPE):
            yield from step.notes[-1:]
    else:
        numbers = step.readable()
        plain = numbers in (step.formula, show_constant(step.value, step._digits))
        working = [" = ".join([*names, step.formula])]
        if not plain:
            working.append(f"= {numbers}")
        yield from [whole] if len(whole := " ".join(working)) < WIDTH - 3 else working
        if plain:  # the branch, table or rows then say more than the formula
            notes = dict.fromkeys(note.text for note in step._notes if note.kind != "reading")
            yield from list(notes)[-1:]


def _causes(figures: Sequence[AuditedFigure]) -> Iterator[str]:
    subjects: dict[str, list[str]] = defaultdict(list)
    for figure in figures:
        if figure.cause:
            subjects[figure.cause.text].append(figure.subject)
    for text in sorted(subjects, key=lambda text: -len(subjects[text]))[:_MOST_CAUSES]:
        where = f" ({_ids(subjects[text])})" if len(subjects[text]) < len(figures) else ""
        yield f"likely cause: {text}{where}"


def _verdict_changes(effects: Iterable[Effect]) -> str:
    named = [
        f"{e.subject} {e.check} from {verdict_word(e.verdict)} to {verdict_word(e.with_claim)}"
        for e in effects
        if e.verdict is not e.with_claim
    ]
    return f"CHANGES {some(named, 2)}" if named else ""


def _consequences(mistake: Mistake) -> list[str]:
    effects = list(dict.fromkeys(e for figure in mistake.figures for e in figure.flatters))
    parts = []
    if changed := _verdict_changes(effects):
        parts.append(changed)
    elif effects:
        checks = Counter(effect.check for effect in effects)
        named = [f"{name} on {n:,} rows" if n > 1 else name for name, n in checks.items()]
        parts.append(f"overstates the margin of the check {some(named, 3)}")
    if mistake.inherited_by:
        parts.append(f"inherited by {counted(mistake.inherited_by, 'figure')}")
    return ["; ".join(parts)] if parts else []


def _unchecked_lines(figures: Sequence[AuditedFigure], most: int) -> list[str]:
    groups: dict[tuple[str, str], list[AuditedFigure]] = defaultdict(list)
    for figure in figures:
        follows = "; it follows from the other claims" if figure.status is Status.INHERITED else ""
        groups[figure.name, figure.unchecked + follows].append(figure)
    lines = ["", "Cannot be checked"] if groups else []
    for (name, why), group in list(groups.items())[:most]:
        subjects = _ids((figure.subject for figure in group), max(most, _MOST_SUBJECTS))
        lines += paragraph(f"{name} ({subjects}): {why}")
    return lines + _more(len(groups) - most)


def _by_name(figures: Sequence[AuditedFigure]) -> str:
    counts = Counter(figure.name for figure in figures)
    return ", ".join(f"{name} ({n:,})" if n > 1 else name for name, n in counts.items())


def _table(figures: Sequence[AuditedFigure], indent: int = 2) -> list[str]:
    return columns([FIGURE_HEADERS, *map(figure_row, figures)], "<<>>>", indent)


def figure_row(figure: AuditedFigure) -> list[str]:
    """Return the cells under `FIGURE_HEADERS`, then the deviation and a remark."""
    claimed, correct = _claim(figure), _figure(figure, figure.computed)
    return [figure.subject, figure.name, claimed, correct, _deviation(figure), _remark(figure)]


def _remark(figure: AuditedFigure) -> str:
    if figure.unchecked:
        return figure.unchecked
    if figure.status is Status.INHERITED:
        return f"from {some([label.rpartition(':')[2] for label in figure.follows], 4)}"
    side = SIDE_WORDS[figure.side] if figure.side else ""
    if _verdict_changes(figure.flatters):
        side += ", changes a verdict"
    return "; ".join(filter(None, [side, figure.cause.text if figure.cause else ""]))
