from pathlib import Path

import click

from ..basics.errors import Place, refusal
from ..basics.files import write_atomically
from ..basics.layout import paragraph
from ..basics.text import printable
from ..basics.verdicts import Grade, Verdict
from ..reports.document import cover
from ..results.check_text import stamp
from ..results.checking import check_job
from ..results.job import Job
from ..results.result import Result
from ..results.serialisation import JSON_FORMAT
from ..tools.audit import Audit, audit_job
from ..tools.seal import digest_of
from .options import PATH, min_grade_option, takes_vessel
from .output import format_option, print_json, print_lines, print_warnings

_SUFFIXES = (".html", ".pdf", ".xlsx")


@click.command("report", short_help="Write a web page, a PDF calculation book or a workbook.")
@takes_vessel
@click.option(
    "--out", type=PATH, required=True, metavar="FILE", help="The .html, .pdf or .xlsx to write."
)
@click.option(
    "--claimed", type=PATH, metavar="FILE", help="Someone's figures, to audit in the report."
)
@min_grade_option
@format_option
def command(
    job: Job, out: Path, claimed: Path | None, min_grade: Grade | None, as_json: bool
) -> None:
    """Write a report: a web page, a PDF calculation book, or a workbook.

    The file is written whatever the verdict.

    Exit status: 0 pass or not applicable, 1 fail or a claim that disagrees, 2 bad input, 3
    incomplete or out of scope.
    """
    suffix = out.suffix.lower()
    if suffix not in _SUFFIXES:
        fix = "End its name in .html, .pdf or .xlsx."
        raise refusal(Place(str(out)), "a report cannot be written in this format", fix)
    if suffix == ".pdf":
        from ..reports.pdf.writing import require_typst

        require_typst()
    result = check_job(job.require_rulebooks(), min_grade)
    audit = audit_job(job, claimed) if claimed else None
    digest = digest_of(job, result, min_grade)
    report = _report_bytes(suffix, result, digest, min_grade, audit)
    write_atomically(out, report, [*job.files, *([claimed] if claimed else [])])
    if as_json:
        print_json(
            {"format": JSON_FORMAT, "vessel": result.vessel, "verdict": str(result.verdict)}
            | {"file": str(out), "digest": digest, "agrees": audit.agrees if audit else None}
            | {"qualifications": sum(len(each.qualifications) for each in result.results)}
        )
    else:
        click.echo(f"{printable(result.vessel)}: {stamp(result.verdict, result.results)}")
        if audit:
            outcome = cover.audit_stamp(audit)
            print_lines([click.style(outcome.text.upper(), bold=True), *paragraph(outcome.remark)])
        click.echo(f"Wrote {printable(str(out))}")
    print_warnings(cover.warnings_of(result, audit))
    verdict = Verdict.FAIL if audit and not audit.agrees else result.verdict
    click.get_current_context().exit(verdict.exit_status)


def _report_bytes(
    suffix: str, result: Result, digest: str, min_grade: Grade | None, audit: Audit | None
) -> bytes:
    if suffix == ".xlsx":
        from ..reports.workbook import workbook_bytes

        return workbook_bytes(result, digest, audit, min_grade)
    from ..reports.document.compose import compose

    book = compose(result, digest, min_grade, audit)
    if suffix == ".pdf":
        from ..reports.pdf.writing import pdf_bytes

        return pdf_bytes(book)
    from ..reports.html.page import html_bytes

    return html_bytes(book)
