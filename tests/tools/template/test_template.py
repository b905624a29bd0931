import re

import openpyxl
import pytest
import yaml

import hullrules
from hullrules.compiler.compiled import load
from hullrules.inputs.vessel.vessel_file import open_vessel, read_vessel
from hullrules.rulebook.library import shipped_rulebooks
from support.bench import run, run_json

RULES = """
vocabulary:
  vessel:
    ice: {type: flag, title: "=1+1 \\e[2J"}
    finish: {type: choice, choices: ["a, b", "{=A1}"], title: "{=A1}"}
sections:
  - for: vessel
    inputs:
      L: {from: length_hull, unit: ft}
      ice: {from: ice, default: false}
      finish: {from: finish}
  - {for: plies, inputs: {w: {from: areal_mass}}}
  - for: materials
    grade: convention
    values: {t: {formula: 10 * sum(w over plies)}}
  - for: panels
    source: CODE
    grade: primary
    inputs: {zone: {from: zone}, material: {from: material}}
    checks:
      thick:
        clause: "3.10"
        when: zone == "bottom"
        require: material.t >= L / 10 + (5 if ice else 0)
"""
FILLED = {
    "vessel": {"name": "Tern", "length_hull": 6.096},
    "materials": {"id": "007"},
    "plies": {"material": "007", "areal_mass [g/m^2]": 450},
    "panels": {"id": "A1", "zone": "bottom", "material": "007"},
}


def template(bench, name):
    out = bench.folder / name
    done = run("template", bench.rulebook(RULES), "--out", out)
    assert (done.exit_code, done.stderr) == (0, "")
    return out


def assert_checks(path):
    result = run_json("check", path)
    (check,) = result["results"][0]["checks"]
    assert (result["vessel"], result["verdict"], check["subject"]) == ("Tern", "pass", "panels/A1")
    assert (check["actual"], check["required"]) == pytest.approx((4.5, 2))


def test_yaml_holds_just_the_inputs_and_checks_when_filled_in(bench):
    path = template(bench, "boat.yaml")
    text = path.read_text(encoding="utf-8")
    assert yaml.safe_load(text) == {
        "name": None,
        "rulebooks": ["./trial.yaml"],
        "vessel": dict.fromkeys(["length_hull", "ice", "finish"]),
        **{table: [dict.fromkeys(FILLED[table])] for table in ("materials", "plies", "panels")},
    }
    assert "Length of the hull [m] | clause: 3.10" in text
    assert "yes or no | default: no" in text
    assert run("check", path).exit_code == 3
    for name, value in {
        k: v for row in FILLED.values() for k, v in row.items() if k != "id"
    }.items():
        text = re.sub(rf"(?m)^([ -]*{re.escape(name)}:)", rf"\1 {value}", text)
    text = text.replace("- id: ", "- id: 007", 1).replace("- id:  ", "- id: A1", 1)
    path.write_text(text, encoding="utf-8")
    assert_checks(path)


def test_a_workbook_checks_when_filled_in(bench):
    path = template(bench, "boat.xlsx")
    assert run("check", path).exit_code == 3
    book = openpyxl.load_workbook(path)
    for name, value, *_ in book["vessel"].iter_rows(min_row=2):
        value.value = FILLED["vessel"].get(name.value, value.value)
    for table in ("materials", "plies", "panels"):
        for head in book[table][1]:
            head.offset(1).value = FILLED[table][head.value]
    book.save(path)
    assert_checks(path)


def test_a_workbook_has_drop_down_lists_and_keeps_text_as_text(bench):
    book = openpyxl.load_workbook(template(bench, "boat.xlsx"))

    def offered(sheet, cell):
        (rule,) = (r for r in book[sheet].data_validations.dataValidation if cell in r.sqref)
        source, cells = rule.formula1.split("!")
        return [row[0].value for row in book[source.strip("'")][cells]]

    assert offered("vessel", "B5") == ["yes", "no"]
    assert offered("vessel", "B6") == ["a, b", "{=A1}"]
    assert offered("panels", "B9")[:3] == ["keel", "stem", "bottom"]
    assert [cell.value for cell in book["vessel"][5]][3:6] == ["=1+1 \\x1b[2J", "no", "3.10"]
    assert all(cell.data_type != "f" for sheet in book for row in sheet.rows for cell in row)


@pytest.mark.parametrize("ply", ["areal_mass: 0.45", "areal_mass [g/m^2]: 0.45 kg/m^2"])
def test_asking_for_another_unit_changes_neither_a_bare_number_nor_a_written_unit(bench, ply):
    bench.rulebook(RULES)
    vessel = {"name": "Tern", "rulebooks": ["trial.yaml"], "vessel": {"length_hull": 6.096}}
    vessel |= {table: [FILLED[table]] for table in ("materials", "panels")}
    vessel["plies"] = [{"material": "007", **yaml.safe_load(ply)}]
    assert_checks(bench.write("boat.yaml", yaml.safe_dump(vessel)))


def test_a_name_cannot_be_asked_for_in_a_unit_of_another_kind(bench):
    book = bench.rulebook(
        "vocabulary: {vessel: {gap: {type: number, unit: m, asked_in: kg}}}\n"
        "sections: [{for: vessel, inputs: {gap: {from: gap}}}]"
    )
    done = run("template", book, "--out", bench.folder / "boat.yaml")
    assert done.exit_code == 2 and "trial.yaml" in done.stderr and "kg" in done.stderr


def test_the_blank_says_when_a_figure_is_read(bench):
    book = bench.rulebook(
        "vocabulary: {panels: {gauge: {type: number, description: Read only without plies.}}}\n"
        "sections: [{for: panels, inputs: {gauge: {from: gauge}}}]"
    )
    for name in ("boat.yaml", "boat.xlsx"):
        run("template", book, "--out", bench.folder / name)
    assert "Read only without plies." in (bench.folder / "boat.yaml").read_text(encoding="utf-8")
    sheet = openpyxl.load_workbook(bench.folder / "boat.xlsx")["panels"]
    prompts = [rule.prompt for rule in sheet.data_validations.dataValidation]
    assert any("Read only without plies." in prompt for prompt in prompts)


def test_a_figure_can_be_confirmed_in_the_yaml_blank(bench):
    path = template(bench, "boat.yaml")
    text = path.read_text(encoding="utf-8").replace("# confirmed:", "confirmed:")
    text = text.replace("#   vessel.NAME", "  vessel.length_hull")
    path.write_text(text.replace("  length_hull:", "  length_hull: 6096", 1), encoding="utf-8")
    (doubt,) = run_json("check", path)["results"][0]["doubts"]
    assert (doubt["name"], doubt["confirmed"]) == ("length_hull", "Your reason")


def test_a_figure_can_be_confirmed_in_the_workbook_blank(bench):
    path = template(bench, "boat.xlsx")
    book = openpyxl.load_workbook(path)
    assert [cell.value for cell in book["confirmed"][1]] == ["figure", "reason"]
    book["vessel"]["B4"] = 6096
    book["confirmed"].append(["vessel.length_hull", "Measured"])
    book.save(path)
    (doubt,) = run_json("check", path)["results"][0]["doubts"]
    assert (doubt["name"], doubt["confirmed"]) == ("length_hull", "Measured")


def test_nothing_is_overwritten_unasked(bench):
    book, out = bench.rulebook(RULES), bench.write("boat.yaml", "name: Tern")
    assert "--force" in run("template", book, "--out", out).stderr
    assert out.read_text(encoding="utf-8") == "name: Tern"
    assert "replace an input" in run("template", book, "--out", book, "--force").stderr
    assert run("template", book, "--out", out, "--force").exit_code == 0
    assert run("template", book, "--out", out.with_suffix(".pdf")).exit_code == 2


@pytest.mark.parametrize("name", shipped_rulebooks())
def test_the_blank_of_each_shipped_rulebook_reads_back(bench, name):
    for out in (bench.folder / "blank.yaml", bench.folder / "blank.xlsx"):
        assert run("template", name, "--out", out).exit_code == 0
        file = open_vessel(out)
        vessel = read_vessel(file, load(name).model.vocabulary)
        assert (file.rulebooks, vessel.warnings) == ((name,), ())
        assert sum(map(len, vessel.dataset.tables.values())) == 1


def test_python_may_name_a_rulebook_by_id_by_path_or_loaded(bench):
    path, out = bench.rulebook(RULES), bench.folder / "boat.yaml"
    blank = hullrules.template([hullrules.load_rulebook(x) for x in (path, "itc-1969")], str(out))
    assert blank.rulebooks == open_vessel(out).rulebooks == ("./trial.yaml", "itc-1969")
    assert hullrules.template(path, out, force=True).inputs["panels"] == ("zone", "material")


def test_a_rulebook_outside_the_folder_of_the_blank_gets_a_warning(bench):
    data = run_json("template", bench.rulebook(RULES), "--out", bench.folder / "boats" / "a.yaml")
    assert data["rulebooks"] == ["../trial.yaml"] and "outside" in data["warnings"][0]["cause"]


@pytest.mark.parametrize(("rulebooks", "out"), [([], "a.yaml"), (3, "a.yaml"), ("itc-1969", None)])
def test_a_bad_argument_is_refused(rulebooks, out, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(hullrules.HullrulesError):
        hullrules.template(rulebooks, out)
    assert list(tmp_path.iterdir()) == []
