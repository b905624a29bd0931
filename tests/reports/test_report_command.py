"""`report`: its exit status, and what it refuses."""

import sys
from zipfile import ZipFile

import pytest

import hullrules
from support.bench import run, run_json

SOUND = [{"id": "A", "short_side": 400, "thickness": 9}]


@pytest.mark.parametrize(
    ("panels", "options", "status"),
    [
        (SOUND, [], 0),
        ([{"short_side": 400, "thickness": 1}], [], 1),
        ([{"thickness": 9}], [], 3),
        (SOUND, ["--min-grade", "primary"], 3),
    ],
)
def test_it_writes_the_file_and_exits_by_the_verdict(desk, panels, options, status):
    out = desk.folder / "new" / "report.HTML"
    assert run("report", desk.vessel(panels=panels), "--out", out, *options).exit_code == status
    assert out.read_bytes().startswith(b"<!DOCTYPE html>")


@pytest.mark.parametrize(("claimed", "status"), [("100.0", 0), ("120.0", 1)])
def test_a_claim_that_disagrees_fails(desk, claimed, status):
    claims = desk.write("claims.csv", f"subject,name,claimed\nvessel,sigma_d,{claimed}\n")
    vessel, out = desk.vessel(panels=SOUND), desk.folder / "report.html"
    assert run("report", vessel, "--out", out, "--claimed", claims).exit_code == status


@pytest.mark.parametrize("options", [[], ["--min-grade", "primary"]])
def test_it_prints_the_digest_of_the_sealed_record(desk, options):
    vessel, out = desk.vessel(), desk.folder / "report.html"
    digest = run_json("seal", vessel, "--out", desk.folder / "record.json", *options)["digest"]
    assert run_json("report", vessel, "--out", out, *options)["digest"] == digest
    assert digest in out.read_text(encoding="utf-8")


def test_it_says_what_was_set(desk):
    arguments = ["report", desk.vessel(panels=SOUND), "--out", desk.folder / "report.html"]
    arguments += ["--set", "panels/A.thickness=1"]
    done = run(*arguments)
    assert done.exit_code == 1 and "panels/A.thickness = 1 mm" in done.stdout
    assert run_json(*arguments)["set"] == [
        {"subject": "panels/A", "name": "thickness", "value": 1, "unit": "mm"}
    ]
    assert "; thickness from --set" in (desk.folder / "report.html").read_text(encoding="utf-8")


def test_a_vessel_may_be_a_dict(desk):
    desk.vessel()
    vessel = {"name": "Dict", "vessel": {"length_hull": 9.8}, "panels": SOUND}
    written = hullrules.report(vessel, str(desk.folder / "r.html"), desk.folder / "trial.yaml")
    assert (written.verdict, written.result.verdict, written.agrees) == ("pass", "pass", None)
    assert written.digest in written.file.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "bad", [{"out": None}, {"claimed": 3}, {"min_grade": "best"}, {"claim": 1}]
)
def test_a_bad_argument_is_refused(desk, bad):
    with pytest.raises(hullrules.HullrulesError, match=next(iter(bad))):
        hullrules.report(desk.vessel(), **{"out": desk.folder / "report.html"} | bad)
    assert not (desk.folder / "report.html").exists()


def test_xlsx_gives_a_workbook(desk):
    assert "xl/workbook.xml" in ZipFile(desk.report(desk.vessel(), ".xlsx")).namelist()


def test_another_suffix_is_refused(desk):
    done = run("report", desk.vessel(), "--out", desk.folder / "report.docx")
    assert done.exit_code == 2 and ".html, .pdf or .xlsx" in done.stderr


def test_a_missing_extra_is_named(desk, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    done = run("report", desk.vessel(), "--out", desk.folder / "report.pdf")
    assert done.exit_code == 2 and ".[pdf]" in done.stderr
    assert not (desk.folder / "report.pdf").exists()


def test_the_claims_are_never_replaced(desk):
    claims = desk.write("claims.csv", "subject,name,claimed\nvessel,sigma_d,100\n")
    (out := desk.folder / "report.html").hardlink_to(claims)
    done = run("report", desk.vessel(), "--out", out, "--claimed", claims)
    assert done.exit_code == 2 and "would replace an input" in done.stderr
    assert out.samefile(claims)
