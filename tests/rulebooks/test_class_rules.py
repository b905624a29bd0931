"""Pitfalls and missing inputs of the ABS and DNV scantlings that no reference case reaches."""

import json

import pytest

import hullrules
from support.cases import CASES, ROOT, figures_of

CRAFT = {
    "ship_type": "fishing",
    "length_overall": 14.5,
    "length_waterline": 14,
    "beam": 4,
    "beam_waterline": 3.6,
    "depth": 1.8,
    "draught": 0.8,
    "displacement": 19,
    "speed": 25,
    "deadrise": 14,
    "craft_service": "coastal",
    "sea_load_factor": 0.07,
}
MATERIALS = [
    {"id": "steel", "kind": "steel", "yield_strength": 235, "tensile_strength": 400},
    {"id": "grp", "kind": "frp", "flexural_strength": 130},
    {"id": "oak", "kind": "wood"},
]
PANEL = {"id": "p", "material": "steel", "short_side": 400, "long_side": 800, "thickness": 30}


@pytest.fixture
def assess(tmp_path):
    def result(rulebook, changes=None, **tables):
        path = tmp_path / "vessel.yaml"
        whole = {"vessel": CRAFT | (changes or {}), "materials": MATERIALS, **tables}
        path.write_text(json.dumps(whole), encoding="utf-8")
        return hullrules.check(path, rulebook).results[0]

    return result


def value_of(result, name):
    return next(value for value in result.values if value.name == name)


@pytest.mark.parametrize("rulebook", ["abs-hsc", "dnv-15m-1983"])
def test_sides_between_centres_win_and_the_fallback_is_a_reading(assess, rulebook):
    clear = PANEL | {"zone": "bottom", "material": "grp"}
    centres = {"short_side_centres": 450, "long_side_centres": 850}
    for panel, side, fell_back in ((clear, 400, True), (clear | centres, 450, False)):
        value = value_of(assess(rulebook, panels=[panel]), "s")
        readings = " ".join(step.reading for step in value.explain().steps)
        assert (value.value, "under-size" in readings) == (side, fell_back)


def test_the_deadrise_at_the_centre_of_gravity_wins(assess):
    assert value_of(assess("abs-hsc", {"deadrise_at_lcg": 18}), "beta_cg").value == 18


@pytest.mark.parametrize(
    ("row", "lacks"),
    [
        ({"zone": "superstructure"}, ["panels.location"]),
        ({"zone": "superstructure", "location": "top"}, ["panels.x"]),
        ({"zone": "superstructure", "location": "weather"}, []),
        ({"zone": "deck", "location": "front", "design_pressure": 5}, []),
        ({"zone": "side", "x": 5, "height_above_waterline": 0.4}, ["panels.local_deadrise"]),
        ({"zone": "tank", "x": 5, "head": 2}, ["panels.liquid_depth"]),
    ],
)
def test_an_abs_panel_with_a_gap_is_incomplete(assess, row, lacks):
    checks = assess("abs-hsc", panels=[PANEL | row]).checks
    (check,) = (check for check in checks if check.name == "thickness")
    assert (check.verdict, list(check.missing)) == ("incomplete", lacks)


def test_the_smaller_pressure_can_govern(assess):
    slow = {"vertical_acceleration": 0.5}
    found = figures_of(assess("abs-hsc", slow, panels=[PANEL | {"zone": "bottom", "x": 8}]))
    sea = found["panels/p", "P_static"]
    assert found["panels/p", "P_slam"] > sea
    assert found["panels/p", "t_load"] == pytest.approx(400 * (0.497 * sea / 129250) ** 0.5)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "not_applicable"),
        ({"material": "grp"}, "not_applicable"),
        ({"material": "grp", "keel_bar_depth": 150}, "out_of_scope"),
        ({"material": "oak"}, "out_of_scope"),
        ({"material": "steel", "keel_bar_depth": 150}, "incomplete"),
    ],
)
def test_the_bar_keel_is_checked_only_on_a_metal_hull_that_has_one(assess, changes, verdict):
    assert figures_of(assess("abs-hsc", changes))["vessel", "check:keel_inertia"] == verdict


@pytest.mark.parametrize(
    ("row", "verdict"),
    [
        ({"zone": "bottom", "direction": "transverse"}, "pass"),
        ({"zone": "deck", "direction": "transverse"}, "incomplete"),
        ({"zone": "deck", "direction": "longitudinal"}, "not_applicable"),
        ({"zone": "transom", "direction": "longitudinal"}, "out_of_scope"),
        ({"zone": "side"}, "incomplete"),
    ],
)
def test_dnv_sizes_only_the_stiffeners_that_its_source_gives(assess, row, verdict):
    built = {"id": "s", "material": "grp", "spacing": 500, "span": 900, "section_modulus": 90}
    found = figures_of(assess("dnv-15m-1983", stiffeners=[built | row]))
    assert found["stiffeners/s", "check:section_modulus"] == verdict


def test_the_patrol_boat_example_has_the_figures_of_its_case():
    example, case = (
        figures_of(hullrules.check(folder / "patrol-boat" / "vessel.yaml").results[0])
        for folder in (ROOT / "examples", CASES)
    )
    assert example == case
    assert example["panels/deck", "check:thickness"] == "fail"
    assert example["panels/bottom-rule", "check:thickness"] == "incomplete"
