"""The workbook on small rulebooks, with the right answers written out."""

import io
import json
import re
import zipfile
from html import unescape
from itertools import accumulate

import openpyxl
import pytest

from support.bench import Bench, run, same
from support.cases import ROOT
from support.spreadsheets import Spreadsheet, recalculated

# `zero`, `three` and `tenth` are given; `empty` is not.
FORMULAS = {
    "-three^2": -9.0,
    "2^three^2": 512.0,
    "1 - (three - 1)": -1.0,
    "zero^zero": 1.0,
    "(-8)^(1 / three)": "fault",
    "(zero - 8)^(1 / 3)": "fault",
    "empty + 1": "missing",
    "empty * 0": "missing",
    "max(empty, 5)": "missing",
    "empty ?? 7": 7.0,
    "(1 / zero) ?? 7": "fault",
    "(empty + 1 / zero) ?? 7": "fault",
    "(empty / zero) ?? 7": 7.0,
    "known(sqrt(-three))": "fault",
    "empty > 1 and three < 0": False,
    "three > 0 or empty > 1": True,
    "three > 0 and empty > 1": "missing",
    "1 / zero > 1 and false": "fault",
    "1 / zero if zero > 0 else 4": 4.0,
    "tenth + 0.2 > 0.3": False,
    "three - 2e-9 >= three": True,
    "three - 4e-9 >= three": False,
    "floor(three - 2e-9)": 3.0,
    "ceil(three + 2e-9)": 3.0,
    "floor(-tenth)": -1.0,
    "round(-25 * tenth)": -3.0,
    "round(1.005 + zero, 2)": 1.01,
    "sin(10 * three)": 0.5,
    "1 / cos(30 * three)": "fault",
    "atan2(three, zero)": 90.0,
    'word == "=1+1"': True,
    'case == "abc"': False,
    'case == "A*"': False,
    '"<r>SORT(a)</r>" if three > 0 else ""': "<r>SORT(a)</r>",
    "sum(count(parts where size < outer.size) over parts)": 3.0,
    "line(three)": 25.0,
    "line(10 * three)": "missing",
    " + ".join(["three * tenth"] * 70): 21.0,
    "max(" + ", ".join(f"three * {n}" for n in range(300)) + ")": 897.0,
    "abs(" * 70 + "three" + ")" * 70: 3.0,
}
NUMBER, TEXT = {"type": "number"}, {"type": "text"}
IDS = ["=1+1", "<r>&</r>", "007"]


def write_trial(folder):
    words = dict.fromkeys(["zero", "three", "tenth", "empty"], NUMBER)
    words |= {"word": TEXT, "case": TEXT}
    parts = {"size": NUMBER | {"min": 0, "unit": "m"}, "lift": NUMBER}
    values = {f"f{n}": {"formula": formula} for n, formula in enumerate(FORMULAS)}
    steps = [{"when": f"three == {n}", "formula": f"tenth * {n}"} for n in range(90, 0, -1)]
    curves = {"line": {"over": "parts", "x": "size", "y": "lift"}}
    each = {
        "values": {
            "side": {"formula": "root(side^2 - size, 0, 100)"},
            "or_else": {"formula": "side ?? 1"},
            "in_mm": {"formula": "size_mm"},
        },
        "checks": {
            "fixed": {"require": "or_else <= 3"},
            "live": {"require": "size <= 6"},
            "graded": {
                "cases": [
                    {"when": "lift > 35", "clause": "2", "grade": "unverified"},
                    {"clause": "1", "grade": "primary"},
                ],
                "require": "lift > 0",
            },
        },
    }
    sections = [
        {"for": "vessel", "values": values | {"steps": {"cases": steps}}, "curves": curves},
        {"for": "parts", **each},
    ]
    for section, names in zip(sections, (words, parts), strict=True):
        section |= {"grade": "convention", "source": "CODE"}
        section["inputs"] = {name: {"from": name} for name in names}
    sections[1]["inputs"]["size_mm"] = {"from": "size", "unit": "mm"}
    bench, vocabulary = Bench(folder), {"vessel": words, "parts": parts}
    bench.rulebook(f"vocabulary: {json.dumps(vocabulary)}\nsections: {json.dumps(sections)}")
    rows = zip(IDS, [1, 2, 4], [10, 20, 30], strict=True)
    vessel = {"name": "=HYPERLINK(1)", "rulebooks": ["trial.yaml"]}
    vessel["vessel"] = {"zero": 0, "three": 3, "tenth": 0.1, "word": "=1+1", "case": "ABC"}
    vessel["parts"] = [{"id": name, "size": size, "lift": lift} for name, size, lift in rows]
    return bench.write("vessel.yaml", json.dumps(vessel))


def report(vessel, folder, *options):
    out = folder / "report.xlsx"
    out.unlink(missing_ok=True)
    outcome = run("report", vessel, "--out", out, *options)
    assert out.exists(), outcome.stderr
    return Spreadsheet(out.read_bytes())


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    vessel = write_trial(folder)
    return {
        "plain": report(vessel, folder),
        "graded": report(vessel, folder, "--min-grade", "primary"),
        "trawler": report(ROOT / "examples" / "trawler" / "vessel.yaml", folder),
        "ship": report(ROOT / "examples" / "cargo-ship" / "vessel.yaml", folder),
    }


@pytest.fixture(scope="module")
def saved(issued, tmp_path_factory):
    plain, heavy = issued["plain"], [("parts", "lift", 0, 40)]
    files = {
        "opened": plain.data,
        "unchanged": plain.typed(),
        "larger": plain.typed([("parts", "size", 1, 5)]),
        "too large": plain.typed([("parts", "size", 1, 7)]),
        "emptied": plain.typed([("parts", "size", 1, None)]),
        "text": plain.typed([("vessel", "empty", 0, "5"), ("parts", "size", 1, -1)]),
        "filled": plain.typed([("vessel", "empty", 0, 2)]),
        "heavy": plain.typed(heavy),
        "heavy, graded": issued["graded"].typed(heavy),
        "thicker": issued["trawler"].typed([("panels", "thickness", 3, 40)]),
        "raised": issued["ship"].typed([("conditions", "vcg", 0, 6.933)]),
        "large, emptied": plain.typed([("parts", "size", 0, 7), ("parts", "size", 1, None)]),
    }
    return recalculated(files, tmp_path_factory.mktemp("saved"))


def value(sheet, formula):
    return sheet.working("trial")["vessel", "Values", f"f{list(FORMULAS).index(formula)}", ""]


def on_parts(sheet, section, name):
    shown = sheet.working("trial")
    return [shown[f"parts/{part}", section, name, ""] for part in IDS]


@pytest.mark.parametrize("formula", FORMULAS, ids=lambda formula: formula[:40])
def test_a_formula_means_what_it_means_to_the_engine(issued, saved, formula):
    expected = FORMULAS[formula]
    for sheet in (issued["plain"], saved["opened"], saved["unchanged"]):
        assert same(value(sheet, formula), expected)  # LibreOffice saves a flag as 1 or 0


def test_opening_it_without_recalculating_fills_the_cells_that_store_nothing(saved):
    assert saved["opened"].sheets == saved["unchanged"].sheets
    assert saved["opened"].verdict == "pass"


def test_an_empty_input_can_be_filled_in(saved):
    assert [value(saved["filled"], f) for f in ("empty + 1", "empty ?? 7")] == [3, 2]
    assert saved["filled"].verdict == "pass"
    assert saved["filled"].sheets["Summary"][2][1].startswith("Inputs changed: 1.")


def test_text_or_an_impossible_figure_is_a_fault_and_an_empty_cell_is_missing(saved):
    assert [value(saved["text"], f) for f in ("empty + 1", "empty ?? 7")] == ["fault", "fault"]
    for name, word in (("text", "fault"), ("emptied", "missing")):
        assert on_parts(saved[name], "Values", "in_mm") == [1000, word, 4000]
        assert on_parts(saved[name], "Checks", "live") == ["pass", "incomplete", "pass"]


def test_a_fixed_figure_is_unknown_once_its_own_input_is_changed(saved):
    sheet = saved["larger"]
    assert on_parts(sheet, "Values", "or_else") == pytest.approx([1, "unknown", 2])
    assert on_parts(sheet, "Checks", "fixed") == ["pass", "incomplete", "pass"]
    assert on_parts(sheet, "Checks", "live") == ["pass"] * 3
    assert sheet.verdict == "incomplete"
    why = "unknown, since an input is changed in: parts"
    assert [row["Now"] for row in sheet.records("Fixed")] == ["holds", why, "holds"]
    assert value(sheet, "line(three)") == pytest.approx(10 + 20 * 2 / 3)
    assert saved["too large"].verdict == "fail"


def summary_of(sheet, check):
    """Return a check's verdict and its highest utilisation."""
    return next((row[2], row[5]) for row in sheet.sheets["Summary"] if row[0] == check)


def test_no_utilisation_stands_beside_an_incomplete_check(issued, saved):
    before = summary_of(issued["ship"], "conditions: area_30")
    assert before == ("pass", pytest.approx(0.88, abs=0.005))
    assert summary_of(saved["raised"], "conditions: area_30") == ("incomplete", "")
    rows = saved["raised"].records("Checks")
    assert {row["Utilisation"] for row in rows if row["Verdict"] == "incomplete"} == {""}
    assert summary_of(saved["large, emptied"], "parts: live") == ("fail", "over 1")


def test_it_says_which_given_figures_do_not_follow_an_edit(saved):
    sheets = saved["raised"].sheets
    (note,) = (row[0] for row in sheets["Summary"] if "do not follow an edit" in row[0])
    assert "conditions.gm" in note and "the points in gz_curves" in note
    assert "follows no other input" in sheets["conditions"][3][sheets["conditions"][1].index("gm")]


def test_a_change_onto_a_branch_below_the_minimum_grade_is_no_pass(issued, saved):
    assert issued["graded"].verdict == saved["heavy"].verdict == "pass"
    assert on_parts(saved["heavy, graded"], "Checks", "graded") == ["incomplete", "pass", "pass"]
    assert saved["heavy, graded"].verdict == "incomplete"


def test_rulebooks_share_their_inputs_and_each_has_its_own_verdict(issued, saved):
    before, after = issued["trawler"], saved["thicker"]
    names = [row[0] for row in before.sheets["vessel"]]
    assert len(names) == len(set(names))
    assert before.rulebook_verdicts()[0] == "fail"
    assert after.rulebook_verdicts() == ["pass", *before.rulebook_verdicts()[1:]]
    assert after.verdict == "fail"
    assert [sheet.sheets["panels"][7][1] for sheet in (before, after)] == ["fail", "pass"]


def test_names_and_ids_stay_text(issued, saved):
    for sheet in (issued["plain"], saved["unchanged"]):
        assert sheet.sheets["Summary"][0][0] == "=HYPERLINK(1)"
        assert [row[0] for row in sheet.sheets["parts"][4:]] == IDS


def test_only_inputs_are_unlocked_and_choices_have_lists(issued):
    sheet = issued["trawler"]
    panels = openpyxl.load_workbook(io.BytesIO(sheet.data))["panels"]
    rules = panels.data_validations.dataValidation
    for name, kind in {"zone": "list", "material": "list", "thickness": "custom"}.items():
        address = sheet.address("panels", name, 0)
        assert [rule.type for rule in rules if address in rule.sqref] == [kind]
        assert not panels[address].protection.locked
    assert panels.protection.sheet and panels["B5"].protection.locked


# All are in Excel 2007 and LibreOffice, and none needs to be entered as an array.
FUNCTIONS = """ABS ACOS AND ASIN ATAN ATAN2 CHOOSE COS COUNT COUNTIF DEGREES EXACT EXP IF IFERROR
INDEX INT ISBLANK ISERROR ISLOGICAL ISNUMBER LEFT LN LOG10 LOWER MATCH MAX MIN MOD NA NOT OR RADIANS
ROUND SIGN SIN SQRT SUM SUMPRODUCT"""


@pytest.mark.parametrize("name", ["plain", "graded", "trawler"])
def test_it_keeps_within_excels_limits(issued, name):
    with zipfile.ZipFile(io.BytesIO(issued[name].data)) as archive:
        text = "".join(archive.read(part).decode("utf-8") for part in archive.namelist())
    formulas = {unescape(formula) for formula in re.findall("<f>(.*?)</f>", text)}
    assert 500 < max(map(len, formulas)) <= 8192
    for formula in formulas:
        bare = re.sub('"[^"]*"', "", formula)
        assert set(re.findall(r"([A-Z][A-Z0-9.]*)\(", bare)) <= set(FUNCTIONS.split())
        assert max(accumulate((c == "(") - (c == ")") for c in f" {bare}")) <= 64
    assert max(map(len, issued[name].names)) <= 31


def test_the_same_inputs_give_the_same_bytes(issued, tmp_path):
    assert report(write_trial(tmp_path), tmp_path).data == issued["plain"].data


def test_an_audit_lists_own_mistakes_first(tmp_path):
    claims = tmp_path / "claimed.csv"
    rows = ["trial,vessel,f0,-9", "trial,vessel,f1,64"]
    claims.write_text("\n".join(["rulebook,subject,name,claimed", *rows]), encoding="utf-8")
    found = report(write_trial(tmp_path), tmp_path, "--claimed", claims).records("Audit")
    assert [(row["Status"], row["Claimed"], row["By the rule"]) for row in found] == [
        ("own", 64, 512),
        ("agrees", -9, -9),
    ]
