"""What `lint` prints."""

from collections.abc import Iterator, Sequence

from ...basics.errors import MOST_PROBLEMS_SHOWN
from ...basics.text import counted, printable
from .linting import ERROR, WARNING, LintedRulebook


def lint_text(results: Sequence[LintedRulebook]) -> Iterator[str]:
    for linted in results:
        for finding in linted.findings[:MOST_PROBLEMS_SHOWN]:
            yield f"{finding.severity}: {finding.problem}"
        if (more := len(linted.findings) - MOST_PROBLEMS_SHOWN) > 0:
            yield f"... and {more} more."
        counts = [
            counted(len(found), severity)
            for severity in (ERROR, WARNING)
            if (found := linted.with_severity(severity))
        ]
        ending = "" if linted.loads else "; it does not load"
        yield printable(f"{linted.rulebook}: {', '.join(counts) or 'clean'}{ending}")
