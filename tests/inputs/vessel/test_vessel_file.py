import json
import subprocess
import sys

import pytest
from inputs.reading import CORE, VOCABULARY, doubts, values
from jsonschema import Draft7Validator

from hullrules.basics.errors import HullrulesError
from hullrules.basics.schemas import load_schema
from hullrules.inputs.vessel.vessel_file import open_vessel, read_vessel

LAUNCH = """\
format: 1
name: Launch
rulebooks: [one, two]
vessel:
  LWL: 5,33 m
  beam: 1.634
  main_material: deck
materials:
  - {id: hull, kind: frp}
  - {id: deck, kind: wood}
panels: tables/panels.csv
"""


def test_a_vessel_and_its_origins(desk):
    table = desk.write("tables/panels.csv", "id,short_side [in],material\nA,10,deck\n\nB,,hull\n")
    vessel = desk.read(LAUNCH)
    assert (vessel.name, vessel.files) == ("Launch", (desk.folder / "vessel.yaml", table))
    assert values(vessel, "vessel.length_waterline") == [5.33]
    assert values(vessel, "vessel.beam") == [1.634]
    assert values(vessel, "vessel.main_material") == [1]
    assert values(vessel, "panels.short_side") == [254, None]
    assert values(vessel, "panels.material") == [1, 0]
    assert vessel.dataset.table("panels").origin("short_side", 1).short == "tables/panels.csv:4"
    assert vessel.dataset.table("vessel").origin("beam", 0).short == "vessel.yaml:6"


def test_a_file_is_opened_without_a_vocabulary_and_read_with_several(desk):
    file = open_vessel(desk.write("skiff.yaml", "rulebooks: one\nvessel: {ice: yes}"))
    assert (file.name, file.rulebooks, file.rulebooks[0].place.line) == ("skiff", ("one",), 1)
    with pytest.raises(HullrulesError, match="unknown name 'ice'"):
        read_vessel(file, CORE)
    assert values(read_vessel(file, VOCABULARY), "vessel.ice") == [1]


def test_scalars_are_typed_by_their_field(desk):
    vessel = desk.read(
        "vessel: {ratio: 3:2:1, ice: NO}\n"
        "materials: [{id: 010, elastic_modulus: 7e4}, {id: 1.10}, {id: no}, {kind: frp}]"
    )
    assert values(vessel, "vessel.ratio") == ["3:2:1"]
    assert values(vessel, "vessel.ice") == [0]
    assert values(vessel, "materials.id") == ["010", "1.10", "no", "4"]
    assert values(vessel, "materials.elastic_modulus")[0] == 70000


def test_json(desk):
    document = {"name": "Boat 🚤", "vessel": {"beam": 2.125, "ice": True, "crew": None}}
    vessel = desk.read(json.dumps(document, indent="\t"), "vessel.json")
    assert vessel.name == "Boat 🚤"
    assert [values(vessel, f"vessel.{name}")[0] for name in document["vessel"]] == [2.125, 1, None]
    Draft7Validator(load_schema("vessel")).validate(document)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("vessel:\n  beam: 1\n  beam: 2", "vessel.yaml:3:3: 'beam' is given twice"),
        ("vessel:\n  LOA: 5\n  length_overall: 6", "length_overall is given twice"),
        ("panels: [{x: 0,28}]", "cut at its comma"),
        ("vessel:\n  depth: 2.5\n  displacement: 1,250", "could be 1.25 or 1250"),
        ("decimal: comma\nvessel:\n  beam: 1.250", "could be 1.25 or 1250"),
        ("decimal: dot", "'decimal' cannot be 'dot'"),
        ("vessel: {lenght_hull: 5}", "Did you mean 'length_hull'?"),
        ("panles: []", "Did you mean 'panels'?"),
        ("rulebook: [one]", "Did you mean 'rulebooks'?"),
        ("beam: 5", "Indent it under `vessel:`"),
        ("format: 2", "'format' cannot be '2'"),
        ("vessel: [{beam: 1}]", "cannot be a list"),
        ("vessel: {beam: [1, 2]}", "'beam' must be a single value"),
        ("panels: {id: A}", "must be a list of rows"),
        ("panels: [[1, 2]]", "an item of 'panels' must be"),
        ("panels: {file: a.csv, shet: b}", "Did you mean 'sheet'?"),
        ("panels: absent.csv", "vessel.yaml:1:9: there is no file 'absent.csv'"),
        ("panels: [{id: A}, {id: A}]", "the id 'A' is repeated"),
        ("panels: [{id: 2}, {x: 1}]", "the id '2' is repeated"),
        ("panels: [{material: hull}]", "'hull' is not the id of any row of materials"),
        ("materials: [{id: hull}]\nvessel: {main_material: Hull}", "Did you mean 'hull'?"),
        ("plies: [{areal_mass: 1}]", "plies has no material"),
        ("materials: [{id: a}]\nplies: [{material: a}, {material: n/a}]", "has no material"),
        ("- a", "this is not a vessel file"),
        ("vessel: !!python/object/apply:os.getcwd []", "is not supported"),
    ],
)
def test_refusals(desk, text, message):
    assert message in desk.refusal("read", text)


def test_all_problems_come_at_once(desk):
    desk.write("panels.csv", "id,thickness,colour\nA,-1,red\nA,3 kg,\n")
    text = "format: 3\nvessel: {beam: x, dept: 1}\npanels: panels.csv\nloads: [{condition: c}]"
    lines = [line for line in desk.refusal("read", text).splitlines() if line.startswith("/")]
    assert [line.split(":")[1] for line in lines] == [*"1233", *"1224"]


def test_a_load_may_name_no_condition(desk):
    vessel = desk.read("conditions: [{id: a}]\nloads: [{mass: 1}, {mass: 2, condition: a}]")
    assert values(vessel, "loads.condition") == [None, 0]


def test_a_table_from_several_files_and_rows(desk):
    desk.write("a.csv", "heel,gz [cm]\n0,0\n10,20\n")
    vessel = desk.read(
        "conditions: [{id: a}, {id: b}]\ngz_curves:\n"
        "  - {file: a.csv, every_row: {condition: b}}\n"
        "  - {condition: a, heel: 5, 'gz [mm]': 100}\n"
    )
    assert values(vessel, "gz_curves.condition") == [1, 1, 0]
    assert values(vessel, "gz_curves.gz") == [0, 0.2, 0.1]
    origin = vessel.dataset.table("gz_curves").origin
    assert [origin("gz", row).short for row in range(3)] == ["a.csv:2", "a.csv:3", "vessel.yaml:4"]


def test_only_a_row_left_blank_is_no_row(desk):
    assert values(desk.read("panels:\n  - id:\n    x:\n  - id: A\n    x:\n"), "panels.id") == ["A"]


def test_a_vessel_file_states_its_own_code_page(desk):
    vessel = desk.read("name: Чайка\nencoding: cp1251\n".encode("cp1251"))
    assert (vessel.name, vessel.warnings) == ("Чайка", ())


def test_control_characters_never_reach_a_message(desk):
    message = desk.refusal("table", "id,\x1b[2Jx\x07y\nA,1\n")
    assert "x1b[2Jx" in message and "\x1b" not in message and "\x07" not in message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("vessel: {length_hull: 5.8, displacement: 793.8}", "Was 793.8 kg meant?"),
        ("panels: [{short_side: 0.4}]", "Was 0.4 m meant?"),
        ("vessel: {length_waterline: 2, beam: 5.8}", "the length and the beam swapped"),
        ("vessel: {LOA: 6}\npanels: [{x: 2800}]", "Was 2800 mm meant?"),
        ("plies: [{material: 1, areal_mass: 450}]\nmaterials: [{}]", "Was 450 g/m^2 meant?"),
        (f"panels: [{'{thickness: 0.004},' * 10}]", "as in 7 more rows"),
    ],
)
def test_slips_get_a_warning(desk, text, message):
    found = doubts(desk.read(text).files[0])
    assert message in "\n".join(map(str, found))
    assert all(warning.place.line for warning in found)


def test_real_extremes_get_none(desk):
    for length, beam, displacement in [(2.3, 1.1, 0.08), (18, 0.6, 0.9), (400, 62, 600_000)]:
        text = f"vessel: {{LOA: {length}, beam: {beam}, displacement: {displacement}}}"
        assert doubts(desk.read(text).files[0]) == ()


def test_yaml_and_csv_need_no_heavy_library(desk):
    desk.write("tables/panels.csv", "id\nA\n")
    script = (
        "import sys, pathlib; from hullrules.inputs.vessel.vessel_file import *\n"
        "from hullrules.basics.vocabulary_files import shared_vocabulary\n"
        "read_vessel(open_vessel(pathlib.Path(sys.argv[1])), shared_vocabulary())\n"
        "print({'polars', 'jsonschema', 'hullrules.inputs.workbooks'} & set(sys.modules))"
    )
    path = desk.write("vessel.yaml", "vessel: {beam: 2}\npanels: tables/panels.csv")
    done = subprocess.run([sys.executable, "-c", script, path], capture_output=True, text=True)
    assert done.stdout.strip() == "set()", done.stderr
