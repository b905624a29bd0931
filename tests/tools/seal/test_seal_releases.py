"""Records of 0.1.0, honest and altered; and what a record keeps of doubts."""

import json
import lzma
from pathlib import Path

import pytest
import xlsxwriter

import hullrules
from hullrules.tools.seal.releases import SINCE_DOUBTS
from support.bench import run, run_json
from support.records import cover, edit, parts, seal, verified

FAULTS = Path(__file__).parents[2] / "faults"
# Sealed by the released 0.1.0. Never seal these again.
OLD = Path(__file__).parent / "stored" / "0.1.0"
RULEBOOK = """
vocabulary:
  panels: {duty: {type: number, title: Duty, usual: [{max: 10}]}}
sections:
  - for: panels
    grade: convention
    inputs:
      duty: {from: duty}
      t: {from: thickness, unit: mm}
    checks:
      thickness: {require: t >= duty / 10}
    doubts:
      thin: {about: t, when: t < duty, cause: 'thickness {t} is under the duty {duty}'}
    qualifications:
      always: {when: true, text: This is a trial}
"""
VESSEL = "name: Launch\nrulebooks: [trial.yaml]\npanels: [{id: A, duty: 20, thickness: 8}]\n"
REASONS = {"panels/A.duty": "Asked for by the owner", "panels/A.thickness": "Gauged"}


def old(name):
    return json.loads(lzma.decompress((OLD / f"{name}.json.xz").read_bytes()))


def check_named(record, name):
    return next(each for each in record["results"][0]["checks"] if each["name"] == name)


def rule_file(record, text):
    files = [file for part in record["rulebooks"][0]["parts"] for file in part["files"]]
    return next(file for file in files if text in "\n".join(file["lines"]))


@pytest.mark.parametrize(
    ("name", "today", "why"),
    [
        ("launch", "pass", "qualification"),
        ("coaster", "pass", "qualification"),
        ("stale-gm", "incomplete", "doubt about conditions/loaded.gm"),
        ("plies-in-grams", "incomplete", "doubt about plies/1.areal_mass"),
        ("struck-ply", "incomplete", "struck through"),
        ("list-to-port", "fail", "check:area_30 verdict: 'pass' in the record, 'fail' now"),
        ("passengers-on-cargo", "fail", "'not_applicable' in the record, 'fail' now"),
    ],
)
def test_an_honest_old_record_replays_and_gets_todays_verdict(tmp_path, name, today, why):
    record = old(name)
    status, found, text = verified(record, tmp_path, "--digest", record["digest"])
    assert (status, found["replays"], found["differences"], found["cautions"]) == (0, True, [], [])
    assert (found["verdict"], found["verdict_today"]) == ("pass", today)
    assert why in text and "altered" not in text
    assert (f"TODAY {today.upper()}" in text) == (today != "pass")


@pytest.mark.parametrize("how_far", [0, 2])
@pytest.mark.parametrize(
    ("alter", "part"),
    [
        (lambda record: check_named(record, "gm").update(actual=0.9), "result"),
        (lambda record: edit(record["inputs"][0], "gm: 0.7", "gm: 0.8"), "input"),
        (lambda record: edit(rule_file(record, "0.055"), "0.055", "0.015"), "rulebook"),
    ],
)
def test_an_altered_old_record_is_detected(tmp_path, how_far, alter, part):
    alter(record := old("stale-gm"))
    status, found, text = verified(cover(record, how_far), tmp_path)
    assert (status, parts(found)) == (1, {part})
    assert "altered" in text or "do not give the figures" in text
    assert "works differently" not in text


@pytest.mark.parametrize(
    "alter",
    [
        lambda result: result["defaults"].pop(),
        lambda result: result["defaults"].append("panels.camber"),
        lambda result: result["causes"].append("approved"),
        lambda result: result.update(withdrawn=""),
        lambda result: result.update(verdict="incomplete"),  # today's, but not what 0.1.0 said
    ],
)
def test_what_this_release_changed_excuses_no_alteration(tmp_path, alter):
    alter((record := old("plies-in-grams"))["results"][0])
    status, found, _ = verified(cover(record, 2), tmp_path)
    assert (status, parts(found)) == (1, {"result"})


def test_rules_that_the_release_did_not_ship_get_a_caution(tmp_path):
    record = old("coaster")
    edit(rule_file(record, "0.055"), ">= 0.055", ">= 0.050")
    check = check_named(record, "area_30")
    check |= {"required": 0.05, "margin": check["actual"] - 0.05}
    check["utilisation"] = 0.05 / check["actual"]
    status, found, text = verified(cover(record, 2), tmp_path)
    assert (status, [each["name"] for each in found["cautions"]]) == (0, ["imo-is-2008"])
    assert text.startswith("REPLAYS, WITH CAUTIONS") and "is intact" not in text


@pytest.mark.parametrize("engine", [hullrules.__version__, "9.0", "0.1.1", ""])
def test_an_old_record_under_another_version_is_detected(tmp_path, engine):
    status, found, _ = verified(cover(old("coaster") | {"engine": engine}, 2), tmp_path)
    assert status == 1 and "version" in parts(found)


@pytest.fixture
def doubted(bench, tmp_path):
    bench.rulebook(RULEBOOK)
    return seal(bench.write("vessel.yaml", VESSEL), tmp_path / "r.json")


@pytest.mark.parametrize("stripped", [False, True])
def test_a_new_record_passed_off_as_an_old_pass_is_detected(tmp_path, stripped):
    record = seal(FAULTS / "use" / "plies-in-grams.yaml", tmp_path / "r.json")
    assert record["verdict"] == "incomplete"
    declared = old("plies-in-grams")["results"][0]["defaults"]
    record["results"][0] |= {"verdict": "pass", "causes": [], "defaults": declared}
    for key in SINCE_DOUBTS * stripped:
        del record["results"][0][key]
    record |= {"engine": "0.1.0", "verdict": "pass"}
    status, found, _ = verified(cover(record, 2), tmp_path)
    assert status == 1 and "version" in parts(found)


@pytest.mark.parametrize("engine", [hullrules.__version__, "9.0"])
@pytest.mark.parametrize(
    "alter",
    [
        lambda result: result.update(verdict="pass"),
        lambda result: result["doubts"].pop(),
        lambda result: result["doubts"][0].update(confirmed="Raised"),
        lambda result: result["qualifications"].clear(),
        lambda result: result.pop("qualifications"),
    ],
)
def test_doubts_and_qualifications_cannot_be_taken_out(doubted, tmp_path, alter, engine):
    alter(doubted["results"][0])
    assert verified(cover(doubted | {"engine": engine}, 2), tmp_path)[0] == 1


def test_a_record_keeps_its_doubts_without_their_places(doubted, tmp_path):
    status, found, text = verified(doubted, tmp_path)
    assert (status, found["verdict"], found["cautions"]) == (0, "incomplete", [])
    assert "doubt about panels/A.thickness: thickness 8 mm is under the duty 20" in text
    assert "vessel.yaml" not in json.dumps(doubted["results"])


def write_sheets(path, sheets, struck=None):
    with xlsxwriter.Workbook(path) as workbook:
        strike = workbook.add_format({"font_strikeout": True})
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    sheet.write(number, column, cell, strike if cell == struck else None)
    return path


def from_yaml(bench):
    return [bench.write("vessel.yaml", f"{VESSEL}confirmed: {REASONS}")]


def from_workbook(bench):
    sheets = {
        "vessel": [["name", "Launch"], ["beam", 3]],
        "panels": [["id", "duty", "thickness"], ["A", 20, 8]],
        "confirmed": [["figure", "reason"], *REASONS.items()],
    }
    return [write_sheets(bench.folder / "vessel.xlsx", sheets)]


def from_fleet(bench):
    bench.write("fleet/vessels.csv", "id,beam\none,3\nsecret,3\n")
    bench.write("fleet/panels.csv", "vessel,id,thickness,duty\none,A,8,20\nsecret,A,8,20\n")
    rows = [f"one,{figure},{reason}" for figure, reason in REASONS.items()]
    bench.write("fleet/confirmed.csv", "\n".join(["vessel,figure,reason", *rows, "secret,x,y"]))
    return [bench.folder / "fleet", "--vessel", "one"]


@pytest.mark.parametrize("source", [from_yaml, from_workbook, from_fleet])
def test_a_record_keeps_confirmations_and_qualifications(bench, tmp_path, source):
    arguments = *source(bench), "--rulebook", bench.rulebook(RULEBOOK), "--out", tmp_path / "r.json"
    assert "pass, 2 qualifications" in run("seal", *arguments).stdout
    assert len(run_json("seal", *arguments)["qualifications"]) == 2
    record = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))
    status, found, text = verified(record, tmp_path)
    assert (status, found["cautions"], found["verdict_today"]) == (0, [], "pass")
    assert {f"{d['subject']}.{d['name']}": d["confirmed"] for d in found["doubts"]} == REASONS
    assert "pass, 2 qualifications" in text and "confirmed: Gauged" in text
    assert "secret" not in json.dumps(record)


def test_a_struck_cell_of_a_fleet_stays_a_doubt(bench, tmp_path):
    sheets = {
        "vessels": [["id", "beam"], ["one", 3]],
        "panels": [["vessel", "id", "duty", "thickness"], ["one", "A", 5, 8]],
    }
    fleet = write_sheets(tmp_path / "fleet.xlsx", sheets, struck=8)
    options = "--vessel", "one", "--rulebook", bench.rulebook(RULEBOOK)
    status, found, text = verified(seal(fleet, tmp_path / "r.json", *options), tmp_path)
    assert (status, found["verdict"]) == (0, "incomplete") and "struck through" in text


def test_today_a_house_rulebook_extends_the_installed_text(bench, tmp_path, monkeypatch):
    monkeypatch.setenv("HULLRULES_PATH", str(tmp_path / "library"))
    base = bench.write("library/trial.yaml", bench.rulebook(RULEBOOK).read_text(encoding="utf-8"))
    bench.rulebook("extends: trial", "house")
    vessel = bench.write("vessel.yaml", VESSEL.replace("trial", "house").replace("20", "5"))
    record = seal(vessel, tmp_path / "r.json")
    base.write_text(base.read_text(encoding="utf-8").replace("/ 10", "* 10"), encoding="utf-8")
    status, found, _ = verified(record, tmp_path)
    assert (status, found["verdict"], found["verdict_today"]) == (0, "pass", "fail")


def test_a_stray_row_of_a_fleet_stays_a_doubt(tmp_path):
    options = "--vessel", "Heron", "--rulebook", "iso-12215-5-2008"
    record = seal(FAULTS / "verdicts" / "fleet", tmp_path / "r.json", *options)
    status, found, _ = verified(record, tmp_path)
    assert (status, found["verdict"], found["verdict_today"]) == (0, "incomplete", "incomplete")
    assert "heron" in found["doubts"][0]["cause"] and str(FAULTS) not in json.dumps(record)
