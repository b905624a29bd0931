"""Finding mistakes in rulebooks, without a vessel."""

import os
from collections.abc import Iterable
from pathlib import Path

from ..basics.errors import refusal
from ..compiler.compiled import Rulebook
from ..rulebook.bundle import Bundle
from ..tools.lint.linting import lint_rulebook
from ..tools.lint.result import LintResult

_RulebookLike = str | os.PathLike[str] | Rulebook
_FIX = "Give an id, a path, or what load_rulebook returns."


def lint(rulebook: _RulebookLike | Iterable[_RulebookLike], *, strict: bool = False) -> LintResult:
    """Find mistakes in one rulebook or several: ids, paths, or what `load_rulebook` returns.

    A rulebook that does not load raises no error: its problems are findings. With `strict`, a
    warning also makes `exit_status` 1.
    """
    # `vessels.as_rulebooks` would import every reader of vessel files, which slows the start.
    given = (
        [rulebook] if isinstance(rulebook, str) or not isinstance(rulebook, Iterable) else rulebook
    )
    sources = dict.fromkeys(map(_source, given))
    if not sources:
        raise refusal(None, "there is no rulebook to lint", _FIX)
    return LintResult(tuple(map(lint_rulebook, sources)), strict)


def _source(rulebook: object) -> str | Path | Bundle:
    if isinstance(rulebook, Rulebook):
        return rulebook.model.bundle
    if isinstance(rulebook, os.PathLike):
        return Path(os.fsdecode(rulebook))
    if isinstance(rulebook, str):
        return rulebook
    raise refusal(None, f"a rulebook cannot be of type {type(rulebook).__name__}", _FIX)
