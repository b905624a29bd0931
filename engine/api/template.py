"""Writing a blank vessel file."""

from ..basics.errors import refusal
from ..tools.template.blank_vessel import BlankVessel, write_blank_vessel
from .arguments import PathLike, Rulebooks, as_path, as_rulebooks


def template(rulebooks: Rulebooks, out: PathLike, *, force: bool = False) -> BlankVessel:
    """Write a blank vessel file (.yaml) or workbook (.xlsx) for one or more rulebooks.

    It holds only the inputs that they read, each with its title, unit, default and clause. An
    existing file is replaced only with `force`.
    """
    if not (chosen := as_rulebooks(rulebooks)):
        fix = "Give at least one id or path. `hullrules rulebooks` lists the ids."
        raise refusal(None, "a template needs a rulebook", fix)
    return write_blank_vessel(chosen, as_path(out, "out"), force)
