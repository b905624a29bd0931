import os
from collections.abc import Sequence
from pathlib import Path

import click

from ..basics.errors import Place, Problem, refusal
from ..basics.files import write_atomically
from ..basics.text import counted, printable
from ..results.job import load_rulebooks
from ..rulebook.library import locate
from ..tools.template.blank_tables import blank_tables
from ..tools.template.blank_yaml import template_yaml
from .options import PATH
from .output import print_warnings

_WORKBOOK = ".xlsx"


@click.command("template")
@click.argument("rulebooks", metavar="ID...", nargs=-1, required=True)
@click.option("--out", type=PATH, required=True, metavar="FILE", help="A .yaml or .xlsx file.")
@click.option("--force", is_flag=True, help="Replace FILE if it is there already.")
def command(rulebooks: tuple[str, ...], out: Path, force: bool) -> None:
    """Write a blank vessel file or workbook for some rulebooks.

    It holds just the inputs that they read, each with its title, unit, default and clause. ID is a
    rulebook's id, or the path of its file or folder.
    """
    if out.suffix.lower() not in (".yaml", ".yml", _WORKBOOK):
        raise refusal(Place(str(out)), "a template is YAML or a workbook", "Use .yaml or .xlsx.")
    if not force and os.path.lexists(out):
        fix = "Choose another name, or give --force to replace it with a blank."
        raise refusal(Place(str(out)), "the file is there already, and may be filled in", fix)
    models = [rulebook.model for rulebook in load_rulebooks(rulebooks)]
    tables = blank_tables(models)
    names, warnings = _as_seen_from(out.parent, rulebooks)
    if out.suffix.lower() == _WORKBOOK:
        from ..tools.template.blank_workbook import template_workbook

        content = template_workbook(tables, names)
    else:
        content = template_yaml(tables, names).encode("utf-8")
    books = [documents for model in models for documents in model.bundle.rulebooks]
    write_atomically(out, content, [Path(name) for rulebook in books for name, _ in rulebook.files])
    inputs = counted(sum(len(table.blanks) for table in tables), "input")
    click.echo(printable(f"Wrote {out} with {inputs}. Fill it in, then: hullrules check {out}"))
    print_warnings(warnings)


def _as_seen_from(folder: Path, rulebooks: Sequence[str]) -> tuple[list[str], list[Problem]]:
    """Return each rulebook as a vessel file in that folder names it."""
    names, warnings = [], []
    for name in dict.fromkeys(rulebooks):
        path, by_id = locate(name, Path())
        if not by_id:
            real, home = path.resolve(), folder.resolve()
            same_drive = real.anchor == home.anchor
            name = Path(os.path.relpath(real, home) if same_drive else real).as_posix()
            # A bare name could be taken for an id.
            name = name if "/" in name else f"./{name}"
            if not real.is_relative_to(home):
                cause = f"the rulebook {path} lies outside the folder of the template"
                warnings.append(Problem(None, cause, "Name it with --rulebook when you check."))
        names.append(name)
    return names, warnings
