"""Binding calls: lookup tables, a rulebook's functions, aggregates, curves, roots and what-ifs."""

from dataclasses import replace
from functools import partial

from ..basics.errors import suggest
from ..basics.text import counted, quoted
from ..basics.vocabulary import VESSEL
from ..language import forms, tree
from ..language.functions import FUNCTIONS, Function
from ..language.parser import FormulaError
from ..language.tree import Node
from . import nodes
from .binding import Binder, Setting, name_error
from .cases import bind_cases, check_citation
from .drafts import CALLED, Declaration
from .lookup_reader import read_lookup
from .lookups import LookupTable

_BUILT_IN: dict[str, forms.Form | Function] = {
    **forms.INSPECTIONS,
    **forms.CURVE_OPERATIONS,
    **forms.REEVALUATIONS,
    **FUNCTIONS,
}


def bind_call(binder: Binder, call: Node, setting: Setting) -> Node:
    if isinstance(call, tree.Over):
        return _aggregate(binder, call, setting)
    assert isinstance(call, tree.Call)
    key = (CALLED, "", call.name)
    for imported, space in enumerate((setting.draft.own, setting.draft.imported)):
        if called := space.get(key):
            bind = _lookup if called.in_force().group == "tables" else _function
            return bind(binder, call, called.in_force(), setting)
        found = binder.find(call.name, setting, bool(imported))
        if found and found[0].group == "curves":
            return _curve_value(binder, call, setting)
    if "." in call.name:
        return _curve_value(binder, call, setting)
    match call:
        case tree.Call(name, (tree.Name() as table,)) if name in forms.COUNTING_AGGREGATES:
            return _aggregate(binder, tree.Over(name, None, table, None, call.offset), setting)
    if call.name not in _BUILT_IN:
        if form := forms.AGGREGATES.get(call.name):
            raise name_error(f"{call.name} needs a table", call, f"Write {form.signature}.")
        names = [*(key[2] for key in setting.draft.visible() if key[0] == CALLED), *_BUILT_IN]
        fix = suggest(call.name, names, "Define it under `tables` or `functions`.")
        raise name_error(f"unknown function or table {quoted(call.name)}", call, fix)
    built_in = _BUILT_IN[call.name]
    _check_count(call, built_in.least, built_in.most, built_in.signature)
    if call.name in forms.CURVE_OPERATIONS:
        return _curve_call(binder, call, setting)
    if call.name in forms.REEVALUATIONS:
        return _repeat(binder, call, setting)
    return call.map(lambda argument: binder.bind(argument, setting))


def _check_count(call: tree.Call, least: int, most: int | None, signature: str) -> None:
    count = len(call.arguments)
    if count < least or (most is not None and count > most):
        cause = f"{call.name} cannot take {counted(count, 'argument')}"
        raise name_error(cause, call, f"Write {signature}.")


def lookup_table(binder: Binder, declaration: Declaration) -> LookupTable:
    if declaration not in binder.lookups:
        check_citation(declaration, None, binder.problems)
        table = read_lookup(declaration.name, declaration.entry, declaration.citation())
        binder.lookups[declaration] = table
    return binder.lookups[declaration]


def _lookup(binder: Binder, call: tree.Call, called: Declaration, setting: Setting) -> Node:
    table = lookup_table(binder, called)
    wanted = ["x"] * (table.form != "rows") + ["key"] * len(table.keys)
    _check_count(call, table.arity, table.arity, f"{call.name}({', '.join(wanted)})")
    return nodes.Lookup(table, (*[binder.bind(argument, setting) for argument in call.arguments],))


def _function(binder: Binder, call: tree.Call, called: Declaration, setting: Setting) -> Node:
    names = called.entry.get("arguments", [])
    _check_count(call, len(names), len(names), f"{call.name}({', '.join(names)})")
    if called in setting.calling:
        circle = " -> ".join(str(entry.name) for entry in (*setting.calling, called))
        raise name_error(f"a function calls itself: {circle}", call, "Write it without the circle.")
    faults: list[FormulaError] = []

    def argument(node: Node, used_at: Setting) -> Node:
        try:
            return binder.bind(node, replace(setting, level=used_at.level, repeats=used_at.repeats))
        except FormulaError as error:
            faults.append(error)  # it lies in the caller's text, not in the function's
            return tree.Constant(None)

    given = {str(n): partial(argument, node) for n, node in zip(names, call.arguments, strict=True)}
    inside = replace(setting, draft=called.draft, locals=given, calling=(*setting.calling, called))
    body = bind_cases(binder, called, inside)
    if faults:
        raise faults[0]
    return nodes.Apply(call, tuple(given), body)


def _aggregate(binder: Binder, over: tree.Over, setting: Setting) -> Node:
    if over.name not in forms.AGGREGATES:
        fix = suggest(over.name, forms.AGGREGATES)
        raise name_error(f"{quoted(over.name)} is no aggregate", over, fix)
    if (over.body is None) != (over.name in forms.COUNTING_AGGREGATES):
        fix = f"Write {forms.AGGREGATES[over.name].signature}, with `where ...` before the bracket."
        raise name_error(f"{over.name} is not written this way", over, fix)
    relation, inside = setting.related(over.table)
    bound = over.map(lambda part: binder.bind(part, inside))
    return nodes.Aggregate(over.name, relation, bound.body, bound.where)


def _curve_value(binder: Binder, call: tree.Call, setting: Setting) -> Node:
    _check_count(call, 1, 1, f"{call.name}(x)")
    arguments = (tree.Name(call.name, call.offset), *call.arguments)
    return _curve_call(binder, tree.Call("value_at", arguments, call.offset), setting)


def _curve_call(binder: Binder, call: tree.Call, setting: Setting) -> Node:
    curve = binder.bind(call.arguments[0], setting)
    declaration = binder.declaration_of(curve)
    if declaration is None or declaration.group != "curves":
        fix = "Name an entry of `curves`."
        raise name_error(f"{quoted(nodes.describe(curve))} is not a curve", call, fix)
    variable = str(declaration.entry.get("variable", "")) if call.name in forms.CROSSINGS else ""
    arguments = []
    for number, argument in enumerate(call.arguments[1:]):
        varies = variable and number == 0
        where = setting.deeper().with_variables(variable) if varies else setting
        arguments.append(binder.bind(argument, where))
    if variable and nodes.Variable(variable) not in tree.walk(arguments[0]):
        variable = ""
    return nodes.CurveCall(call.name, curve, tuple(arguments), variable)


def _repeat(binder: Binder, call: tree.Call, setting: Setting) -> Node:
    if call.name == "verdict":
        return nodes.OverallVerdict()
    if setting.level or setting.repeats:
        fix = "Make it a value of its own, and use that."
        raise name_error(f"{call.name} cannot stand inside an aggregate or a search", call, fix)
    first, *rest = call.arguments
    if call.name == "root":
        if setting.owner.group != "values":
            raise name_error("a root must define a value", call, "Move it to `values`.")
        low, high = (binder.bind(end, setting) for end in rest)
        equation = binder.bind(first, setting.deeper())
        return nodes.Root(binder.index(setting.owner), equation, low, high)
    targets, replacements = [], []
    for change in rest:
        if not isinstance(change, tree.Change):
            raise name_error("what_if needs `name = new`", call, "Write what_if(formula, x = 2).")
        target, new = binder.name(change.target, setting), binder.bind(change.formula, setting)
        declaration = binder.declaration_of(target)
        if (
            not isinstance(target, nodes.Ref)
            or declaration is None
            or declaration.group == "curves"
        ):
            fix = "Name an input or a value of this table or of the vessel."
            raise name_error(f"{change.target.name} cannot be replaced", change.target, fix)
        if declaration.table == VESSEL and not nodes.is_of_vessel(new):
            fix = "Work the new figure out from the vessel's names alone."
            raise name_error(f"{target.name} cannot differ from row to row", change.target, fix)
        targets.append(target)
        replacements.append(new)
    return nodes.WhatIf(binder.bind(first, setting), tuple(targets), tuple(replacements))
