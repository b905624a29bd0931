import click

from ..results.doubts import job_warnings
from ..results.explain import Explainer, choose_explainer
from ..results.job import Job
from .options import takes_vessel
from .output import format_option, print_json, print_warnings


@click.command("explain")
@takes_vessel
@click.argument("subject")
@click.argument("name")
@click.option(
    "--depth", type=click.IntRange(min=0), help="Show only so many levels below the figure."
)
@click.option(
    "--sensitivity", "slopes", is_flag=True, help="Instead, rank the inputs by how they move it."
)
@click.option("--all", "everything", is_flag=True, help="With --sensitivity, list every input.")
@format_option
def command(
    job: Job,
    subject: str,
    name: str,
    depth: int | None,
    slopes: bool,
    everything: bool,
    as_json: bool,
) -> None:
    """Derive a figure or a verdict, down to the inputs.

    SUBJECT is `vessel` or `table/id`. NAME is a value of the rulebook, or `check:NAME`. The
    sensitivity of a check is that of its utilisation, or of its margin if it has none.
    """
    if everything and not slopes:
        raise click.UsageError("--all goes with --sensitivity; a derivation is whole by default.")
    explainers = [
        Explainer(rulebook.model, data) for rulebook, data in job.require_rulebooks().readings
    ]
    explainer = choose_explainer(explainers, subject, name)
    if slopes:
        # Only this path pays for importing sympy.
        from ..tools.sensitivity.ranking import sensitivity
        from ..tools.sensitivity.text import sensitivity_text

        found = sensitivity(explainer, subject, name)
        if as_json:
            print_json(explainer.explain(subject, name, depth).to_dict() | found.to_dict())
        else:
            click.echo(sensitivity_text(found, everything))
    elif as_json:
        print_json(explainer.explain(subject, name, depth).to_dict())
    else:
        click.echo(str(explainer.explain(subject, name, depth)))
    print_warnings(job_warnings(job))
