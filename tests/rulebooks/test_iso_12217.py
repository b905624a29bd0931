"""Pitfalls and missing inputs of ISO 12217 that no reference case reaches."""

import json
import math

import pytest

import hullrules
from support.cases import figures_of

BOAT = {
    "propulsion": "motor",
    "design_category": "B",
    "stability_option": 1,
    "decking": "fully_enclosed",
    "length_hull": 12,
    "length_waterline": 11,
    "beam_hull": 4,
    "displacement": 12,
    "crew_limit": 6,
    "crew_area_breadth": 3,
    "has_recesses": False,
    "closing_appliances_comply": True,
    "water_removal_complies": True,
}
DINGHY = {
    "propulsion": "motor",
    "design_category": "D",
    "stability_option_under_6m": 5,
    "decking": "open",
    "length_hull": 5,
    "beam_hull": 1.5,
    "displacement": 3,
}
AFLOAT = {"displacement": 12, "draught": 0.9, "windage_area": 20, "flooding_angle": 60}
CONDITIONS = [
    {"id": name, "load_case": name, **AFLOAT}
    for name in ("minimum_operating", "loaded_arrival", "offset_load")
]
LIGHT = "conditions/minimum_operating"
VENT = {"id": "vent", "height_above_waterline": 1.2, "distance_from_bow": 8}


def curves(lever=lambda heel: 0.6 * math.sin(math.radians(2 * heel)), heels=range(5, 65, 5)):
    return [
        {"condition": row["id"], "heel": heel, "gz": lever(heel)}
        for row in CONDITIONS
        for heel in heels
    ]


@pytest.fixture
def assess(tmp_path):
    def figures(rulebook, vessel, **tables):
        path = tmp_path / "vessel.yaml"
        given = {name: figure for name, figure in vessel.items() if figure is not None}
        path.write_text(json.dumps({"vessel": given, **tables}), encoding="utf-8")
        (result,) = hullrules.check(path, rulebook).results
        return figures_of(result)

    return figures


@pytest.fixture
def boat(assess):
    def figures(changes=None, **tables):
        whole = {"conditions": CONDITIONS, "openings": [VENT], "gz_curves": curves()}
        return assess("iso-12217-1", BOAT | (changes or {}), **(whole | tables))

    return figures


@pytest.mark.parametrize(
    ("changes", "attained"),
    [
        ({}, "B"),
        ({"water_removal_complies": None}, None),
        ({"water_removal_complies": False}, "none"),
        ({"stability_option": 2}, None),
        ({"propulsion": "sail"}, None),
        ({"propulsion": None}, None),
    ],
)
def test_a_category_is_attained_only_when_all_is_known_and_passes(boat, changes, attained):
    assert boat(changes)["vessel", "category_attained"] == attained


def test_stepping_down_stops_at_a_category_that_cannot_be_told(boat):
    low = [VENT | {"height_above_waterline": 0.65}]
    measured = [*CONDITIONS[:2], CONDITIONS[2] | {"offset_freeboard": 0.1}]
    assert boat(openings=low)["vessel", "category_attained"] is None
    assert boat(openings=low, conditions=measured)["vessel", "category_attained"] == "D"


def test_a_condition_with_no_load_case_is_not_assessed(boat):
    found = boat(conditions=[*CONDITIONS, {"id": "spare"}])
    assert found["conditions/spare", "check:rolling"] == "not_applicable"
    assert found["vessel", "category_attained"] == "B"


def test_a_curve_that_is_nowhere_positive_fails(boat):
    found = boat(gz_curves=curves(lambda heel: -0.002 * heel))
    for check in ("rolling", "righting_moment", "righting_lever"):
        assert found[LIGHT, f"check:{check}"] == "fail"
    assert found["conditions/offset_load", "phi_O"] == 90


def test_a_curve_that_ends_before_the_heel_limit_settles_nothing(boat):
    found = boat(gz_curves=curves(lambda heel: 0.001 * heel, heels=(4, 8, 12)))
    assert found["conditions/offset_load", "check:offset_heel"] == "incomplete"
    assert found[LIGHT, "check:rolling"] == "incomplete"


def test_a_listed_curve_is_not_forced_through_the_origin(boat):
    found = boat(gz_curves=curves(lambda heel: 0.01 * (heel - 3), heels=range(-35, 65, 10)))
    assert found[LIGHT, "phi_W"] == pytest.approx(3 + 100 * found[LIGHT, "l_W"])
    assert found[LIGHT, "phi_lim"] == 50


def test_a_measured_wind_heel_does_not_count_in_category_b(boat):
    found = boat(conditions=[row | {"wind_heel": 1} for row in CONDITIONS])
    assert found[LIGHT, "phi_W"] == boat()[LIGHT, "phi_W"] > 1


@pytest.mark.parametrize(("gm", "verdict"), [(1.2, "pass"), (0.1, "fail"), (-0.1, "incomplete")])
def test_a_negative_metacentric_height_does_not_pass_a_recess(boat, gm, verdict):
    found = boat(
        conditions=[row | {"gm": gm} for row in CONDITIONS],
        recesses=[{"id": "well", "mean_freeboard": 1, "surface_inertia": 2}],
    )
    assert found["recesses/well", "check:recess_size"] == verdict


def test_the_monohull_estimates_are_not_used_for_a_multihull(boat):
    found = boat(
        {"hull_count": 2},
        openings=[VENT | {"y": 1}],
        recesses=[{"id": "well", "mean_freeboard": 1, "length": 1, "breadth": 1}],
    )
    assert found["vessel", "phi_D_approx"] is None
    assert found["recesses/well", "check:recess_size"] == "incomplete"
    assert found["vessel", "check:multihull"] == "incomplete"


def test_the_two_reductions_of_height_are_not_multiplied(boat):
    claims = {"small_aft_opening": True, "at_outboard_mount": True, "distance_from_bow": 12}
    found = boat({"stability_option": 3}, openings=[VENT | claims | {"area": 0.001}])
    assert found["openings/vent", "h_DR"] == pytest.approx(0.75 * 12 / 17)


def test_option_5_under_6_m_has_no_upper_limit_of_height(assess):
    gunwale = {"id": "side", "area": 5, "distance_from_side": 0, "recess_type": "none"}
    found = assess("iso-12217-3", DINGHY, openings=[gunwale | {"distance_from_bow": 3}])
    volume = 3 / 1.025
    assert found["openings/side", "h_DR"] == pytest.approx((10 * volume / 11.25) ** (1 / 3) / 3)


@pytest.mark.parametrize("check", ["gunwale_load", "starting_freeboard", "water_removal"])
def test_a_physical_test_that_is_not_declared_is_incomplete(assess, check):
    light = DINGHY | {"light_craft_mass": 0.4, "engine_installation": "outboard"}
    assert assess("iso-12217-3", light)["vessel", f"check:{check}"] == "incomplete"
