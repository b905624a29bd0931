"""Building doubts and qualifications. Their formulas become values that are not listed."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ..basics.errors import Problem, refusal, suggest
from ..basics.text import quoted
from ..basics.vocabulary_files import is_set
from ..basics.yaml_nodes import Text
from ..language.forms import Kind
from .binding import Binder, Setting
from .drafts import QUANTITY, Declaration, prose
from .kinds import KindChecker
from .model import DeclaredDoubt, DeclaredQualification, Quantity, Template, Value

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def build_doubt(binder: Binder, doubt: Declaration) -> DeclaredDoubt:
    entry = doubt.entry
    if "instead" in entry and not is_set(entry, "unused"):
        fix = "Add `unused: true`, or remove it."
        raise refusal(doubt.name.place, "`instead` is for a figure that is not used", fix)
    instead = []
    for name, formula in entry.get("instead", {}).items():
        if (target := _own(binder, doubt, name)).group == "curves":
            raise refusal(name.place, "a curve cannot be replaced", "Name an input or a value.")
        instead.append((binder.index(target), _part(binder, doubt, formula, str(name))))
    return DeclaredDoubt(
        table=doubt.table,
        name=str(doubt.name),
        citation=doubt.citation(),
        when=_part(binder, doubt, entry["when"]),
        text=_template(binder, doubt, entry["cause"]),
        about=binder.index(_own(binder, doubt, entry["about"])),
        fix=prose(entry.get("fix", "")),
        unused=is_set(entry, "unused"),
        instead=tuple(instead),
    )


def build_qualification(binder: Binder, qualification: Declaration) -> DeclaredQualification:
    return DeclaredQualification(
        table=qualification.table,
        name=str(qualification.name),
        citation=qualification.citation(),
        when=_part(binder, qualification, qualification.entry["when"]),
        text=_template(binder, qualification, qualification.entry["text"]),
    )


def kind_problems(
    remarks: Sequence[DeclaredQualification], quantities: Sequence[Quantity]
) -> list[Problem]:
    """Return the conditions that are no flags, and the replacements that are of another kind."""
    wanted: list[tuple[int, Kind]] = [(remark.when, "flag") for remark in remarks]
    for doubt in (remark for remark in remarks if isinstance(remark, DeclaredDoubt)):
        wanted += [(new, quantities[target].kind) for target, new in doubt.instead]
    checker = KindChecker(quantities)
    for index, kind in wanted:
        if isinstance(part := quantities[index], Value) and part.kind != kind:
            checker.check(part.body, kind, part.citation.place)
    return checker.problems


def _own(binder: Binder, remark: Declaration, name: Text) -> Declaration:
    """Return the quantity of the remark's own table that a name means."""
    if found := binder.find(name, replace(Setting.of(remark), rows=((remark.table, 0),))):
        return found[0]
    names = [key[2] for key in remark.draft.visible() if key[:2] == (QUANTITY, remark.table)]
    fix = suggest(name, names, "Put the doubt in a section for the table that has it.")
    raise refusal(name.place, f"{remark.table} has no input, value or curve {quoted(name)}", fix)


def _part(binder: Binder, remark: Declaration, formula: Text, role: str = "") -> int:
    label = Text.at(f"{remark.label} ({role})" if role else remark.label, remark.name.place)
    entry = {"formula": formula, "grade": "convention"}
    return binder.index(Declaration(remark.draft, "values", remark.table, label, entry, {}))


def _template(binder: Binder, remark: Declaration, text: Text) -> Template:
    pieces = _PLACEHOLDER.split(prose(text))
    if re.search("[{}]", "".join(pieces[::2])):
        fix = "Write a figure as {formula}, and use no other braces."
        raise refusal(text.place, f"a brace has no partner in {remark.label}", fix)
    return tuple(
        _part(binder, remark, Text.at(piece, text.place), piece) if number % 2 else piece
        for number, piece in enumerate(pieces)
    )
