import click

from ..basics.verdicts import BAD_INPUT_STATUS
from ..tools.lint.linting import ERROR, lint
from ..tools.lint.text import lint_text
from .output import format_option, print_json, print_lines


@click.command("lint")
@click.argument("rulebooks", metavar="RULEBOOK...", nargs=-1, required=True)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@format_option
def command(rulebooks: tuple[str, ...], strict: bool, as_json: bool) -> None:
    """Find faults in rulebooks, without any vessel.

    RULEBOOK is an id, or the path of a file or folder.

    Exit status: 0 no errors, 1 errors, 2 a rulebook does not load.
    """

    results = [lint(reference) for reference in dict.fromkeys(rulebooks)]
    if as_json:
        books = [
            {
                "rulebook": linted.rulebook,
                "loads": linted.loads,
                "findings": [finding.to_dict() for finding in linted.findings],
            }
            for linted in results
        ]
        print_json({"format": 1, "rulebooks": books})
    else:
        print_lines(lint_text(results))
    failed = any(linted.findings if strict else linted.of(ERROR) for linted in results)
    loaded = all(linted.loads for linted in results)
    click.get_current_context().exit(int(failed) if loaded else BAD_INPUT_STATUS)
