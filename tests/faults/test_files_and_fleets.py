"""Slips that no rulebook can declare: struck-through cells, stray rows and unread tables."""

import shutil
import subprocess

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import hullrules
from hullrules.inputs.fleet.similar_ids import similar_ids
from support.bench import run, run_json
from support.cases import ROOT
from support.programs import require_program

FAULTS = ROOT / "tests" / "faults" / "verdicts"
ISO = "iso-12215-5-2008"
RULES = """
sections:
  - {for: vessel, inputs: {L: {from: length_hull}}}
  - for: panels
    grade: convention
    inputs: {t: {from: thickness}}
    checks: {thick: {require: t >= L / 2}}
"""


@pytest.mark.parametrize("path", sorted((FAULTS / "sound").iterdir()), ids=lambda path: path.stem)
def test_a_sound_vessel_passes_with_no_doubt(path):
    result = hullrules.check(path)
    assert (result.verdict, result.warnings, result.results[0].doubts) == ("pass", (), ())


def test_a_struck_ply_is_counted_but_does_not_pass():
    result = hullrules.check(FAULTS / "struck-ply.xlsx")
    assert result.verdict == "incomplete"
    assert result.results[0].checks[0].actual == pytest.approx(6.98, abs=0.005)
    assert [w.place.cell for w in result.warnings] == ["plies!A3", "plies!B3", "plies!C3"]


def workbook(path, struck, fleet=False):
    sheets = {
        "vessels" if fleet else "vessel": [["id", "length_hull"], ["a", 8], ["b", 8]]
        if fleet
        else [["length_hull", 8]],
        "panels": [["id", "thickness", "x", "vessel"], ["A", 5, 1, "a"], ["B", 6, 1, "b"]],
    }
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        book.create_sheet(name)
        for row in rows:
            book[name].append(row if fleet else row[:3])
    sheet, _, cell = struck.partition("!")
    if cell == "part":
        book[sheet]["B3"] = CellRichText(TextBlock(InlineFont(strike=True), "1"), "6")
    else:
        book[sheet][cell].font = Font(strike=True)
    book["panels"]["B2"].font = Font(strike=False, bold=True)
    book.save(path)
    return path


STRUCK = {
    "panels!B3": ["panels/B.thickness"],
    "panels!part": ["panels/B.thickness"],
    "panels!A3": ["panels/B.thickness"],
    "panels!B1": ["panels/A.thickness", "panels/B.thickness"],
    "vessel!A1": ["vessel.length_hull"],
    "vessel!B1": ["vessel.length_hull"],
    "panels!C3": [],  # no check reads it
}


def assert_doubted(path, book, figures):
    result = hullrules.check(path, book)
    assert [doubt.figure for doubt in result.results[0].doubts] == figures, path.name
    assert result.verdict == ("incomplete" if figures else "pass") and result.warnings


@pytest.mark.parametrize("struck", STRUCK)
def test_a_struck_cell_id_header_or_label_is_a_doubt(bench, struck):
    assert_doubted(workbook(bench.folder / "v.xlsx", struck), bench.rulebook(RULES), STRUCK[struck])


@pytest.mark.parametrize("suffix", ["ods", "xlsx"])
def test_so_it_is_as_libreoffice_saves_it(bench, suffix):
    program, out = require_program("soffice", "libreoffice"), bench.folder / "out"
    paths = [workbook(bench.folder / f"{n}.xlsx", struck) for n, struck in enumerate(STRUCK)]
    profile = f"-env:UserInstallation={(bench.folder / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", suffix, "--outdir", out, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=200)
    for number, figures in enumerate(STRUCK.values()):
        assert_doubted(out / f"{number}.{suffix}", bench.rulebook(RULES), figures)


def test_a_struck_cell_of_a_fleet_holds_back_only_its_vessel(bench):
    book = bench.rulebook(RULES)
    fleet = hullrules.check_fleet(workbook(bench.folder / "f.xlsx", "panels!B3", True), book)
    assert fleet.verdicts["verdict"].to_list() == ["pass", "incomplete"]
    assert fleet.problems.select("vessel", "cell").rows() == [("b", "panels!B3")]

    (bench.folder / "files").mkdir()
    for name, struck in (("a", "panels!C3"), ("b", "panels!B3")):
        workbook(bench.folder / "files" / f"{name}.xlsx", struck)
    fleet = hullrules.check_fleet(bench.folder / "files", book)
    assert fleet.verdicts["verdict"].to_list() == ["pass", "incomplete"]


def test_a_vessel_that_a_stray_row_may_belong_to_is_incomplete():
    fleet = hullrules.check_fleet(FAULTS / "fleet", ISO)
    verdicts = dict(fleet.verdicts.select("vessel", "verdict").rows())
    assert verdicts == {"Heron": "incomplete", "Plover": "pass", "heron": "incomplete"}
    alone = run("check", FAULTS / "fleet", "--vessel", "Heron", "--rulebook", ISO)
    assert alone.exit_code == 3 and "panels.csv:3 names the unknown vessel 'heron'" in alone.stderr


@pytest.mark.parametrize(
    ("owners", "thickness", "verdicts"),
    [
        (["Tern", "", "Gull", "Skua"], 9, ["incomplete", "incomplete", "pass"]),
        (["Tern", "Puffin", "Tern", "Gull", "Skua"], 9, ["incomplete", "pass", "pass"]),
        (["Tern", "Puffin", "Gull", "Skua"], 9, ["pass", "pass", "pass"]),
        (["Tern", "Gull", "Skua", "Tren"], 9, ["incomplete", "pass", "pass"]),
        (["Tern", "Gull", "Skua", "Tren"], 1, ["fail", "fail", "fail"]),
    ],
)
def test_a_stray_row_is_placed_by_its_id_or_by_the_rows_around_it(
    bench, owners, thickness, verdicts
):
    tables = {
        "vessels": {"id": ["Tern", "Gull", "Skua"], "length_hull": [8] * 3},
        "panels": {"vessel": owners, "thickness": [thickness] * len(owners)},
    }
    fleet = hullrules.check_fleet(tables, bench.rulebook(RULES))
    assert fleet.verdicts["verdict"].to_list() == [*verdicts, "incomplete"]


@pytest.mark.parametrize(
    ("stray", "meant"),
    [
        ("HERON", ["Heron"]),
        ("Hreon", ["Heron"]),
        ("Herron", ["Heron", "Herons"]),
        ("MV Heron", ["Heron", "Herons"]),
        ("7", ["007"]),
        ("7.0", ["007"]),
        ("Sea-Bird", ["Sea bird"]),
        ("Albatross", []),
    ],
)
def test_ids_are_similar_as_people_and_spreadsheets_change_them(stray, meant):
    ids = ["Heron", "Herons", "Plover", "007", "Sea bird", "8"]
    assert [ids[at] for at in similar_ids({0: stray}, ids).get(0, [])] == meant


def test_the_tables_that_no_rulebook_of_the_run_reads_are_named():
    path, opening = FAULTS / "stability-never-read.yaml", "In the file, but read by no rulebook"
    result = run_json("check", path)
    assert result["verdict"] == "pass"
    text = f"{opening} of this run: conditions, gz_curves."
    assert text in result["results"][0]["qualifications"] and text in run("check", path).stdout
    both = hullrules.check(path, [ISO, "loading"])
    assert not any(opening in text for each in both.results for text in each.qualifications)


def test_diff_lays_a_pass_that_is_held_back_to_the_new_doubt(bench):
    doubt = "    doubts: {thick: {about: t, when: t > L, cause: too thick}}\n"
    old, new = bench.rulebook(RULES, "old"), bench.rulebook(RULES + doubt, "new")
    vessel = bench.write("v.yaml", "vessel: {length_hull: 8}\npanels: [{thickness: 9}]")
    text = " ".join(run("diff", old, new, vessel).stdout.split())
    assert "pass -> incomplete" in text and text.count("doubt thick (panels)") == 2


def test_a_pontoon_may_give_a_speed_of_0(bench):
    text = (ROOT / "tests/cases/stability-deck-barge/vessel.yaml").read_text(encoding="utf-8")
    text = text.replace("\nvessel:\n", "\nvessel:\n  speed: 0\n  service_speed: 0\n  power: 0\n")
    shutil.copytree(ROOT / "tests/cases/stability-deck-barge", bench.folder / "barge")
    assert "speed: 0" in text
    assert hullrules.check(bench.write("barge/vessel.yaml", text)).warnings == ()
