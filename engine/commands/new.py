from pathlib import Path

import click

from ..basics.errors import Problem
from ..basics.text import printable
from ..rulebook.library import known_rulebooks
from ..tools.template.new_rulebook import write_starter
from .options import PATH
from .output import print_lines, print_warnings


@click.command("new", short_help="Start a rulebook from a small one that works.")
@click.argument("name", metavar="ID")
@click.option("--out", type=PATH, metavar="FOLDER", help="The folder to make. By default, ID.")
def command(name: str, out: Path | None) -> None:
    """Start a rulebook: a small one that works, with examples and a case.

    It goes in a new folder. Nothing that is there already is ever replaced.
    """
    folder, taken = out or Path(name), known_rulebooks().get(name)
    files = write_starter(name, folder)
    # A bare name would be taken for the id of the other rulebook.
    shown = f"./{folder}" if taken and str(folder) == name else str(folder)
    lines = [f"Wrote {path}" for path in files]
    lines += ["", f"Edit {files[0]}, then:"]
    lines += [f"  hullrules {verb} {shown}" for verb in ("lint", "test")]
    lines += [f"  hullrules check {files[1]} --rulebook {shown}"]
    print_lines(map(printable, lines))
    if taken:
        fix = "Change its `id`, unless it is meant to stand in for that one."
        print_warnings([Problem(None, f"{name} is also the id of {taken}", fix)])
