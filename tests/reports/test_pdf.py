"""The PDF report."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from support.cases import ROOT

pytest.importorskip("typst")


def test_it_has_contents_page_numbers_signatures_and_derivations(desk):
    pages = desk.pdf_text(desk.vessel()).split("\f")[:-1]
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))
    assert all(
        words in pages[0]
        for words in ("FAIL", "Approved", "Signature", "Contents", "not a signature")
    )
    listed = int(re.search(r"Governing derivations\D*(\d+)", pages[0])[1])
    working = "".join(pages[listed - 1 :])
    assert "Governing derivations" in pages[listed - 1]
    assert all(x in working for x in ("Plate thickness: panels/P2", "8.538 mm", "The crew counts"))
    assert "Flooding, 25 deg" in "".join(pages)


def test_the_same_inputs_give_the_same_bytes_anywhere(desk, tmp_path_factory):
    here = desk.report(desk.vessel(), ".pdf").read_bytes()
    there = shutil.copytree(desk.folder, tmp_path_factory.mktemp("elsewhere") / "copy")
    subprocess.run(
        [sys.executable, ROOT / "cli.py", "report", "vessel.json", "--out", "other.pdf"],
        cwd=there,
        env=os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"},
        capture_output=True,
    )
    assert (there / "other.pdf").read_bytes() == here
    assert b"CreationDate" not in here and b"CreateDate" not in here


def test_ids_stay_text(desk):
    text = desk.pdf_text(desk.awkward_vessel())
    for awkward in desk.awkward_ids:
        assert f"Plate thickness, panels/{awkward}" in text
        assert f"Levers: conditions/{awkward}" in text


def test_letters_missing_from_the_fonts_are_printed_as_codes(desk):
    text = desk.pdf_text(desk.vessel(panels=[{"id": name} for name in ("船", "体", "Борт")]))
    assert all(f"panels/{name}" in text for name in ("[U+8239]", "[U+4F53]", "Борт"))


def test_every_kind_of_formula_is_set(desk):
    text = desk.pdf_text(ROOT / "examples" / "trawler" / "vessel.yaml")
    assert all(sign in text for sign in ("√", "otherwise", "≥"))
