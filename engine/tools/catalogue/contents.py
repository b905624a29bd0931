"""What rulebooks hold, as plain data and as text, for `rulebooks` and `show`."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from ...basics.layout import columns, paragraph, some
from ...basics.text import printable
from ...basics.vocabulary import Usual
from ...language.printer import show_constant
from ...language.tree import walk
from ...results import words
from ...rulebook.citations import Citation
from ...rulebook.dependencies import every_formula
from ...rulebook.lookups import LookupTable
from ...rulebook.model import (
    Check,
    Curve,
    DeclaredDoubt,
    DeclaredQualification,
    Input,
    Model,
    Scope,
    Template,
    Value,
    figure_name,
)
from ...rulebook.nodes import Apply, Choice, Formula

Data = dict[str, Any]


def overview(model: Model) -> Data:
    return {
        "id": model.id,
        "title": model.title,
        "edition": model.edition,
        "kind": model.kind,
        "withdrawn": model.withdrawn,
        "summary": model.summary,
        "cautions": list(model.cautions),
        "grades": {str(grade): count for grade, count in model.grade_counts().items()},
        "not_covered": list(model.not_covered),
        "path": model.path,
    }


def contents(model: Model) -> Data:
    """Return a whole rulebook."""
    listed = [model.quantities[index] for index in model.listed]
    return overview(model) | {
        "imports": list(model.imports),
        "extends": model.extends or None,
        "requires_rows": list(model.requires_rows),
        "sources": dict(model.sources),
        "inputs": [_input(entry) for entry in model.inputs()],
        "scope": [_scope(scope) for scope in model.scopes],
        "values": [_entry(entry) for entry in listed if not isinstance(entry, Input)],
        "functions": [
            {"name": name, "cases": _cases(body)} for name, body in functions_of(model).items()
        ],
        "tables": [_table(table) for table in model.lookups],
        "checks": [_entry(check) for check in model.checks],
        "limits": [
            {"table": x.table, "name": x.name, "title": x.title, "unit": x.unit}
            for x in model.limits
        ],
        "doubts": [doubt_data(model, doubt) for doubt in model.doubts],
        "qualifications": [_remark(model, each) for each in model.qualifications],
    }


def functions_of(model: Model) -> dict[str, Choice]:
    """Return the body of each function that is used, by its name and arguments."""
    formulas = every_formula(model)
    calls = (node for formula in formulas for node in walk(formula) if isinstance(node, Apply))
    return {f"{call.call.name}({', '.join(call.parameters)})": call.body for call in calls}


def _input(entry: Input) -> Data:
    return {
        "table": entry.table,
        "name": entry.name,
        "from": entry.field.name,
        "title": entry.title,
        "type": entry.field.type,
        "unit": entry.unit,
        "choices": list(entry.field.choices),
        "default": entry.default,
        "optional": entry.optional or entry.overrides,
        "favours": entry.favours,
        "usual": [usual_words(usual, entry.field.unit) for usual in entry.field.usual],
    }


def usual_words(usual: Usual, unit: str) -> str:
    """Return `0.1 to 40 kg`, or `at most 0.5 times length^2`."""
    bounds = {"at least": usual.minimum, "at most": usual.maximum}
    stated = {word: show_constant(x, 8) for word, x in bounds.items() if x is not None}
    text = " to ".join(stated.values())
    if len(stated) == 1:
        text = f"{next(iter(stated))} {text}"
    if not usual.times:
        return f"{text} {unit}".strip()
    scale = usual.times[0] + f"^{usual.power:g}" * (usual.power != 1)
    return f"{text} times {scale}" + f" (or else {', '.join(usual.times[1:])})" * bool(
        usual.times[1:]
    )


def formula_of(model: Model, index: int) -> Formula:
    """Return the formula of one part of a doubt or a qualification."""
    part = model.quantities[index]
    assert isinstance(part, Value)
    return part.body.arms[0].formula


def formula_text(model: Model, index: int) -> str:
    return " ".join(formula_of(model, index).text.split())


def template_text(model: Model, template: Template) -> str:
    """Return a message as its author wrote it, with each figure as `{formula}`."""
    return "".join(p if isinstance(p, str) else f"{{{formula_text(model, p)}}}" for p in template)


def _remark(model: Model, remark: DeclaredQualification) -> Data:
    return {
        "table": remark.table,
        "name": remark.name,
        "when": formula_text(model, remark.when),
        "text": template_text(model, remark.text),
        "note": remark.citation.note,
    }


def doubt_data(model: Model, doubt: DeclaredDoubt) -> Data:
    instead = {model.quantities[old].name: formula_text(model, new) for old, new in doubt.instead}
    about = figure_name(model.quantities[doubt.about])
    data = {"about": about, "fix": doubt.fix, "unused": doubt.unused, "instead": instead}
    return _remark(model, doubt) | data


def effect_words(doubt: Data) -> str:
    """Return when a doubt that is not confirmed keeps the rulebook from passing."""
    if doubt["instead"]:
        changes = ", ".join(f"{name} = {formula}" for name, formula in doubt["instead"].items())
        return f"The figure is not used. It holds a pass back if there is none with {changes}."
    return "The figure is not used. It always holds a pass back." * bool(doubt["unused"])


def _cited(citation: Citation) -> Data:
    return {
        "clause": citation.clause,
        "grade": str(citation.grade),
        "sources": [key for key, _ in citation.sources],
        "reading": citation.reading,
        "note": citation.note,
    }


def _scope(scope: Scope) -> Data:
    head = {"table": scope.table, "title": scope.title, "require": scope.formula.text}
    return head | _cited(scope.citation)


def _cases(body: Choice) -> list[Data]:
    return [
        {"when": arm.when.text if arm.when else None, "formula": arm.formula.text or "missing"}
        | _cited(arm.citation)
        for arm in body.arms
    ]


def _entry(entry: Value | Curve | Check) -> Data:
    data: Data = {"table": entry.table, "name": entry.name, "title": entry.title}
    if isinstance(entry, Check):
        data["when"] = entry.when.text if entry.when else None
        data["scope"] = [_scope(scope) for scope in entry.scope]
    else:
        data["unit"] = entry.unit
    return data | {"cases": _cases(entry.body)}


def _table(table: LookupTable) -> Data:
    head = {"name": table.name, "title": table.title, "unit": table.unit, "form": table.form}
    return head | _cited(table.citation) | {"rows": table_rows(table)}


def table_rows(table: LookupTable) -> list[list[str]]:
    """Return a lookup table as text: the keys of its columns, if it has several, and its rows."""

    def text(cell: float | str | None) -> str:
        return "-" if cell is None else cell if isinstance(cell, str) else f"{cell:.10g}"

    by_column = table.keys[-1] if table.arity > 1 else ()
    width = len(by_column) or 1
    heads = [f"{table.edges.replace('_', ' ')} {text(stop)}".strip() for stop in table.stops]
    heads = heads or [", ".join(path) for path in product(*table.keys[: table.arity - 1 or 1])]
    rows = [
        [head, *map(text, table.cells[i * width : (i + 1) * width])] for i, head in enumerate(heads)
    ]
    return [["", *by_column], *rows] if by_column else rows


def listing_text(overviews: Sequence[Data]) -> Iterator[str]:
    for rulebook in overviews:
        yield printable(f"{rulebook['id']}: {rulebook['title']}")
        yield from _about(rulebook, 4, brief=True)
    yield from ["", *paragraph(f"{words.DISCLAIMER} `hullrules show ID` gives one in full.", 0, 0)]


def _about(rulebook: Data, indent: int, brief: bool = False) -> Iterator[str]:
    facts = [f"Edition {rulebook['edition']}{', withdrawn' * bool(rulebook['withdrawn'])}."] * bool(
        rulebook["edition"]
    )
    facts += [
        words.KIND_NOTES.get(rulebook["kind"], ""),
        f"Formulas: {words.grade_words(rulebook['grades'])}.",
    ]
    facts += [f"From {rulebook['path']}."] * bool(rulebook["path"])
    lines = [" ".join(filter(None, facts)), *rulebook["cautions"]]
    if not brief:
        lines += [rulebook["withdrawn"], rulebook["summary"]]
    elif rulebook["not_covered"]:
        lines.append(f"Not covered: {some(rulebook['not_covered'], 2, '; ')}.")
    for line in filter(None, lines):
        yield from paragraph(line, indent)


def contents_text(rulebook: Data) -> Iterator[str]:
    yield printable(f"{rulebook['id']}: {rulebook['title']}")
    yield from _about(rulebook, 2)
    related = {"Extends": rulebook["extends"], "Imports": ", ".join(rulebook["imports"])}
    yield from (f"  {label} {text}." for label, text in related.items() if text)
    sections = {
        "Sources": [
            line
            for key, text in rulebook["sources"].items()
            for line in paragraph(f"{key}: {text}")
        ],
        "Not covered": [line for gap in rulebook["not_covered"] for line in paragraph(f"- {gap}")],
        "Scope": [line for scope in rulebook["scope"] for line in _scope_lines(scope, 2)],
        "Inputs": columns(map(_input_row, rulebook["inputs"])),
        "Values": [line for entry in rulebook["values"] for line in _entry_lines(entry)],
        "Functions": [line for entry in rulebook["functions"] for line in _entry_lines(entry)],
        "Tables": [line for table in rulebook["tables"] for line in _table_lines(table)],
        "Checks": [line for entry in rulebook["checks"] for line in _entry_lines(entry)],
        "Usual ranges, outside which a figure is doubted": [
            line for text in _ranges(rulebook["inputs"]) for line in paragraph(text)
        ],
        "Doubts": [line for doubt in rulebook["doubts"] for line in _remark_lines(doubt)],
        "Qualifications": [
            line for each in rulebook["qualifications"] for line in _remark_lines(each)
        ],
        "Limits that `solve` finds": columns(
            [x["table"], x["name"], x["title"]] for x in rulebook["limits"]
        ),
    }
    for heading, lines in sections.items():
        yield from ["", heading, *lines] if lines else []
    yield from ["", *paragraph(words.DISCLAIMER, 0, 0)] if not rulebook["path"] else []


def _input_row(entry: Data) -> list[str]:
    default = "optional" * entry["optional"]
    if entry["default"] is not None:
        default = f"default {show_constant(entry['default'], 8)}"
    favours = "leaving it out may favour the vessel" * entry["favours"]
    about = "; ".join(filter(None, [entry["title"], default, favours]))
    return [entry["name"], f"{entry['table']}.{entry['from']}", entry["unit"], about]


def _ranges(inputs: Sequence[Data]) -> Iterable[str]:
    return dict.fromkeys(
        f"{each['table']}.{each['from']}: {'; '.join(each['usual'])}"
        for each in inputs
        if each["usual"]
    )


def _remark_lines(remark: Data) -> Iterator[str]:
    is_doubt = "about" in remark
    about = f", about {remark['about']}" if is_doubt else ""
    yield from paragraph(f"{remark['table']}.{remark['name']}{about}")
    texts = [f"if {remark['when']}", f"says: {remark['text']}"]
    texts += [remark["fix"], effect_words(remark)] if is_doubt else []
    for text in filter(None, [*texts, remark["note"] and f"note: {remark['note']}"]):
        yield from paragraph(text, 4)


def _citation(data: Data) -> str:
    return f"[{', '.join(filter(None, [data['clause'], data['grade'], *data['sources']]))}]"


def _scope_lines(scope: Data, indent: int) -> Iterator[str]:
    yield from paragraph(f"{scope['table']}: {scope['require']}  {_citation(scope)}", indent)
    yield from paragraph(f"reading: {scope['reading']}", indent + 2) if scope["reading"] else []


def _entry_lines(entry: Data) -> Iterator[str]:
    about = ", ".join(filter(None, [entry.get("title"), entry.get("unit")]))
    name = ".".join(filter(None, [entry.get("table"), entry["name"]]))
    yield from paragraph(f"{name}: {about}" if about else name)
    yield from paragraph(f"applies if {entry['when']}", 4) if entry.get("when") else []
    for scope in entry.get("scope", []):
        yield from _scope_lines(scope | {"table": "scope"}, 4)
    for case in entry["cases"]:
        lead = f"if {case['when']}: " if case["when"] else "otherwise: " * (len(entry["cases"]) > 1)
        yield from paragraph(f"{lead}{case['formula']}  {_citation(case)}", 4, 4)
    for key in ("reading", "note"):
        for text in dict.fromkeys(filter(None, (case[key] for case in entry["cases"]))):
            yield from paragraph(f"{key}: {text}", 4)


def _table_lines(table: Data) -> Iterator[str]:
    name = ": ".join(filter(None, [table["name"], table["title"]]))
    yield from paragraph(f"{name}  {_citation(table)}")
    if all(len(row) == 2 for row in table["rows"]):
        yield from paragraph("; ".join(": ".join(row) for row in table["rows"]), 4, 0)
    else:
        yield from columns(table["rows"], "<" + ">" * 40, 4)
