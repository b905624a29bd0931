"""From a bundle of text to a model, or to all that is wrong with it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import cast

from ..basics.errors import HullrulesError, Problem, raise_if_any, suggest
from ..basics.recursion import allow_deep_trees
from ..basics.text import quoted
from ..basics.vocabulary import VESSEL
from ..basics.vocabulary_files import vocabulary_from_texts
from ..language import tree
from ..language.forms import Kind
from ..language.parser import FormulaError, parse
from . import dependencies, nodes
from .binding import Binder, Setting, formula_problem
from .bundle import Bundle
from .calls import bind_call, lookup_table
from .display_reader import build_plot, read_display
from .drafts import (
    CALLED,
    CHECK,
    DOUBT,
    LIMIT,
    PLOT,
    QUALIFICATION,
    QUANTITY,
    Declaration,
    Draft,
    prose,
    read_draft,
)
from .entries import build_check, build_limit, build_quantity, build_scope
from .kinds import KindChecker, common_kind, kind_of, unit_of
from .model import Check, Curve, Input, Model, Quantity, Value
from .remarks import build_doubt, build_qualification, kind_problems


def read_drafts(bundle: Bundle, problems: list[Problem]) -> list[Draft]:
    shared = vocabulary_from_texts(bundle.vocabulary)
    drafts: list[Draft] = []
    for documents in bundle.rulebooks:
        drafts.append(read_draft(documents, drafts, shared, problems))
    return drafts


def build_model(bundle: Bundle) -> Model:
    model, _, problems = attempt_model(bundle)
    raise_if_any(problems)
    return model


def attempt_model(bundle: Bundle) -> tuple[Model, Draft, list[Problem]]:
    """Return as much of a model as can be built. With any problem, it is fit only for lint."""
    problems: list[Problem] = []
    draft = read_drafts(bundle, problems)[-1]
    return model_of(draft, bundle, problems), draft, problems


def model_of(draft: Draft, bundle: Bundle, problems: list[Problem]) -> Model:
    """Bind a draft's entries, adding what is wrong with them to `problems`."""
    allow_deep_trees()
    binder = Binder(bind_call)
    binder.problems = problems
    lineage = draft.lineage()

    listed = [binder.index(entry) for entry in _in_force([draft], QUANTITY)]
    scopes = [build_scope(binder, scope) for rulebook in lineage for scope in rulebook.scopes]
    checks = [build_check(binder, check) for check in _in_force(lineage, CHECK)]
    limits, settings = [], dict[Declaration, Setting]()
    for limit in _in_force([draft], LIMIT):
        with _collecting(problems):
            limits.append(build_limit(binder, limit, settings))
    plots = []
    for plot in _in_force([draft], PLOT):
        with _collecting(problems):
            plots.append(build_plot(binder, plot))
    doubts, qualifications = [], []
    for doubt in _in_force([draft], DOUBT):
        with _collecting(problems):
            doubts.append(build_doubt(binder, doubt))
    for qualification in _in_force([draft], QUALIFICATION):
        with _collecting(problems):
            qualifications.append(build_qualification(binder, qualification))
    display = read_display(binder, draft)
    for called in _in_force([draft], CALLED):
        with _collecting(problems):
            _read_called(binder, called)
    # Binding a quantity may name further ones, which join the list.
    quantities = [
        build_quantity(binder, entry, settings.get(entry) or Setting.of(entry))
        for entry in binder.declarations
    ]
    required = _required_tables(lineage, problems)

    demands = dependencies.verdict_formulas(checks, scopes)
    verdict_uses = dependencies.named_in(demands)
    uses = [dependencies.named_in(dependencies.formulas_of(q), verdict_uses) for q in quantities]
    with _collecting(problems):
        dependencies.check_verdict_is_not_checked(demands)
        order = dependencies.working_order(quantities, verdict_uses)
        dependencies.check_roots_keep_to_their_row(quantities, uses)
        sound = not problems
        others = [(scope.formula, "flag") for scope in scopes]
        others += [pair for plot in plots for pair in plot.formulas()]
        problems += _settle_kinds(quantities, order, checks, others, sound)
        problems += kind_problems([*doubts, *qualifications], quantities)
    _mark_overrides(quantities, {i for each in (*doubts, *qualifications) for i in each.parts()})

    shown = [index for layout in display.values() for index in layout.quantities]
    starts = [*verdict_uses, *(shown if checks else listed)]
    tables_read = dependencies.tables_behind(starts, demands, quantities, uses)
    tables_read |= {*required, *(check.table for check in checks)}
    head = draft.head

    def inherited(key: str) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys(prose(t) for rulebook in lineage for t in rulebook.head.get(key, []))
        )

    return Model(
        id=draft.id,
        title=prose(head["title"]),
        edition=str(head.get("edition", "")),
        kind=str(_latest(lineage, "kind") or "regulation"),
        withdrawn=prose(_latest(lineage, "withdrawn")),
        summary=prose(head.get("summary", "")),
        cautions=inherited("cautions"),
        sources=draft.sources,
        not_covered=inherited("not_covered"),
        imports=tuple(other.id for other in draft.imports),
        extends=draft.base.id if draft.base else "",
        requires_rows=required,
        tables_read=frozenset(tables_read),
        vocabulary=draft.vocabulary,
        own_vocabulary=draft.own_vocabulary,
        quantities=tuple(quantities),
        listed=tuple(listed),
        uses=tuple(uses),
        lookups=tuple(binder.lookups.values()),
        scopes=tuple(scopes),
        checks=tuple(_with_units(check, quantities) for check in checks),
        limits=tuple(limits),
        doubts=tuple(doubts),
        qualifications=tuple(qualifications),
        plots=tuple(plots),
        display=display,
        warnings=tuple(
            dict.fromkeys(warning for rulebook in lineage for warning in rulebook.warnings)
        ),
        place=head["id"].place,
        bundle=bundle,
    )


@contextmanager
def _collecting(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except HullrulesError as error:
        problems += error.problems


def _in_force(drafts: Sequence[Draft], space: str) -> list[Declaration]:
    entries = (e for draft in drafts for key, e in draft.visible().items() if key[0] == space)
    return list(dict.fromkeys(entry.in_force() for entry in entries))


def _latest(lineage: Sequence[Draft], key: str) -> str:
    return next((rulebook.head[key] for rulebook in reversed(lineage) if key in rulebook.head), "")


def _read_called(binder: Binder, called: Declaration) -> None:
    """Read a table, or parse a function, so that its errors show even if nothing calls it."""
    if called.group == "tables":
        lookup_table(binder, called)
        return
    cases = [called.entry, *called.entry.get("cases", [])]
    for text in (case[key] for case in cases for key in ("when", "formula") if key in case):
        try:
            parse(text)
        except FormulaError as error:
            binder.problems.append(formula_problem(error, text, called.label))


def _required_tables(lineage: Sequence[Draft], problems: list[Problem]) -> tuple[str, ...]:
    tables = [table for table in lineage[-1].vocabulary.tables if table != VESSEL]
    required = [table for rulebook in lineage for table in rulebook.head.get("requires_rows", [])]
    for table in required:
        if table not in tables:
            cause = f"unknown table {quoted(table)}"
            problems.append(Problem(table.place, cause, suggest(table, tables)))
    return tuple(dict.fromkeys(map(str, required)))


def _settle_kinds(
    quantities: list[Quantity],
    order: list[int],
    checks: list[Check],
    others: Sequence[tuple[nodes.Formula, str]],
    sound: bool,
) -> list[Problem]:
    """Give each value its kind, and return the places where kinds do not fit.

    Unless the rulebook is `sound` so far, a value that is always missing may be so through an error
    that is already reported, and then fits anywhere.
    """
    for index in order:
        if isinstance(value := quantities[index], Value):
            kind = kind_of(value.body, quantities) if value.body.arms else None
            if kind in ("flag", "text") or (kind is None and not sound):
                quantities[index] = replace(value, kind=cast("Kind", kind))
    checker = KindChecker(quantities)
    for quantity in quantities:
        if not isinstance(quantity, Input):
            checker.check(quantity.body, quantity.kind, quantity.citation.place)
        if isinstance(quantity, Curve) and quantity.mirror:
            checker.check(quantity.mirror, "number", quantity.citation.place)
    for formula, wanted in others:
        checker.check(formula, cast("Kind", wanted), formula.place)
    for check in checks:
        for flag in filter(None, [check.when, *(scope.body for scope in check.scope), check.body]):
            checker.check(flag, "flag", check.citation.place)
        for arm, figures in zip(check.body.arms, check.figures, strict=False):
            if figures:
                sides = tree.Comparison((figures.operator,), (figures.actual, figures.required))
                checker.check(sides, "flag", arm.formula.place)
    return checker.problems


def _with_units(check: Check, quantities: Sequence[Quantity]) -> Check:
    """Keep the figures that are numbers, and give them the unit of their names."""
    figures = []
    for pair in check.figures:
        if pair and common_kind([pair.actual, pair.required], quantities) == "number":
            unit = (
                pair.unit or unit_of(pair.actual, quantities) or unit_of(pair.required, quantities)
            )
            figures.append(replace(pair, unit=unit))
        else:
            figures.append(None)  # type: ignore[arg-type]
    return replace(check, figures=tuple(figures))


def _mark_overrides(quantities: list[Quantity], remarks: set[int]) -> None:
    """Mark each input that stands before `??` and a formula: it is given instead of computed."""

    def computed(node: tree.Node) -> bool:
        if isinstance(node, tree.Fallback):
            return computed(node.left) or computed(node.right)
        if isinstance(node, nodes.Ref | nodes.Member):
            return not isinstance(quantities[node.quantity], Input)
        return not isinstance(node, tree.Constant)

    formulas = [
        formula
        for index, quantity in enumerate(quantities)
        if index not in remarks
        for formula in dependencies.formulas_of(quantity)
    ]
    for node in (node for formula in formulas for node in tree.walk(formula)):
        match node:
            case tree.Fallback(nodes.Ref(index), right) if computed(right):
                if isinstance(given := quantities[index], Input):
                    quantities[index] = replace(given, overrides=True)
