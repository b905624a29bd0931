"""A vessel as a dict, figures set for one run, and results that travel."""

import json
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import polars as pl
import pytest
import yaml

import hullrules
from support.bench import run, run_json
from support.cases import ROOT

SOUND = ROOT / "tests" / "faults" / "verdicts" / "sound"
LAUNCH = SOUND / "launch.yaml"


def as_dict(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def checks(result):
    return result.to_dict()["results"][0]["checks"]


def errors(*arguments, **options):
    with pytest.raises(hullrules.HullrulesError) as caught:
        hullrules.check(*arguments, **options)
    return str(caught.value)


@pytest.mark.parametrize("path", sorted(SOUND.iterdir()), ids=lambda path: path.stem)
def test_a_dict_gives_what_its_file_gives(path):
    assert hullrules.check(as_dict(path)).to_dict() == hullrules.check(path).to_dict()


@pytest.mark.parametrize(
    "form",
    [
        pd.DataFrame,
        lambda rows: pd.DataFrame(rows).convert_dtypes(),
        lambda rows: pd.DataFrame(rows).set_index("id"),
        lambda rows: pd.DataFrame(rows).astype({"freeboard": "float32", "zone": "category"}),
        pl.DataFrame,
        lambda rows: pl.DataFrame(rows).cast({"freeboard": pl.Float32}).lazy(),
        lambda rows: {name: np.array(cells) for name, cells in pd.DataFrame(rows).items()},
        lambda rows: pd.DataFrame(rows).rename(columns={"thickness": "thickness [mm]"}),
    ],
)
def test_a_table_may_be_a_data_frame(form):
    vessel = as_dict(LAUNCH)
    vessel["panels"] = form(vessel["panels"])
    assert checks(hullrules.check(vessel)) == checks(hullrules.check(LAUNCH))


def test_a_float_is_never_read_as_thousands():
    vessel = as_dict(LAUNCH) | {"decimal": "comma"}
    vessel["panels"][0]["thickness"] = 6.125
    assert checks(hullrules.check(vessel))[0]["actual"] == 6.125


def test_a_dict_reads_files_from_the_working_directory(tmp_path, monkeypatch):
    vessel = as_dict(LAUNCH)
    pd.DataFrame(vessel["panels"]).to_csv(tmp_path / "panels.csv", index=False)
    monkeypatch.chdir(tmp_path)
    assert hullrules.check(vessel | {"panels": Path("panels.csv")}).verdict == "pass"
    (tmp_path / "below").mkdir()
    monkeypatch.chdir(tmp_path / "below")
    assert "is outside" in errors(vessel | {"panels": "../panels.csv"})
    assert (
        hullrules.check(vessel | {"panels": "../panels.csv"}, allow_folders=[".."]).verdict
        == "pass"
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"vessel": {"speed": "fast"}}, "<dict>:vessel.speed: speed: 'fast' is not a number"),
        ({"vessel": {"speed": float("inf")}}, "<dict>:vessel.speed"),
        ({"vessel": {"speed": object()}}, "<dict>:vessel.speed: a cell cannot be of type object"),
        ({"panels": [{"zone": "keel"}, {"zone": "kel"}]}, "<dict>:panels[1].zone"),
        ({"panels": {"id": ["a"], "x": [1, 2]}}, "<dict>:panels: the columns differ in length"),
        ({"pannels": []}, "Did you mean 'panels'?"),
        ({"rulebooks": 5}, "unknown rulebook"),
    ],
)
def test_an_error_names_its_place_in_the_dict(change, message):
    assert message in errors(as_dict(LAUNCH) | change)


def test_a_dict_that_holds_itself_is_refused():
    vessel = {}
    vessel["vessel"] = vessel
    assert "nested too deeply" in errors(vessel)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((5,), {}, "a vessel cannot be of type int"),
        ((None,), {}, "a vessel cannot be None"),
        ((LAUNCH, 5), {}, "a rulebook cannot be of type int"),
        ((LAUNCH,), {"sett": {}}, "Did you mean 'set'?"),
        ((LAUNCH,), {"set": ["speed=3"]}, "`set` must be a dict"),
    ],
)
def test_a_bad_argument_is_explained(arguments, options, message):
    assert message in errors(*arguments, **options)


@pytest.mark.parametrize(
    ("setting", "table", "row", "name", "value"),
    [
        ("speed=45", "vessel", None, "speed", 45),
        ("vessel.Vmax=20 m/s", "vessel", None, "speed", "20 m/s"),
        ("design_category=a", "vessel", None, "design_category", "A"),
        ('panels/B1.thickness="0.2 in"', "panels", 0, "thickness", "0.2 in"),
        ("panels/B1.thickness=", "panels", 0, "thickness", None),
        ("panels/S1.camber=40", "panels", 1, "camber", 40),
        ("panels/D1.material=", "panels", 2, "material", None),
        ("stiffeners/L1.attached=no", "stiffeners", 0, "attached", False),
    ],
)
def test_set_gives_what_editing_the_file_gives(setting, table, row, name, value):
    edited = as_dict(LAUNCH)
    (edited[table] if row is None else edited[table][row])[name] = value
    found = run_json("check", LAUNCH, "--set", setting)
    assert found["results"][0]["checks"] == checks(hullrules.check(edited))
    assert found["results"][0]["checks"] != checks(hullrules.check(LAUNCH))
    assert [each["name"] for each in found["set"]] == [name]


def test_set_says_so_wherever_the_figure_shows():
    result = hullrules.check(LAUNCH, set={"panels.thickness": 20, "panels/B1.thickness": 12})
    said = "Set for this run, and not in the file: panels/B1.thickness = 12 mm, panels/S1"
    assert result.verdict == "pass" and result.results[0].qualifications[0].startswith(said)
    assert " ".join(str(result).split()).count(said) == 2  # at the top, and as a qualification
    explanation = result.explain("panels/B1", "check:thickness")
    assert said in " ".join(str(explanation).split())
    assert [s.origin for s in explanation.steps if s.input == "panels.thickness"] == ["--set"]


def test_a_figure_that_is_set_is_doubted_afresh():
    vessel = as_dict(LAUNCH) | {"confirmed": {"panels/B1.thickness": "Measured"}}
    vessel["panels"][0]["thickness"] = 900
    assert hullrules.check(vessel).verdict == "pass"
    assert hullrules.check(vessel, set={"panels/B1.thickness": 9000}).verdict == "incomplete"
    assert hullrules.check(vessel, set={"panels/B1.thickness": 9}).warnings == ()


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("speed", "--set needs NAME=VALUE"),
        ("sped=3", "Did you mean 'speed'?"),
        ("speed=3 kg", "--set speed: speed:"),
        ("speed=-3", "must be at least 0"),
        ("thickness=3", "Write panels/ID.thickness for one row"),
        ("panel/B1.thickness=3", "Did you mean 'panels'?"),
        ("panels/B9.thickness=3", "panels has no row 'B9'"),
        ("plies.areal_mass=3", "plies has no rows"),
        ("panels/B1.material=deck", "'deck' is not the id of any row of materials"),
        ("confirmed.reason=x", "unknown table"),
    ],
)
def test_a_bad_setting_is_refused(setting, message):
    done = run("check", LAUNCH, "--set", setting)
    assert (done.exit_code, done.stdout) == (2, "") and message in done.stderr


def test_a_pickled_result_explains_itself_in_another_process(tmp_path):
    result = hullrules.check(ROOT / "examples" / "trawler-stability" / "vessel.yaml")
    check = result.results[0].checks[0]
    (tmp_path / "result").write_bytes(pickle.dumps(result))
    script = (
        "import pickle, sys; result = pickle.load(open(sys.argv[1], 'rb')).results[0]\n"
        "print(len(result.values), result.checks[0].explain())"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", script, tmp_path / "result"], text=True
    )
    assert printed == f"{len(result.results[0].values)} {check.explain()}\n"
    assert "loads.csv:" in printed
    assert pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(check)))) == check


def test_an_error_can_be_pickled():
    with pytest.raises(hullrules.HullrulesError) as caught:
        hullrules.check({"vessel": {"speed": "fast"}}, "loading")
    assert pickle.loads(pickle.dumps(caught.value)).problems == caught.value.problems


def test_users_text_stays_text_in_a_notebook():
    vessel = as_dict(LAUNCH) | {"name": "<b>$x$"}
    vessel["panels"][0] |= {"id": "<script>", "thickness": 900}
    html = hullrules.check(vessel)._repr_html_()
    assert "<script>" not in html and "<b>" not in html
    assert "panels/&lt;script&gt;" in html and "implausibly large" in html


def test_a_fleets_result_is_plain_data_too():
    fleet = hullrules.check_fleet(SOUND.parent / "fleet", "iso-12215-5-2008")
    data = json.loads(json.dumps(fleet.to_dict(), allow_nan=False))
    assert (data["verdict"], len(data["checks"])) == ("incomplete", fleet.checks.height)
    assert data["verdicts"][1]["vessel"] == "Plover" and data["problems"][0]["line"] == 2
