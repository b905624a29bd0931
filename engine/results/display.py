"""What every public result can do: become JSON, terminal text, and a table in a notebook."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..basics.errors import Problem
from ..basics.figures import show_number
from ..basics.text import counted, printable

_MOST_ROWS = 100
_MOST_WARNINGS = 10
_COLOUR = re.compile("\x1b\\[[0-9;]*m")


class NotebookTable(NamedTuple):
    """Every cell is plain text, a figure or None. It is escaped when it is shown."""

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[object]]
    row_count: int = 0  # of the whole table, if `rows` holds only its start


class Displayed:
    """The base of each result that a public function returns."""

    __slots__ = ()

    def to_dict(self) -> dict[str, Any]:
        """Return what the command prints with `--format json`."""
        raise NotImplementedError

    def text(self, everything: bool = False) -> str:
        """Return what the command prints, with terminal colours. `everything` is its `--all`."""
        raise NotImplementedError

    def _table(self) -> NotebookTable:
        raise NotImplementedError

    @property
    def exit_status(self) -> int:
        """The status that the command exits with."""
        return 0

    def __str__(self) -> str:
        return _COLOUR.sub("", self.text())

    def _repr_html_(self) -> str:
        return table_html(self._table(), warnings_of(self))


def warnings_of(result: object) -> Sequence[Problem]:
    warnings: Sequence[Problem] | int = getattr(result, "warnings", ())
    # A fleet's summary only counts its warnings, which are in its file of problems.
    return () if isinstance(warnings, int) else warnings


def table_html(table: NotebookTable, warnings: Sequence[Problem] = ()) -> str:
    from html import escape

    def element(tag: str, content: object) -> str:
        text = show_number(content) if isinstance(content, float) else str(content)
        return f"<{tag}>{'' if content is None else escape(printable(text))}</{tag}>"

    shown = table.rows[:_MOST_ROWS]
    lines = [f"<table>{element('caption', table.title)}"]
    lines += [f"<thead><tr>{''.join(element('th', h) for h in table.headers)}</tr></thead><tbody>"]
    lines += [f"<tr>{''.join(element('td', cell) for cell in row)}</tr>" for row in shown]
    lines.append("</tbody></table>")
    if more := max(table.row_count, len(table.rows)) - len(shown):
        lines.append(element("p", f"... and {counted(more, 'more row')}"))
    for warning in warnings[:_MOST_WARNINGS]:
        lines.append(element("p", f"Warning: {' '.join(str(warning).split())}"))
    if more := len(warnings[_MOST_WARNINGS:]):
        lines.append(element("p", f"... and {counted(more, 'more warning')}"))
    # A notebook would otherwise typeset the text between two dollar signs as mathematics.
    return '<div class="tex2jax_ignore mathjax_ignore">\n' + "\n".join(lines) + "\n</div>"
