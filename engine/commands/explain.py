import click

from ..analysis.explain import Explainer, choose_explainer
from ..analysis.job import Job
from .options import takes_vessel
from .output import format_option, print_json, print_warnings


@click.command("explain")
@takes_vessel
@click.argument("subject")
@click.argument("name")
@click.option(
    "--depth", type=click.IntRange(min=0), help="Show only so many levels below the figure."
)
@format_option
def command(job: Job, subject: str, name: str, depth: int | None, as_json: bool) -> None:
    """Derive a figure or a verdict, down to the inputs.

    SUBJECT is `vessel` or `table/id`. NAME is a value of the rulebook, or `check:NAME`.
    """
    explainers = [Explainer(book.model, data) for book, data in job.require_rulebooks().readings]
    explanation = choose_explainer(explainers, subject, name).explain(subject, name, depth)
    if as_json:
        print_json(explanation.to_dict())
    else:
        click.echo(str(explanation))
    print_warnings(job.warnings)
