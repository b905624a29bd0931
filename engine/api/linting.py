"""Finding mistakes in rulebooks, without a vessel."""

from pathlib import Path

from ..basics.errors import refusal
from ..compiler.compiled import Rulebook
from ..rulebook.bundle import Bundle
from ..tools.lint.linting import lint_rulebook
from ..tools.lint.result import LintResult
from .arguments import RulebookLike, Rulebooks, as_rulebooks


def lint(rulebook: Rulebooks, *, strict: bool = False) -> LintResult:
    """Find mistakes in one rulebook or several: ids, paths, or what `load_rulebook` returns.

    A rulebook that does not load raises no error: its problems are findings. With `strict`, a
    warning also makes `exit_status` 1.
    """
    sources = dict.fromkeys(map(_source, as_rulebooks(rulebook)))
    if not sources:
        raise refusal(None, "there is no rulebook to lint", "Give an id or a path.")
    return LintResult(tuple(map(lint_rulebook, sources)), strict)


def _source(rulebook: RulebookLike) -> str | Path | Bundle:
    if isinstance(rulebook, Rulebook):
        return rulebook.model.bundle
    return rulebook if isinstance(rulebook, str) else Path(rulebook)
