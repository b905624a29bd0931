"""Records: what they hold, and what `verify` says of one that was altered or damaged."""

import json
import shutil
from pathlib import Path

import pytest
import xlsxwriter

from hullrules.basics.verdicts import Grade
from hullrules.results.checking import check_job
from hullrules.results.job import load_job
from hullrules.tools.seal import digest_of
from hullrules.tools.seal.record import content_of, stored_file
from support.bench import run, run_json
from support.cases import CASES
from support.records import cover, edit, parts, seal, verified

STORED = Path(__file__).parent / "stored" / "format-1.json"
# Never seal this record again: every release must verify it as it is.
STORED_DIGEST = "b57825f0ed0364936ac27195ed7f1cf1381c4432ec963d1dcc9bad377d520183"
RULEBOOK = """
vocabulary:
  vessel: {duty: {type: number, title: A name of this rulebook alone}}
sections:
  - for: panels
    source: CODE
    grade: secondary
    inputs:
      b: {from: short_side, unit: mm}
      t: {from: thickness, unit: mm}
    values:
      t_req: {clause: 1, unit: mm, formula: b / 70, reading: One reading.}
    checks:
      thickness: {clause: 2, require: t >= t_req}
"""
VESSEL = "name: Launch\nrulebooks: [trial.yaml]\nvessel: {duty: 1}\npanels: tables/panels.csv\n"
PANELS = "id,short_side,thickness\nA,400,8.6\nB,300,9\n"


@pytest.fixture
def vessel(bench):
    bench.rulebook(RULEBOOK)
    bench.write("tables/panels.csv", PANELS)
    return bench.write("vessel.yaml", VESSEL)


@pytest.fixture
def record(vessel, tmp_path):
    return seal(vessel, tmp_path / "record.json")


@pytest.fixture
def verify(tmp_path):
    return lambda record, *options: verified(record, tmp_path, *options)[:2]


def test_a_stored_record_of_format_1_still_verifies():
    result = run("verify", STORED, "--digest", STORED_DIGEST)
    assert result.exit_code == 0, result.output
    assert "not a signature" in result.stdout


def test_a_record_replays_with_nothing_else_present(vessel, record, verify):
    shutil.rmtree(vessel.parent / "tables")
    for name in ("vessel.yaml", "trial.yaml"):
        (vessel.parent / name).unlink()
    status, found = verify(record)
    assert (status, found["replays"], found["verdict"]) == (0, True, "pass")
    assert found["installed"] == [{"rulebook": "trial", "status": "not_installed", "details": []}]
    assert content_of(record["inputs"][1]).decode().splitlines() == PANELS.splitlines()


def test_a_real_vessel_with_imports_and_curves_replays(tmp_path, verify):
    status, found = verify(seal(CASES / "trawler-conditions" / "vessel.yaml", tmp_path / "r.json"))
    assert status == 0 and {each["status"] for each in found["installed"]} == {"same_text"}


def test_the_record_does_not_depend_on_where_the_files_are(bench, vessel, tmp_path, monkeypatch):
    amended = "{clause: 1a, grade: primary, unit: mm, formula: b / 60, replaces: true}"
    section = f"{{for: panels, source: CODE, values: {{t_req: {amended}}}}}"
    bench.rulebook(f"extends: trial.yaml\nsections: [{section}]", "amending")
    bench.write("vessel.yaml", VESSEL.replace("trial", "amending"))
    moved = shutil.copytree(tmp_path, tmp_path.with_name(tmp_path.name + "-moved"))
    record = seal(vessel, tmp_path / "r.json")
    monkeypatch.chdir(moved / "tables")
    seal("../vessel.yaml", "r.json")
    text = (tmp_path / "r.json").read_text(encoding="utf-8")
    assert text == Path("r.json").read_text(encoding="utf-8") and tmp_path.name not in text
    assert "trial/trial.yaml" in record["results"][0]["amendments"][0]
    assert run("verify", "r.json").exit_code == 0


def test_reports_get_the_digest_that_seal_gives(vessel, record, tmp_path, verify):
    job = load_job(vessel)
    assert digest_of(job, check_job(job)) == record["digest"]
    strict = seal(vessel, tmp_path / "strict.json", "--min-grade", "primary")
    assert strict["verdict"] == "incomplete" and verify(strict)[0] == 0
    assert digest_of(job, check_job(job, Grade.PRIMARY), Grade.PRIMARY) == strict["digest"]


@pytest.mark.parametrize("how_far", [0, 1, 2])
def test_an_altered_input_is_detected(record, verify, how_far):
    edit(record["inputs"][1], "8.6", "9.6")
    status, found = verify(cover(record, how_far))
    assert (status, parts(found)) == (1, {"input"})
    assert "panels/A thickness: 8.6 in the record, 9.6 now" in json.dumps(found)


@pytest.mark.parametrize("how_far", [0, 1, 2])
def test_an_altered_rulebook_is_detected(record, verify, how_far, tmp_path, monkeypatch):
    monkeypatch.setenv("HULLRULES_PATH", str(tmp_path))
    edit(record["rulebooks"][0]["parts"][0]["files"][0], "b / 70", "b / 90")
    status, found = verify(cover(record, how_far))
    assert (status, parts(found)) == (1, {"rulebook"})


@pytest.mark.parametrize("how_far", [0, 1, 2])
@pytest.mark.parametrize(
    "alter",
    [
        lambda result: result["checks"][0].update(verdict="fail"),
        lambda result: result["values"][0].update(value=5.7143),
        lambda result: result["checks"].pop(),
        lambda result: result["checks"].append(result["checks"][0]),
        lambda result: result["readings"].clear(),
    ],
)
def test_an_altered_result_is_detected(record, verify, how_far, alter):
    alter(record["results"][0])
    status, found = verify(cover(record, how_far))
    assert (status, parts(found)) == (1, {"result"})


@pytest.mark.parametrize("change", [{"verdict": "fail"}, {"vessel": "Other"}])
def test_an_altered_head_is_detected(record, verify, change):
    assert verify(cover(record | change, 2))[0] == 1


def test_only_a_digest_from_elsewhere_detects_a_record_that_was_made_anew(record, verify):
    digest = record["digest"]
    assert verify(record, "--digest", digest.upper())[0] == 0
    edit(record["inputs"][0], "name:", "# a remark\nname:")
    assert verify(cover(record, 1))[0] == 1
    assert verify(cover(record, 2))[0] == 0
    assert verify(cover(record, 2), "--digest", digest)[0] == 1
    assert verify(record, "--digest", digest[:8])[0] == 2


def test_last_bits_and_later_fields_are_no_difference(record, verify):
    record["results"][0]["values"][0]["value"] *= 1 + 4e-16
    assert verify(record)[0] == 0
    record["results"][0]["checks"][0] |= {"later": 1, "causes": ["worded otherwise"]}
    assert verify(cover(record | {"engine": "9.0", "later": []}, 2))[0] == 0


def test_todays_rulebook_is_compared_but_fails_nothing(bench, record, verify, monkeypatch):
    monkeypatch.setenv("HULLRULES_PATH", str(bench.folder))
    for text, standing in [
        (RULEBOOK, "same_text"),
        (RULEBOOK + "# a remark", "same_results"),
        (RULEBOOK.replace("b / 70", "nothing"), "cannot_run"),
        (RULEBOOK.replace("b / 70", "b / 40"), "other_results"),
    ]:
        bench.rulebook(text)
        status, found = verify(record)
        assert (status, found["installed"][0]["status"]) == (0, standing)
    assert "trial verdict: 'pass' in the record, 'fail' now" in found["installed"][0]["details"]


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[: len(text) // 2], "truncated"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "has format 2"),
        (lambda text: text.replace('"inputs"', '"input"'), "damaged"),
        (lambda text: text.replace('"actual": 8.6', '"actual": NaN'), "damaged"),
        (lambda text: text.replace('"actual": 8.6', '"actual": 9, "actual": 8.6'), "twice"),
        (lambda text: text.replace('"about": [', f'"a": {"[" * 99}{"]" * 99}, "about": ['), "nest"),
        (lambda text: "", "not a hullrules record"),
        (lambda text: VESSEL, "not a hullrules record"),
        (lambda text: '{"format": 1, "results": []}', "not a hullrules record"),
    ],
)
def test_a_damaged_or_foreign_file_is_refused(record, tmp_path, damage, message):
    path = tmp_path / "record.json"
    path.write_text(damage(path.read_text(encoding="utf-8")), encoding="utf-8")
    result = run("verify", path)
    assert result.exit_code == 2 and message in result.stderr


def test_no_name_in_a_record_is_used_as_a_path(record, verify, tmp_path):
    record["inputs"][0]["name"] = str(tmp_path / "written.yaml")
    assert verify(cover(record, 2))[0] == 0 and not (tmp_path / "written.yaml").exists()
    # Each of these is on the disk, and would replay if it were read.
    edit(record["inputs"][0], "tables/panels.csv", (tmp_path / "tables/panels.csv").as_posix())
    status, found = verify(cover(record, 2))
    assert status == 1 and "has no file" in json.dumps(found)
    link = f"extends: {(tmp_path / 'trial.yaml').as_posix()}\nsections:"
    edit(record["rulebooks"][0]["parts"][0]["files"][0], "sections:", link)
    status, found = verify(cover(record, 2))
    assert status == 1 and "imported rulebook is missing" in json.dumps(found)


def test_workbooks_other_encodings_and_allowed_folders_are_kept(bench, vessel, tmp_path, verify):
    with xlsxwriter.Workbook(tmp_path / "panels.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["id", "short_side", "thickness"])
        sheet.write_row(1, 0, ["C", 350, 7.5])
    (tmp_path / "tables/panels.csv").write_bytes(PANELS.replace("A", "Ñ").encode("cp1252"))
    files = f"[../tables/panels.csv, {{file: {(tmp_path / 'panels.xlsx').as_posix()}}}]"
    inner = bench.write("inner/boat.yaml", f"rulebooks: [../trial.yaml]\npanels: {files}\n")
    options = ("--out", tmp_path / "r.json", "--allow-folder", tmp_path)
    sealed = run_json("seal", inner, *options)
    assert sealed["inputs"] == ["boat.yaml", "../tables/panels.csv", "elsewhere-2/panels.xlsx"]
    assert "absolute path" in sealed["warnings"][-1]["cause"]
    record = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))
    assert content_of(record["inputs"][2]) == (tmp_path / "panels.xlsx").read_bytes()
    assert (verify(record)[0], record["vessel"]) == (0, "boat")


def test_names_of_the_files_own_rulebook_go_along(bench, vessel, tmp_path, verify):
    other = bench.rulebook(RULEBOOK[RULEBOOK.index("sections") :], "other")
    record = seal(vessel, tmp_path / "r.json", "--rulebook", other)
    assert [(b["id"], b["checked"]) for b in record["rulebooks"]] == [("other", 1), ("trial", 0)]
    assert verify(record)[0] == 0


def test_one_vessel_of_a_fleet_is_sealed_without_the_others(bench, vessel, tmp_path, verify):
    bench.write("fleet/vessels.csv", "id,duty\none,1\nsecret,2\n")
    bench.write("fleet/panels.csv", "vessel,id,short_side,thickness\none,A,400,5\nsecret,A,1,9\n")
    options = ("--vessel", "one", "--rulebook", tmp_path / "trial.yaml")
    record = seal(tmp_path / "fleet", tmp_path / "r.json", *options)
    assert record["verdict"] == "fail" and "secret" not in json.dumps(record)
    assert verify(record)[0] == 0


def test_seal_exits_by_the_verdict_and_replaces_no_input(bench, vessel, tmp_path):
    table = bench.write("tables/panels.csv", PANELS.replace("8.6", "2"))
    assert run("seal", vessel, "--out", tmp_path / "r.json").exit_code == 1
    assert run("verify", tmp_path / "r.json").exit_code == 0
    for path in (vessel, table, tmp_path / "trial.yaml"):
        assert "would replace an input" in run("seal", vessel, "--out", path).stderr


def test_a_second_input_of_one_name_is_detected(record, verify):
    record["inputs"].append(stored_file(record["inputs"][0]["name"], b"name: Other"))
    status, found = verify(cover(record, 2))
    assert (status, parts(found)) == (1, {"input"})


def test_a_rulebook_listed_under_another_id_is_detected(record, verify):
    record["rulebooks"][0]["id"] = "stricter-code"
    status, found = verify(cover(record, 2))
    assert (status, parts(found)) == (1, {"rulebook"})
