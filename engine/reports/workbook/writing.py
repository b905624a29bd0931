"""From a checked vessel to the bytes of its workbook."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from tempfile import TemporaryDirectory
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import XlsxWriterException

from ...basics.errors import refusal
from ...basics.text import printable
from ...basics.verdicts import Grade
from ...results.result import Result
from ...results.words import verdict_word
from ...tools.audit import Audit
from ..document.cover import warnings_of
from .formulas.inputs import Inputs
from .formulas.plan import Plan
from .formulas.translator import Translator
from .formulas.verdict_notes import standing
from .formulas.verdicts import judge, worst_of
from .sheets import lists, styles
from .sheets.doubts import doubts_page
from .sheets.inputs import add_validations, input_pages
from .sheets.layout import Layout
from .sheets.rules import rule_pages
from .sheets.summary import basis_page, fill_summary

# The file holds no time of its own, so the same inputs give the same bytes.
_CREATED = datetime(2000, 1, 1, tzinfo=UTC)


def workbook_bytes(
    result: Result, digest: str, audit: Audit | None, min_grade: Grade | None
) -> bytes:
    """Return an .xlsx file. `min_grade` is the one that the result was checked with."""
    plan = Plan()
    inputs = Inputs(plan)
    # Every input has its cell before any formula is written: a range may be a multiple of any.
    translators = [Translator(each, inputs, min_grade) for each in result.results]
    books = list(map(judge, translators))
    worst = worst_of((each.verdict.cell for each in books), books[0].book.whole_vessel())
    issued = [verdict_word(result.verdict)]
    verdict = standing(plan.add(plan.vessel, "verdict", worst, issued), books)
    warnings, output = warnings_of(result, audit), io.BytesIO()
    with _new_workbook(output) as book:
        book.set_properties({"title": printable(result.vessel), "created": _CREATED})
        layout = Layout(book, plan)
        summary, checks = layout.page("Summary"), layout.page("Checks", styles.INK)
        # A column stands where it is first put; the later places only show it.
        contents = [(checks, "Every check on every element, to filter")]
        contents += doubts_page(layout, inputs, books)
        contents += input_pages(layout, inputs, books, verdict)
        contents += [page for each in books for page in rule_pages(layout, each)]
        lists.fill_checks(checks, books, verdict)
        contents += lists.fixed_page(layout, books) + lists.tables_page(layout, books)
        contents += [*lists.audit_page(layout, audit), basis_page(layout, warnings, books)]
        fill_summary(summary, result, audit, books, inputs, verdict, contents, digest)
        lists.working_pages(layout)
        add_validations(layout, inputs)
        layout.finish()
    return output.getvalue()


@contextmanager
def _new_workbook(output: io.BytesIO) -> Iterator[Any]:
    """Sheets are put together on disk: a large vessel's would fill the memory."""
    try:
        with TemporaryDirectory() as folder:
            book = Workbook(output, {"tmpdir": folder, "default_format_properties": styles.FONT})
            yield book
            book.close()
    except (OSError, XlsxWriterException) as error:
        fix = "Make room in the folder for temporary files, or write an .html report."
        raise refusal(None, f"the workbook cannot be put together: {error}", fix) from None
