"""Programs that some tests drive: a browser, a spreadsheet, a PDF reader."""

import os
import shutil

import pytest


def require_program(*names):
    """The path of the first of `names` that is on PATH.

    Without one the test is skipped, or fails if HULLRULES_REQUIRE_PROGRAMS is set, so that CI
    cannot pass by skipping.
    """
    for name in names:
        if path := shutil.which(name):
            return path
    reason = f"{' or '.join(names)} is not on PATH"
    if os.environ.get("HULLRULES_REQUIRE_PROGRAMS"):
        pytest.fail(f"{reason}, and HULLRULES_REQUIRE_PROGRAMS is set", pytrace=False)
    pytest.skip(reason)
