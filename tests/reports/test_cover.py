"""The page that is signed says how far its verdict goes."""

import html
import re

import pytest

from support.bench import run
from support.cases import ROOT
from support.spreadsheets import Spreadsheet

EXAMPLES, FAULTS = ROOT / "examples", ROOT / "tests" / "faults" / "verdicts"
SOUND = [{"id": "A", "short_side": 400, "thickness": 9}]
KINDS = ("pdf", "head", "signatures", "xlsx")


def signed_page(desk, kind, vessel, *options):
    """Return the text of the PDF's first page, a part of the web page, or the first sheet."""
    if kind == "pdf":
        text = desk.pdf_text(vessel, *options).split("\f")[0]
        assert "Signature" in text
    elif kind == "xlsx":
        rows = Spreadsheet(desk.report(vessel, ".xlsx", *options).read_bytes()).sheets["Summary"]
        text = " ".join(str(cell) for row in rows for cell in row)
    else:
        page = desk.report(vessel, ".html", *options).read_text(encoding="utf-8")
        part = "<header>.*?</header>" if kind == "head" else 'id="signatures">.*?</section>'
        text = html.unescape(re.sub("<[^>]*>", " ", re.search(part, page, re.DOTALL)[0]))
    return " ".join(text.replace("\u200b", "").split())


@pytest.mark.parametrize("kind", KINDS)
def test_it_says_what_was_checked_and_how_surely(desk, kind):
    text = signed_page(desk, kind, EXAMPLES / "caballero" / "vessel.yaml")
    assert "34 checks made" in text and "238" not in text
    assert "Not checked stiffeners" in text and "Weakest grade primary" in text
    assert "Warnings none" in text and "model-written" in text and "not approved" in text


@pytest.mark.parametrize("kind", KINDS)
def test_wrong_claims_are_stamped_beside_a_pass(desk, kind):
    claims = "--claimed", FAULTS / "launch-claimed.csv"
    text = signed_page(desk, kind, FAULTS / "sound" / "launch.yaml", *claims)
    assert "audit: claims wrong" in text.lower() and "2 claims" in text


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("thickness", "verdict"), [(1, "fail"), (10, "pass")])
def test_it_says_what_was_set_whatever_the_verdict(desk, kind, thickness, verdict):
    vessel = desk.vessel(panels=SOUND)
    text = signed_page(desk, kind, vessel, "--set", f"panels/A.thickness={thickness}")
    assert f"Set for this run panels/A.thickness = {thickness} mm" in text
    assert f"1 check made under 1 rulebook: 1 {verdict}." in text


def test_the_stamp_counts_the_values_on_the_unsafe_side(desk):
    folder = EXAMPLES / "cruiser-14m"
    text = signed_page(desk, "pdf", folder / "vessel.yaml", "--claimed", folder / "claimed.csv")
    assert "AUDIT: CLAIMS WRONG" in text and "13 values are wrong on the unsafe side" in text


@pytest.mark.parametrize(
    ("claim", "stamp"),
    [
        ("vessel,sigma_d,100", "CLAIMS AGREE"),
        ("vessel,sigma_d,120", "CLAIMS WRONG"),
        ("panels/open,t_req,3", "NOT CONFIRMED"),
    ],
)
def test_an_audit_has_three_outcomes(desk, claim, stamp):
    claims = desk.write("claims.csv", f"subject,name,claimed\n{claim}\n")
    done = run("report", desk.vessel(), "--out", desk.folder / "r.html", "--claimed", claims)
    assert f"AUDIT: {stamp}" in done.stdout


def test_the_audits_stamp_is_as_large_as_the_verdicts(desk, visit):
    claims = desk.write("claims.csv", "subject,name,claimed\nvessel,sigma_d,120\n")
    page = visit(desk.report(desk.vessel(panels=SOUND), ".html", "--claimed", claims))
    verdict, audit = page.locator("header .stamps .verdict").all()
    assert [each.get_attribute("class") for each in (verdict, audit)] == [
        "verdict pass",
        "verdict fail",
    ]
    assert audit.bounding_box()["height"] >= verdict.bounding_box()["height"]


def test_an_incomplete_check_was_not_made(desk):
    text = signed_page(desk, "head", desk.vessel())
    assert "3 checks made under 1 rulebook: 1 fail, 2 pass. Not made: 1 incomplete." in text
    assert "Not checked incomplete checks of panels/open" in text
