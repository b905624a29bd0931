"""Slips that turned a failing vessel into a quiet pass, under ABS, DNV and the Load Line rules."""

import copy
import json

import pytest
import yaml

import hullrules
from support.cases import CASES, ROOT, figures_of

FAULTS = ROOT / "tests" / "faults" / "verdicts"
FREIGHTER = yaml.safe_load((FAULTS / "sound" / "freighter.yaml").read_text(encoding="utf-8"))
PLATE = {"material": "hull", "short_side": 300, "long_side": 900}
CREW_BOAT = {
    "rulebooks": ["abs-hsc"],
    "vessel": {
        "length_scantling": 20,
        "length_waterline": 20.7,
        "beam": 5,
        "beam_waterline": 4.6,
        "depth": 2.6,
        "draught": 1,
        "displacement": 45,
        "speed": 20,
        "deadrise": 15,
        "craft_service": "coastal",
        "material": "hull",
    },
    "materials": [
        {
            "id": "hull",
            "kind": "aluminium",
            "yield_strength": 215,
            "yield_strength_welded": 165,
            "tensile_strength_welded": 276,
        }
    ],
    "panels": [{"id": "P", "zone": "bottom", "x": 12, "thickness": 6, **PLATE}],
    "section_members": [{"section_area": 350, "z": 0.4}, {"section_area": 250, "z": 2.6}],
}
POTTER = {
    "rulebooks": ["dnv-15m-1983"],
    "vessel": {"ship_type": "fishing", "length_overall": 10, "speed": 9, "sea_load_factor": 0.07},
    "materials": [{"id": "hull", "kind": "frp", "fibre_content": 0.3}],
    "panels": [{"id": "P", "zone": "bottom", "thickness": 9, **PLATE}],
}


def changed(base, **changes):
    """Set names on the vessel or on a table's first row. A list replaces a table, and None empties a name."""
    whole = copy.deepcopy(base)
    for table, names in changes.items():
        if isinstance(names, list) or table == "confirmed":
            whole[table] = names
        else:
            (whole[table] if table == "vessel" else whole[table][0]).update(names)
    return whole


@pytest.fixture
def assess(bench):
    def result(base, **changes):
        path = bench.write("vessel.yaml", json.dumps(changed(base, **changes)))
        return hullrules.check(path).results[0]

    return result


def doubted(result):
    return {doubt.name for doubt in result.doubts}


@pytest.mark.parametrize("vessel", [FREIGHTER, CREW_BOAT, POTTER])
def test_the_sound_vessels_pass_with_no_doubt(assess, vessel):
    result = assess(vessel)
    assert (result.verdict, doubted(result)) == ("pass", set())


def test_type_a_for_a_ship_that_is_no_tanker_does_not_pass(assess):
    (result,) = hullrules.check(FAULTS / "type-a-not-tanker.yaml").results
    (doubt,) = result.doubts
    assert (result.verdict, doubt.name) == ("incomplete", "freeboard_type")
    assert "tanker is false" in doubt.cause
    assert figures_of(result)["vessel", "check:freeboard"] == "pass"
    ship = yaml.safe_load((FAULTS / "type-a-not-tanker.yaml").read_text(encoding="utf-8"))
    failed = {
        c.name for c in assess(ship, vessel={"freeboard_type": "B"}).checks if c.verdict == "fail"
    }
    assert failed == {"freeboard", "reserve_buoyancy"}
    assert assess(ship, confirmed={"vessel.freeboard_type": "Carries wine"}).verdict == "pass"


THIN_BOTTOM = changed(CREW_BOAT, panels={"thickness": 4.5})
THIN_BULKHEAD = changed(
    CREW_BOAT, panels={"zone": "bulkhead", "head": 2.4, "short_side": 350, "thickness": 4.2}
)
THIN_BULKHEAD["materials"][0]["yield_strength_welded"] = 70
THIN_STORE = changed(
    CREW_BOAT, panels={"zone": "deck", "location": "store", "head": 4, "thickness": 4}
)
WEAK_GIRDER = changed(CREW_BOAT, section_members={"section_area": 35})
SMALL_KEEL = changed(CREW_BOAT, vessel={"keel_bar_thickness": 20, "keel_bar_depth": 120})
WIDE_PANEL = changed(POTTER, panels={"short_side": 800})
LOW_BOW = changed(FREIGHTER, vessel={"depth_bow": 8})
SMALL_BOW = changed(FREIGHTER, vessel={"bow_projected_area": 20})
OVERLOADED = changed(FREIGHTER, vessel={"draught": 5.3})
POOP = {"kind": "poop", "length": 15, "height": 2}


@pytest.mark.parametrize(
    ("failing", "slip", "name"),
    [
        (THIN_BOTTOM, {"panels": {"design_pressure": 0.1}}, "design_pressure"),
        (THIN_BOTTOM, {"panels": {"design_pressure": 30}}, "design_pressure"),
        (THIN_BOTTOM, {"panels": {"design_stress": 276}}, "design_stress"),
        (THIN_BOTTOM, {"panels": {"short_side_centres": 200}}, "short_side_centres"),
        (THIN_BOTTOM, {"panels": {"x": -12}}, "x"),
        (THIN_BOTTOM, {"vessel": {"vertical_acceleration": 0.2}}, "vertical_acceleration"),
        (THIN_BULKHEAD, {"panels": {"head": 0}}, "head"),
        (THIN_BULKHEAD, {"panels": {"head": 0.24}}, "head"),
        (THIN_STORE, {"panels": {"location": None}}, "head"),
        (WEAK_GIRDER, {"section_members": {"section_area": 35000}}, "section_area"),
        (WEAK_GIRDER, {"section_members": {"z": -4}}, "z"),
        (WEAK_GIRDER, {"section_members": {"vertical_extent": 800}}, "vertical_extent"),
        (SMALL_KEEL, {"vessel": {"keel_bar_thickness": 20000}}, "keel_bar_thickness"),
        (SMALL_KEEL, {"vessel": {"keel_bar_depth": 1200}}, "keel_bar_depth"),
        (WIDE_PANEL, {"panels": {"design_pressure": 7}}, "design_pressure"),
        (WIDE_PANEL, {"panels": {"stiffener_width_factor": 0.05}}, "stiffener_width_factor"),
        (WIDE_PANEL, {"vessel": {"sea_load_factor": 0.007}}, "sea_load_factor"),
        (WIDE_PANEL, {"materials": {"flexural_strength": 1300}}, "flexural_strength"),
        (
            WIDE_PANEL,
            {"vessel": {"ship_type": "other", "scantling_service_factor": 0.2}},
            "scantling_service_factor",
        ),
        (LOW_BOW, {"vessel": {"depth_bow": 26.2}}, "depth_bow"),
        (SMALL_BOW, {"vessel": {"bow_projected_area": 215}}, "bow_projected_area"),
        (SMALL_BOW, {"vessel": {"bow_projected_area": 20000}}, "bow_projected_area"),
        (OVERLOADED, {"vessel": {"draught": 0.53}}, "draught"),
        (OVERLOADED, {"vessel": {"deck_thickness": 250}}, "deck_thickness"),
        (
            OVERLOADED,
            {"vessel": {"block_coefficient_load_line": 0.078}},
            "block_coefficient_load_line",
        ),
        (OVERLOADED, {"vessel": {"sheer_forward_perpendicular": 6}}, "sheer_forward_perpendicular"),
        (OVERLOADED, {"vessel": {"sheer_aft_third": 7.1}}, "sheer_aft_third"),
        (OVERLOADED, {"superstructures": [POOP | {"height": 6.6}]}, "height"),
    ],
)
def test_a_slip_that_passes_every_check_is_doubted(assess, failing, slip, name):
    assert assess(failing).verdict == "fail"
    result = assess(failing, **slip)
    assert {check.verdict for check in result.checks} <= {"pass", "not_applicable"}
    assert result.verdict == "incomplete"
    assert name in doubted(result)


@pytest.mark.parametrize(("thickness", "verdict"), [(9, "incomplete"), (14, "pass")])
def test_a_strength_that_is_set_aside_stops_a_pass_only_if_it_matters(assess, thickness, verdict):
    result = assess(POTTER, materials={"tensile_strength": 50}, panels={"thickness": thickness})
    assert (result.verdict, doubted(result)) == (verdict, {"tensile_strength"})


@pytest.mark.parametrize("vessel", [CREW_BOAT, POTTER])
def test_the_zones_with_no_panel_are_named(assess, vessel):
    assert any("side and deck" in text for text in assess(vessel).qualifications)


@pytest.mark.parametrize(
    ("vessel", "name"),
    [
        (CREW_BOAT, "vessel.hull_count"),
        (CREW_BOAT, "vessel.running_trim"),
        (POTTER, "materials.flexural_strength"),
        (FREIGHTER, "vessel.portable_hatch_covers"),
        (changed(FREIGHTER, superstructures=[POOP]), "superstructures.enclosed"),
        (changed(FREIGHTER, superstructures=[POOP]), "superstructures.breadth_ratio"),
    ],
)
def test_a_default_that_favours_the_vessel_qualifies_the_pass(assess, vessel, name):
    result = assess(vessel)
    assert result.verdict == "pass"
    assert any(name in text for text in result.qualifications)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"panels": {"framing": "transverse"}}, "fail"),
        ({"panels": {"framing": None}}, "incomplete"),
        ({"section_members": []}, "incomplete"),
    ],
)
def test_an_frp_deck_that_carries_its_load_must_also_not_buckle(assess, changes, verdict):
    text = (CASES / "abs-hsc-buckling-frp" / "vessel.yaml").read_text(encoding="utf-8")
    boat = yaml.safe_load(text)
    result = assess(boat | {"panels": boat["panels"][:1]}, **changes)
    found = figures_of(result)
    assert found["panels/deck-along", "check:thickness"] == "pass"
    assert found["panels/deck-along", "check:frp_buckling"] == result.verdict == verdict
