"""Each rulebook in broken/ has its exact message beside it.

To rewrite the messages for review: HULLRULES_REWRITE=1 pytest tests/rulebook/test_broken_rulebooks.py
"""

import os
from pathlib import Path

import pytest

from support.bench import run

BROKEN = Path(__file__).parent / "broken"


@pytest.mark.parametrize("path", sorted(BROKEN.glob("*.yaml")), ids=lambda path: path.stem)
def test_message(path, monkeypatch):
    monkeypatch.chdir(BROKEN)
    done, message = run("show", path.name), path.with_suffix(".txt")
    if os.environ.get("HULLRULES_REWRITE"):
        message.write_text(done.stderr, encoding="utf-8")
    assert (done.exit_code, done.stdout, done.stderr) == (
        2,
        "",
        message.read_text(encoding="utf-8"),
    )
