"""Write docs/functions.md, and the table in docs/rulebooks.md: `python docs/generate.py`."""

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from hullrules.basics.errors import HullrulesError
from hullrules.compiler.compiled import load
from hullrules.language import forms
from hullrules.language.functions import FUNCTIONS, Function
from hullrules.language.printer import show_constant
from hullrules.rulebook.library import shipped_rulebooks
from hullrules.rulebook.model import Model
from hullrules.tools.testing.case_folders import EXPECTED_FILE, case_folders
from hullrules.tools.testing.expectations import PUBLISHED
from hullrules.tools.testing.running import run_tests

DOCS = Path(__file__).parent
CASES = DOCS.parent / "tests" / "cases"
_TABLE = re.compile(
    r"(?<=<!-- table: written by docs/generate.py -->\n).*?(?=\n<!-- end -->)", re.S
)
_ARGUMENTS = {
    "min": (3, 5), "max": (3, 5), "clamp": (7, 0, 5), "abs": (-2,), "sqrt": (16,), "exp": (1,),
    "ln": (10,), "log10": (1000,), "floor": (2.7,), "ceil": (2.1,), "round": (2.345, 2),
    "sin": (30,), "cos": (60,), "tan": (45,), "asin": (0.5,), "acos": (0.5,), "atan": (1,),
    "atan2": (1, -1), "rad": (180,), "deg": (1,),
}  # fmt: skip


def _table(headers: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    headers = list(headers)
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(c.replace('|', '/') for c in line)} |" for line in lines)


def _example(function: Function) -> str:
    arguments = _ARGUMENTS[function.name]
    call = f"{function.name}({', '.join(map(str, arguments))})"
    return f"`{call}` is {show_constant(float(function.scalar(*arguments)))}"


def _forms(group: dict[str, forms.Form]) -> str:
    return _table(["call", "gives"], ([f"`{f.signature}`", f.help] for f in group.values()))


def functions_page() -> str:
    arithmetic = ([f"`{f.signature}`", f.help, _example(f)] for f in FUNCTIONS.values())
    return f"""<!-- Written by docs/generate.py from engine/language/. -->
# Functions

All built-in calls. A rulebook's own table or function with the same name is used instead. The operators are in
[the language](language.md#formulas).

## Arithmetic

Each gives a missing figure if an argument is missing, and a fault outside its range.

{_table(["call", "gives", "example"], arithmetic)}

## Missing figures and bounds

{_forms(forms.INSPECTIONS)}

## Other rows

Each runs over the [related rows](language.md#other-rows) of a table, and takes `where condition` before its last
bracket.

{_forms(forms.AGGREGATES)}

## Curves

The first argument names one of the rulebook's [curves](language.md#curves).

{_forms(forms.CURVE_OPERATIONS)}

## Roots and what-ifs

{_forms(forms.REEVALUATIONS)}
"""


def _published() -> tuple[Counter[str], Counter[str]]:
    """Run the cases, and return each rulebook's published figures: those that agree, and all."""
    folders = [
        str(folder)
        for folder in case_folders(CASES)
        if PUBLISHED in (folder / EXPECTED_FILE).read_text(encoding="utf-8")
    ]
    outcome = run_tests(folders)
    if outcome.problems:
        raise HullrulesError(*outcome.problems)
    agreeing, total = Counter[str](), Counter[str]()
    for tested in outcome.rulebooks:
        agreeing[tested.rulebook] = tested.published
        total[tested.rulebook] = sum(c.expectation.basis == PUBLISHED for c in tested.comparisons)
    return agreeing, total


def _row(model: Model, agreeing: int, total: int) -> list[str]:
    notes = ["withdrawn" if model.withdrawn else "", "estimate" if model.kind == "estimate" else ""]
    first, more = "".join(model.not_covered[:1]), len(model.not_covered) - 1
    grades = model.grade_counts()
    return [
        f"`{model.id}`",
        ", ".join(filter(None, [model.edition, *notes])),
        model.title,
        first.rstrip(".") + (f"; and {more} more" if more > 0 else ""),
        " / ".join(str(count) for grade, count in grades.items() if grade != "convention"),
        f"{agreeing} of {total}" if total else "none",
    ]


def rulebooks_page() -> str:
    agreeing, total = _published()
    models = [load(path).model for path in shipped_rulebooks().values()]
    rows = [_row(m, agreeing[m.id], total[m.id]) for m in models if m.kind != "part"]
    headers = ["id", "edition", "covers", "leaves out", "primary / secondary / unverified"]
    table = _table([*headers, "published figures reproduced"], rows)
    page, count = _TABLE.subn(lambda _: table, (DOCS / "rulebooks.md").read_text(encoding="utf-8"))
    if count != 1:
        raise ValueError("docs/rulebooks.md has lost the markers around its table")
    return page


PAGES = {"functions.md": functions_page, "rulebooks.md": rulebooks_page}

if __name__ == "__main__":
    for name, write in PAGES.items():
        (DOCS / name).write_text(write(), encoding="utf-8", newline="\n")
