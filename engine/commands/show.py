from pathlib import Path

import click

from ..basics.errors import Place, refusal
from ..basics.files import write_atomically
from ..basics.text import printable
from ..compiler.compiled import load
from ..results.serialisation import JSON_FORMAT
from ..rulebook.model import Model
from ..tools.catalogue.contents import contents, contents_text
from .options import PATH
from .output import format_option, print_json, print_lines


@click.command("show")
@click.argument("rulebook", metavar="ID")
@click.option(
    "--out",
    type=PATH,
    metavar="FILE",
    help="Write it as an .html page in typeset maths, with a dependency graph.",
)
@format_option
def command(rulebook: str, out: Path | None, as_json: bool) -> None:
    """Show one rulebook's inputs, formulas, sources and gaps.

    ID is a rulebook's id, or the path of its file or folder.
    """
    model = load(rulebook).model
    if out:
        _write_reference(model, out)
    if as_json:
        print_json({"format": JSON_FORMAT, **contents(model)})
    else:
        print_lines([f"Wrote {printable(str(out))}"] if out else contents_text(contents(model)))


def _write_reference(model: Model, out: Path) -> None:
    from ..reports.reference.page import reference_bytes

    if out.suffix.lower() != ".html":
        cause = "a reference cannot be written in this format"
        raise refusal(Place(str(out)), cause, "End its name in .html.")
    files = [Path(name) for documents in model.bundle.rulebooks for name, _ in documents.files]
    write_atomically(out, reference_bytes(model), files)
