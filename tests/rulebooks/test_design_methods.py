"""What the design estimates' examples cannot say: grades, missing names, and figures held back."""

import json

import pytest

import hullrules
from support.bench import assert_traces_agree, run
from support.cases import ROOT, figures_of

SAVITSKY, HOLTROP, STERN_GEAR = "savitsky-1964", "holtrop-1984", "propeller-rudder"
LIGHTSHIP, OUTFIT = "lightship-estimate", "outfit"


@pytest.fixture
def estimate(bench):
    def work(rulebook, vessel, **tables):
        path = bench.write("vessel.yaml", json.dumps({"vessel": vessel, **tables}))
        (result,) = hullrules.check(path, rulebook).results
        assert_traces_agree(result)
        return result

    return work


def check_of(result, name):
    (check,) = [check for check in result.checks if check.name == name]
    return check


def given(result, subject):
    return {v.name for v in result.values if v.subject == subject and isinstance(v.value, float)}


LAUNCH = {"displacement": 6, "beam_chine": 2.8, "deadrise": 14, "lcg": 3.4}


@pytest.mark.parametrize("speed", [0, 5, 140])
def test_a_speed_outside_the_planing_method_has_only_its_coefficient(estimate, speed):
    result = estimate(SAVITSKY, LAUNCH, speeds=[{"speed": speed}])
    assert given(result, "speeds/1") == {"C_v"}
    assert {check.verdict for check in result.checks} == {"out_of_scope"}


def test_a_thrust_line_asks_for_the_height_of_the_centre(estimate):
    result = estimate(SAVITSKY, LAUNCH | {"thrust_line_offset": 0.4}, speeds=[{"speed": 28}])
    trim = check_of(result, "trim_range")
    assert (trim.verdict, list(trim.missing)) == ("incomplete", ["vessel.vcg"])
    assert check_of(result, "planing").verdict == "pass"


COASTER = {
    "length_waterline": 90,
    "beam_waterline": 13,
    "draught": 4.5,
    "displacement": 3300,
    "lcb": 44,
    "midship_coefficient": 0.95,
    "waterplane_coefficient": 0.78,
}


@pytest.mark.parametrize(("rulebook", "vessel"), [(SAVITSKY, LAUNCH), (HOLTROP, COASTER)])
def test_no_speeds_is_no_pass(estimate, rulebook, vessel):
    assert estimate(rulebook, vessel).verdict == "incomplete"


def test_a_box_has_no_figures_but_those_that_rule_it_out(estimate):
    result = estimate(HOLTROP, COASTER | {"displacement": 5100}, speeds=[{"speed": 10}])
    assert result.verdict == "out_of_scope" and given(result, "speeds/1") == set()
    assert given(result, "vessel") == {"g", "volume", "C_B", "C_P", "lcb_percent", "T_F", "C_stern"}


def test_power_names_all_that_it_lacks(estimate):
    result = estimate(HOLTROP, COASTER | {"bulb_area": 4}, speeds=[{"speed": 14}])
    lacking = "blade_area_ratio bulb_height open_water_efficiency power propeller_diameter"
    assert sorted(check_of(result, "power").missing) == [f"vessel.{n}" for n in lacking.split()]


@pytest.mark.parametrize(("fitting", "grade"), [("keyless", "secondary"), ("keyed", "unverified")])
def test_the_shaft_has_the_grade_of_its_factor(estimate, fitting, grade):
    shaft = {"power": 1200, "propeller_speed": 230, "shaft_tensile_strength": 560}
    result = estimate(STERN_GEAR, shaft | {"shaft_diameter": 210, "propeller_fitting": fitting})
    check = check_of(result, "propeller_shaft")
    assert (check.verdict, check.grade) == ("pass", grade)


def test_a_pitch_given_for_its_ratio_cannot_pass_on_a_negative_area(estimate):
    screw = {"speed": 12, "wake_fraction": 0.2, "propeller_diameter": 0.5, "propeller_speed": 900}
    blades = {"blade_area_ratio": 0.6, "pitch_ratio": 21, "shaft_immersion": 0.5}
    result = estimate(STERN_GEAR, screw | blades | {"propeller_thrust": 50})
    assert check_of(result, "burrill").verdict == "incomplete"


TUG = {"length_pp": 28, "beam": 9.5, "depth": 4.6, "draught": 3.6, "block_coefficient": 0.55}


def test_a_hull_that_is_not_steel_has_no_weights(estimate):
    vessel = TUG | {"weight_type": "tug", "power": 2000, "speed": 12, "crew": 6}
    assert len(given(estimate(LIGHTSHIP, vessel), "vessel")) > 25
    assert given(estimate(LIGHTSHIP, vessel | {"hull_material": "frp"}), "vessel") == {"V_s", "P_s"}


def test_a_tier_without_its_height_leaves_no_numeral(estimate):
    tiers = [{"kind": "deckhouse", "length": 8}]
    result = estimate(LIGHTSHIP, TUG | {"weight_type": "tug"}, erections=tiers)
    assert check_of(result, "numeral_range").verdict == "incomplete"


def ship_with_number(number):
    hull = {"displacement": 125, "beam": 5, "depth": 3, "draught": 2, "house_height": 0}
    return hull | {"ship_type": "cargo", "profile_area": 10 * (number - 35), "anchor_mass": 9900}


@pytest.mark.parametrize(("number", "mass"), [(70, 180), (70.1, 240), (105, 300), (3400, 9900)])
def test_a_band_of_the_equipment_number_holds_its_upper_bound(estimate, number, mass):
    check = check_of(estimate(OUTFIT, ship_with_number(number)), "anchor_mass")
    assert (check.verdict, check.required, check.grade) == ("pass", mass, "secondary")


@pytest.mark.parametrize("number", [50, 3400.1])
def test_a_ship_beyond_the_table_is_out_of_scope(estimate, number):
    check = check_of(estimate(OUTFIT, ship_with_number(number)), "anchor_mass")
    assert check.verdict == "out_of_scope"


def test_a_small_craft_rests_on_the_decree_alone(estimate):
    result = estimate(OUTFIT, {"ship_type": "recreational", "length_hull": 24, "anchor_mass": 100})
    check = check_of(result, "anchor_mass")
    assert (check.verdict, check.clause, check.grade) == ("pass", "RD art. 11.7", "primary")


def test_a_bank_passes_unloaded_only_if_consumers_are_listed(estimate):
    banks = [{"id": "house", "capacity": 100}, {"id": "start", "capacity": 60}]
    fridge = {"battery_bank": "house", "current": 4, "daily_use": 24}
    bare = figures_of(estimate(OUTFIT, {"speed": 8}, battery_banks=banks))
    found = figures_of(estimate(OUTFIT, {"speed": 8}, battery_banks=banks, consumers=[fridge]))
    assert bare["battery_banks/start", "check:battery"] == "incomplete"
    assert found["battery_banks/start", "check:battery"] == "pass"
    assert found["battery_banks/house", "check:battery"] == "fail"


def test_the_example_prints_a_table_of_speeds_and_plots_it(tmp_path):
    vessel = ROOT / "examples" / "planing-launch" / "vessel.yaml"
    rows = [line.split() for line in run("check", vessel).stdout.splitlines()]
    speeds = [row[1] for row in rows if row and row[0] in {f"v{n}" for n in range(15, 31)}]
    assert speeds == ["15", "18", "21", "24", "27", "30"]
    run("report", vessel, "--out", tmp_path / "launch.html")
    page = (tmp_path / "launch.html").read_text(encoding="utf-8")
    assert page.count("<svg") >= 3
