"""Looking at rulebooks and at the vocabulary."""

from pathlib import Path

from ..basics.errors import Place, Problem, refusal
from ..basics.files import write_atomically
from ..results.job import RulebookLike, every_rulebook, load_rulebooks
from ..rulebook.model import Model
from ..tools.catalogue.contents import contents, overview
from ..tools.catalogue.names import NameSearch, search_names
from ..tools.catalogue.result import RulebookContents, RulebookList
from .arguments import PathLike, Rulebooks, as_path, as_rulebooks


def list_rulebooks(paths: Rulebooks = None) -> RulebookList:
    """List the installed rulebooks, those in the folders of HULLRULES_PATH, and any at `paths`.

    A rulebook of HULLRULES_PATH that cannot be read is left out, with a warning.
    """
    models, warnings = _known_models(paths)
    return RulebookList(tuple(map(overview, models)), warnings)


def show(rulebook: RulebookLike, *, out: PathLike | None = None) -> RulebookContents:
    """Return one rulebook's inputs, formulas, sources, and what it does not cover.

    `rulebook` is an id, or the path of a file or folder. With `out`, it is also written as an .html
    page, with typeset formulas and a dependency graph.
    """
    file = None if out is None else as_path(out, "out")
    model = load_rulebooks(as_rulebooks([rulebook]))[0].model
    if file:
        _write_reference(model, file)
    return RulebookContents(contents(model), file)


def names(word: str | None = None, *, rulebooks: Rulebooks = None) -> NameSearch:
    """Search the vocabulary for the names that a vessel file may use. No word lists them all.

    The search covers names, aliases, titles, tables, descriptions and choices, in any case. Each
    match has its unit, its choices, and the rulebooks that read it. `rulebooks` are searched as
    well as the installed ones.
    """
    if not isinstance(word, str | None):
        cause = f"the word to search for cannot be of type {type(word).__name__}"
        raise refusal(None, cause, "Give a text, or None to list every name.")
    return search_names(word, *_known_models(rulebooks))


def _known_models(more: Rulebooks) -> tuple[list[Model], tuple[Problem, ...]]:
    """A rulebook that is given replaces an installed one with the same id."""
    warnings: list[Problem] = []
    given = load_rulebooks(as_rulebooks(more))
    models = {rulebook.id: rulebook.model for rulebook in (*every_rulebook(warnings), *given)}
    return list(models.values()), tuple(warnings)


def _write_reference(model: Model, out: Path) -> None:
    from ..reports.reference.page import reference_bytes

    if out.suffix.lower() != ".html":
        cause = "a reference page cannot be written in this format"
        raise refusal(Place(str(out)), cause, "End its name in .html.")
    write_atomically(out, reference_bytes(model), model.bundle.own_files())
