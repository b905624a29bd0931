"""Building inputs, values, curves, scopes, checks and limits from their declarations."""

from dataclasses import replace
from typing import Any

from ..basics.errors import HullrulesError, Problem, refusal, suggest
from ..basics.figures import plain_number
from ..basics.text import quoted
from ..basics.units import UnitError, conversion
from ..basics.vocabulary import VESSEL, Field
from ..basics.vocabulary_files import is_set
from ..basics.yaml_nodes import Text
from ..language import tree
from ..language.forms import Kind
from ..language.parser import FormulaError
from ..language.states import compare
from . import nodes
from .binding import Binder, Setting, formula_problem
from .cases import bind_cases, check_citation
from .drafts import Declaration, Entry, prose, scope_declaration
from .model import Check, Curve, Figures, Input, Limit, Quantity, Scope, Value

_KINDS: dict[str, Kind] = {"flag": "flag", "choice": "text", "text": "text"}
_KINDS |= {"number": "number", "integer": "number", "reference": "reference"}


def _heading(declaration: Declaration) -> dict[str, Any]:
    return {
        "table": declaration.table,
        "name": str(declaration.name),
        "title": prose(declaration.entry.get("title", "")),
        "unit": str(declaration.entry.get("unit", "")),
        "citation": declaration.citation(),
    }


def build_quantity(binder: Binder, declaration: Declaration, setting: Setting) -> Quantity:
    """Return a quantity. Until kinds are worked out, every value counts as a number."""
    try:
        if declaration.group == "inputs":
            return read_input(declaration)
        if declaration.group == "curves":
            return _curve(binder, declaration, setting)
        body = bind_cases(binder, declaration, setting)
    except HullrulesError as error:
        binder.problems += error.problems
        body = nodes.Choice((), declaration.citation())
    return Value(**_heading(declaration), kind="number", body=body)


def read_input(declaration: Declaration) -> Input:
    entry, table = declaration.entry, declaration.table
    vocabulary, source = declaration.draft.vocabulary, entry["from"]
    if (word := vocabulary.find(table, source)) is None:
        fix = suggest(source, vocabulary.tables[table].fields, "Add it under `vocabulary`.")
        if table != VESSEL and vocabulary.find(VESSEL, source):
            fix = "Bind it in a section for the vessel; every table sees those names."
        raise refusal(source.place, f"{table} has no name {quoted(source)}", fix)
    unit = str(entry.get("unit", word.unit))
    try:
        factor = conversion(word.unit, unit)
    except UnitError as error:
        cause = f"{word.full_name} cannot be read in {quoted(unit)}: {error.cause}"
        fix = f"Use {word.unit} or a unit of that kind." if word.unit else "Leave the unit out."
        raise refusal(entry["unit"].place, cause, fix) from None
    heading = _heading(declaration)
    heading.update(title=word.title, unit=unit)
    return Input(
        **heading,
        kind=_KINDS[word.type],
        field=word,
        factor=factor,
        default=_default(entry["default"], word, unit) if "default" in entry else None,
        optional=is_set(entry, "optional") or is_set(entry, "overrides"),
        overrides=is_set(entry, "overrides"),
        favours=is_set(entry, "favours"),
    )


def _default(text: Text, word: Field, unit: str) -> float | bool | str:
    fix = "A reference takes none."
    if word.is_numeric:
        figure, _, own_unit = text.partition(" ")
        fix = "Give a number. To fall back on a formula, make a value with `??`."
        if (number := plain_number(figure)) is not None:
            try:
                if _is_possible(number * conversion(own_unit or unit, word.unit), word):
                    return number * conversion(own_unit or unit, unit)
                fix = "It lies outside what the vocabulary allows."
            except UnitError as error:
                fix = error.fix
    elif word.type == "flag":
        fix = "Write true or false."
        if text.lower() in ("true", "yes", "false", "no"):
            return text.lower() in ("true", "yes")
    elif word.type == "text" or text in word.choices:
        return str(text)
    elif word.choices:
        fix = suggest(text, word.choices)
    raise refusal(text.place, f"{quoted(text)} cannot be the default of {word.full_name}", fix)


def _is_possible(number: float, word: Field) -> bool:
    bounds = {">=": word.minimum, ">": word.above, "<=": word.maximum}
    return all(compare(sign, number, bound) for sign, bound in bounds.items() if bound is not None)


def _number(entry: Entry, key: str, default: float) -> float:
    number = plain_number(entry[key]) if key in entry else default
    if number is None or number <= 0:
        raise refusal(entry[key].place, f"`{key}` must be a number above 0", "Write one.")
    return number


def _curve(binder: Binder, declaration: Declaration, setting: Setting) -> Curve:
    entry = declaration.entry

    def points(case: Entry) -> nodes.Formula:
        over = case["over"]
        if "x" not in case or "y" not in case or ("between" in case) != ("at" in case):
            fix = "Give `x` and `y`; and `between` and `at` together, or neither."
            raise refusal(over.place, f"the points of '{declaration.name}' are not whole", fix)
        try:
            relation, inside = setting.related(tree.Name(str(over)))
        except FormulaError as error:
            raise HullrulesError(formula_problem(error, over, declaration.label)) from None

        def part(key: str, where: Setting) -> Any:
            return binder.formula(case[key], where) if key in case else None

        parts = [part(key, inside) for key in ("x", "y", "where", "between")]
        found = nodes.Points(relation, *parts, part("at", setting), part("origin", setting))  # type: ignore[call-arg]
        return nodes.Formula(found, nodes.describe(found), over.place)

    for key in ("x", "y", "where", "between", "at", "origin") if "cases" in entry else ():
        if key in entry:
            raise refusal(
                entry[key].place, f"`{key}` stands beside `cases`", "Move it into each case."
            )
    mirroring = setting.deeper().with_variables("x", "y", "y0")
    return Curve(
        **_heading(declaration),
        kind="curve",
        body=bind_cases(binder, declaration, setting, "over", points),
        x_unit=str(entry.get("x_unit", "")),
        variable=str(entry.get("variable", "")),
        spline=entry.get("fit") == "spline",
        mirror=binder.formula(entry["mirror"], mirroring) if "mirror" in entry else None,
        min_points=int(min(_number(entry, "min_points", 2), 1e6)) or 1,
    )


def build_scope(binder: Binder, declaration: Declaration) -> Scope:
    body = bind_cases(binder, declaration, Setting.of(declaration), "require")
    title = prose(declaration.entry.get("title", ""))
    return Scope(declaration.table, title, body.arms[0].citation, body)


def build_check(binder: Binder, declaration: Declaration) -> Check:
    entry, setting = declaration.entry, Setting.of(declaration)
    body = bind_cases(binder, declaration, setting, "require")
    figures: list[Figures | None] = []
    for case, arm in zip(entry.get("cases", [entry]), body.arms, strict=False):
        named = case.get("figures", entry.get("figures"))
        shown = binder.formula(named, setting) if named else arm.formula
        match shown.root:
            case tree.Comparison((operator,), (actual, required)):
                figures.append(Figures(actual, operator, required, str(entry.get("unit", ""))))
            case _:
                figures.append(None)
                if named and shown.root != tree.Constant(None):
                    fix = "Write it as `actual >= required` or `actual <= required`."
                    binder.problems.append(Problem(named.place, "`figures` is no comparison", fix))
    inherited = {**declaration.section}
    inherited |= {key: entry[key] for key in ("source", "grade", "clause") if key in entry}
    scopes = [
        scope_declaration(declaration.draft, declaration.table, scope, inherited)
        for scope in entry.get("scope", [])
    ]
    heading = _heading(declaration)
    del heading["unit"]
    return Check(
        **heading,
        when=binder.formula(entry["when"], setting) if "when" in entry else None,
        scope=tuple(build_scope(binder, scope) for scope in scopes),
        body=body,
        figures=tuple(figures),
    )


def build_limit(binder: Binder, limit: Declaration, settings: dict[Declaration, Setting]) -> Limit:
    """Return a limit. Its parts become unlisted values, to be bound in the given `settings`."""
    entry, place = limit.entry, limit.name.place
    check_citation(limit, None, binder.problems)

    def part(name: str, table: str, group: str, **fields: Text) -> Declaration:
        label = Text.at(f"{limit.name} ({name})", place)
        return Declaration(limit.draft, group, table, label, {**fields, "grade": "convention"}, {})

    def value(name: str, formula: Text, table: str = limit.table) -> int:
        return binder.index(part(name, table, "values", formula=formula))

    shift_name = str(entry["shift"])
    shift = value(shift_name, Text.at("0", place))
    changes = []
    for target, formula in entry["changes"].items():
        table, _, name = target.rpartition(".")
        table = table or limit.table
        found = binder.find(name, replace(Setting.of(limit), rows=((table, 0),)))
        if found is None or found[0].group == "curves":
            fix = "Name an input or a value, as `name` or `table.name`."
            raise refusal(target.place, f"{table} has no {quoted(name)} to change", fix)
        amount: tree.Node = nodes.Ref(shift, -1 if limit.table == VESSEL else 0, shift_name)
        if limit.table not in (VESSEL, table):
            words = limit.draft.vocabulary.tables[table].fields.values()
            link = next((word.name for word in words if word.refers_to == limit.table), None)
            if link is None:
                fix = f"Change only {limit.table}, and tables that refer to it."
                raise refusal(target.place, f"{table} does not refer to {limit.table}", fix)
            reference = binder.index(part(link, table, "inputs", **{"from": Text.at(link, place)}))
            amount = nodes.Member(nodes.Ref(reference, 0, link), shift, shift_name)
        new = value(target, formula, table)
        declaration = binder.declarations[new]
        given = {shift_name: lambda _, amount=amount: amount}
        settings[declaration] = replace(Setting.of(declaration), locals=given)
        changes.append((binder.index(found[0]), new))
    return Limit(
        **_heading(limit),
        figure=value("figure", entry["figure"]),
        shift=shift,
        changes=tuple(changes),
        lowest=value("lowest", entry["lowest"]),
        highest=value("highest", entry["highest"]),
        step=_number(entry, "step", 0),
    )
