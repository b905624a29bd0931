"""Slips in loading conditions, and in the stability and freeboard of ships and fishing vessels."""

import json

import pytest
import yaml

import hullrules
from support.cases import ROOT

VESSELS = ROOT / "tests" / "faults" / "verdicts"


@pytest.fixture
def check(bench):
    """Check a vessel, with changes to her particulars, her first condition or her tables."""

    def result(name, vessel=None, condition=None, **tables):
        path = VESSELS / f"{name}.yaml"
        if vessel or condition or tables:
            document = read(name) | tables
            for row, changes in (
                (document["vessel"], vessel),
                (document["conditions"][0], condition),
            ):
                row.update(changes or {})
            path = bench.write("vessel.yaml", json.dumps(document))
        (only,) = hullrules.check(path).results
        return only

    return result


def read(name):
    return yaml.safe_load((VESSELS / f"{name}.yaml").read_text(encoding="utf-8"))


def failing(result):
    return {each.name for each in result.checks if each.verdict == "fail"}


def value(result, name):
    (found,) = (each.value for each in result.values if each.name == name)
    return found


def curve(name, lever):
    """Return a vessel's given levers, each changed by a function of the heel and the lever."""
    return [row | {"gz": lever(row["heel"], row["gz"])} for row in read(name)["gz_curves"]]


@pytest.mark.parametrize("name", ["coaster", "ferry", "netter", "netter-loads", "seiner"])
def test_a_sound_vessel_passes_with_no_doubt(check, name):
    result = check(f"sound/{name}")
    assert (result.verdict, result.doubts) == ("pass", ())


@pytest.mark.parametrize(
    ("name", "figure", "words"),
    [
        ("stale-gm", "conditions/loaded.gm", ["0.7 m", "-0.15 m"]),
        ("stale-vcg", "conditions/homeward.vcg", ["1.78 m", "1.997 m"]),
        ("zero-free-surface-wins", "conditions/homeward.free_surface_moment", ["0 t*m", "9 t*m"]),
        ("kn-as-gz", "conditions/loaded.GZ", ["4.705 m", "0.2 m"]),
        ("freeboard-against-draught", "vessel.least_freeboard", ["500 mm", "150 mm"]),
        ("gm-in-cm", "conditions/homeward.gm", ["28 m", "4.4 m"]),
        ("wind-pressure-in-kpa", "vessel.wind_pressure", ["0.504 Pa"]),
        ("tcg-with-upright-curve", "conditions/loaded.tcg", ["0.25 m", "0 m at 0 deg"]),
        ("vcg-from-waterline", "loads/fuel.vcg", ["-0.5 m"]),
        ("pontoon-with-engine", "vessel.stability_criteria", ["unmanned", "7"]),
        ("zero-windage", "conditions/loaded.windage_area", ["0 m^2"]),
    ],
)
def test_a_slip_holds_the_pass_back_until_it_is_confirmed(check, name, figure, words):
    result = check(name)
    assert (result.verdict, failing(result)) == ("incomplete", set())
    cause = next(doubt.cause for doubt in result.doubts if doubt.figure == figure)
    assert all(word in cause for word in words)
    confirmed = {doubt.figure: "Measured" for doubt in result.doubts}
    assert check(name, confirmed=confirmed).verdict == "pass"


@pytest.mark.parametrize(
    ("name", "vessel", "condition", "count"),
    [
        ("stale-gm", None, {"gm": None}, 2),
        ("stale-vcg", None, {"vcg": None}, 2),
        ("zero-free-surface-wins", None, {"free_surface_moment": None}, 2),
        ("freeboard-against-draught", {"least_freeboard": 0.15}, None, 1),
        ("gm-in-cm", None, {"gm": "28 cm"}, 1),
        ("wind-pressure-in-kpa", {"wind_pressure": "0.504 kPa"}, None, 1),
        ("pontoon-with-engine", {"stability_criteria": None}, None, 1),
        ("no-flooding-angle", None, {"flooding_angle": 32}, 1),
    ],
)
def test_with_the_right_figure_she_fails(check, name, vessel, condition, count):
    assert len(failing(check(name, vessel, condition))) == count


@pytest.mark.parametrize(
    ("name", "vessel", "condition", "doubted"),
    [
        ("netter-loads", None, {"displacement": 33}, "conditions.displacement"),
        ("coaster", None, {"km": 47}, "conditions.km"),
        ("coaster", None, {"vcg": 3.3}, "conditions.GM"),
        ("coaster", None, {"gm": 0.75}, "conditions.gm"),
        ("coaster", None, {"draught": 5.4, "deck_edge_angle": 20}, "conditions.draught"),
        ("coaster", None, {"windage_lever": 1.5}, "conditions.windage_lever"),
        ("coaster", None, {"windage_area": 26}, "conditions.windage_area"),
        ("coaster", {"bilge_keel_area": 130}, None, "vessel.bilge_keel_area"),
        ("coaster", {"crowding_lever": 3}, None, "vessel.crowding_lever"),
        (
            "coaster",
            {"stability_criteria": "pontoon", "speed": 9},
            None,
            "vessel.stability_criteria",
        ),
        ("ferry", {"passengers": 0}, None, "vessel.passengers"),
        ("ferry", {"crowding_lever": 0}, None, "vessel.crowding_lever"),
        ("ferry", None, {"crowding_moment": 0}, "conditions.crowding_moment"),
        ("ferry", {"service_speed": 0}, None, "vessel.service_speed"),
        ("seiner", {"deepest_draught_forward": 0}, None, "vessel.deepest_draught_forward"),
        ("seiner", None, {"draught": 2.55}, "vessel.least_freeboard"),
    ],
)
def test_other_slips_of_the_same_kinds(check, name, vessel, condition, doubted):
    result = check(f"sound/{name}", vessel, condition)
    assert result.verdict == "incomplete"
    assert doubted in result.doubted


def test_a_stale_tcg_is_doubted(check):
    loads = [row | {"tcg": 0.15} for row in read("sound/netter-loads")["loads"]]
    assert check("sound/netter-loads", condition={"tcg": 0}, loads=loads).doubted == (
        "conditions.tcg",
    )


def test_levers_in_feet_are_doubted(check):
    feet = curve("sound/coaster", lambda _, gz: gz / 0.3048)
    assert check("sound/coaster", gz_curves=feet).doubted == ("conditions.GZ",)


def test_a_list_to_port_fails_as_her_mirror_image_does(check):
    mirrored = [
        row | {"heel": -row["heel"], "gz": -row["gz"]} for row in read("list-to-port")["gz_curves"]
    ]
    starboard_only = [row for row in read("list-to-port")["gz_curves"] if row["heel"] >= 0]
    for tables in ({}, {"gz_curves": mirrored}, {"gz_curves": starboard_only}):
        result = check("list-to-port", **tables)
        assert failing(result) == {"area_30", "area_40", "weather_heel"}
        assert value(result, "phi_e") == pytest.approx(18, abs=0.2)


@pytest.mark.parametrize(("far_to_port", "verdict"), [(0.9, "pass"), (0.55, "incomplete")])
def test_where_each_side_is_the_weaker_somewhere_both_must_pass(check, far_to_port, verdict):
    starboard = read("sound/netter")["gz_curves"]
    port = [
        row | {"heel": -row["heel"], "gz": -row["gz"] * (1.2 if row["heel"] < 60 else far_to_port)}
        for row in starboard[1:]
    ]
    result = check("sound/netter", gz_curves=port + starboard)
    assert (value(result, "GZ_side"), result.verdict) == (1, verdict)


def test_passengers_on_a_cargo_ship_bring_their_criteria(check):
    result = check("passengers-on-cargo")
    assert failing(result) == {"crowding_heel"}
    assert value(result, "phi_crowd") == pytest.approx(11.9, abs=0.05)


def test_free_surface_and_tcg_are_listed_as_defaults(check):
    result = check("no-free-surface")
    favourable = {each.name: each.value for each in result.default_values if each.favours}
    assert result.verdict == "pass"
    assert favourable["conditions.free_surface_moment"] == favourable["conditions.tcg"] == 0
    assert any("free_surface_moment = 0" in text for text in result.qualifications)


def test_a_pass_with_no_flooding_angle_says_so(check):
    result = check("no-flooding-angle")
    assert result.verdict == "pass"
    assert any("No flooding_angle" in text for text in result.qualifications)


@pytest.mark.parametrize(
    ("name", "left_out"),
    [
        ("coaster", "deck_edge_angle"),
        ("coaster", "passengers"),
        ("ferry", "passenger_mass"),
        ("netter", "decking"),
        ("seiner", "boom_trawler"),
    ],
)
def test_a_pass_names_what_was_assumed_in_her_favour(check, name, left_out):
    vessel = {} if left_out == "deck_edge_angle" else {left_out: None}
    assert any(left_out in text for text in check(f"sound/{name}", vessel).qualifications)
