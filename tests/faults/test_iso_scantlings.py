"""Slips that ISO 12215-5 must not pass quietly, and the figures that a sound file gives."""

import pytest
import yaml

import hullrules
from support.bench import run
from support.cases import ROOT, figures_of

FAULTS = ROOT / "tests" / "faults"
LAUNCH = "verdicts/sound/launch"
NEW = "iso-12215-5-2019"


@pytest.fixture
def check(bench):
    """Check a file of this folder, with changes by subject. None removes a figure."""

    def result(name, changes=None, rulebook=None, **more):
        vessel = yaml.safe_load((FAULTS / f"{name}.yaml").read_text(encoding="utf-8")) | more
        for subject, figures in (changes or {}).items():
            table, _, row = subject.partition("/")
            rows = [vessel[table]] if table == "vessel" else vessel[table]
            for each in rows:
                if not row or each["id"] == row:
                    each.update(figures)
        path = bench.write("vessel.yaml", yaml.safe_dump(vessel).replace(": null", ":"))
        (found,) = hullrules.check(path, rulebook).results
        return found

    return result


def doubted(result):
    return {f"{doubt.subject}.{doubt.name}" for doubt in result.doubts}


def check_of(result, subject, name="thickness"):
    return next(each for each in result.checks if (each.subject, each.name) == (subject, name))


def test_the_sound_launch_passes_with_no_doubt_and_no_relief(check):
    result = check(LAUNCH)
    assert (result.verdict, doubted(result)) == ("pass", set())
    assert not [text for text in result.qualifications if "No panel" in text or "only" in text]


@pytest.mark.parametrize("name", ["caballero", "cruiser-14m"])
def test_the_published_boats_pass_with_no_doubt(name):
    found = hullrules.check(ROOT / "examples" / name / "vessel.yaml")
    assert (found.verdict, list(found.warnings)) == ("pass", [])


@pytest.mark.parametrize(
    ("name", "figure", "words"),
    [
        ("verdicts/pressure-in-mpa", "panels/B1.design_pressure", ["0.04 kPa", "30.33 kPa"]),
        ("verdicts/thickness-under-plies", "panels/B1.thickness", ["1 mm", "9.304 mm"]),
        ("verdicts/tested-strength-ignored", "materials/hull.flexural_strength", ["70", "134.8"]),
        ("verdicts/modulus-in-mm3", "stiffeners/L1.section_modulus", ["9000 cm^3", "19.13"]),
        ("verdicts/modulus-in-mm3", "stiffeners/L1.web_area", ["120 cm^2"]),
        ("verdicts/modulus-in-mm3", "stiffeners/L1.inertia", ["250000 cm^4"]),
        ("verdicts/fibre-content-slip", "materials/hull.fibre_content", ["0.135"]),
        ("verdicts/x-from-amidships", "panels/B1.x", ["-1.2 m", "0.8 m"]),
        ("verdicts/sail-at-30-knots", "vessel.speed", ["30 kn", "sail"]),
        ("verdicts/panel-longer-than-boat", "panels/B1.long_side", ["9000 mm", "8 m"]),
        ("verdicts/zero-head", "panels/W1.depth_below_top", ["0 m"]),
        ("use/plies-in-grams", "plies/1.areal_mass", ["450 kg/m^2"]),
        ("use/measured-thickness", "panels/B1.thickness", ["4 mm", "10.41 mm"]),
    ],
)
def test_a_slip_holds_the_pass_back_until_it_is_confirmed(check, name, figure, words):
    result = check(name)
    said = " ".join(d.cause for d in result.doubts if f"{d.subject}.{d.name}" == figure)
    assert result.verdict == "incomplete"
    assert [word for word in words if word not in said] == []
    assert {each.verdict for each in result.checks} == {"pass", "not_applicable"}
    assert check(name, confirmed=dict.fromkeys(doubted(result), "Measured")).verdict == "pass"


@pytest.mark.parametrize(
    ("name", "changes", "actual", "required"),
    [
        ("verdicts/pressure-in-mpa", {"panels/B1": {"design_pressure": None}}, 5, 6.0),
        ("verdicts/tested-strength-ignored", {"materials": {"evaluation_level": "a"}}, 7, 8.3),
        ("verdicts/fibre-content-slip", {"materials": {"fibre_content": 0.35}}, 4.9, 6.0),
        ("verdicts/x-from-amidships", {"panels/B1": {"x": 2.4}}, 5.3, 5.5),
        ("verdicts/sail-at-30-knots", {"vessel": {"propulsion": "motor"}}, 5, 6.0),
        ("verdicts/panel-longer-than-boat", {"panels/B1": {"long_side": 900}}, 7, 8.7),
        ("use/measured-thickness", {"plies": {"areal_mass": 1.1}}, 3.9, 6.3),
    ],
)
def test_with_the_right_figure_the_bottom_fails(check, name, changes, actual, required):
    found = check_of(check(name, changes), "panels/B1")
    assert found.verdict == "fail"
    assert (found.actual, found.required) == pytest.approx((actual, required), abs=0.1)


def test_with_their_unit_the_plies_fail(check):
    plies = [
        {"material": "hull", "fabric": fabric, "areal_mass": mass}
        for fabric, mass in [("mat", "450 gsm"), ("roving", "800 gsm")]
    ]
    result = check("use/plies-in-grams", plies=plies)
    found = check_of(result, "panels/B1")
    assert (result.verdict, doubted(result)) == ("fail", set())
    assert (found.actual, found.required) == pytest.approx((2.08, 7.30), abs=0.01)


def test_with_its_units_the_section_fails(check):
    section = {"section_modulus": "9000 mm^3", "web_area": "120 mm^2", "inertia": "250000 mm^4"}
    result = check("verdicts/modulus-in-mm3", {"stiffeners": section})
    found = check_of(result, "stiffeners/L1", "section_modulus")
    assert (found.verdict, doubted(result)) == ("fail", set())
    assert (found.actual, found.required) == pytest.approx((9, 19.1), abs=0.05)


def test_with_a_head_the_bulkhead_fails(check):
    result = check("verdicts/zero-head", {"panels/W1": {"depth_below_top": 0.6}})
    assert (check_of(result, "panels/W1").verdict, doubted(result)) == ("fail", set())
    assert figures_of(result)["panels/W1", "P"] == pytest.approx(4.2)


def test_a_figure_that_was_set_aside_but_would_pass_only_warns(check):
    result = check("use/measured-thickness", {"panels": {"thickness": 8}})
    assert (result.verdict, doubted(result)) == ("pass", {"panels/B1.thickness"})


@pytest.mark.parametrize("rulebook", ["iso-12215-5-2008", NEW])
@pytest.mark.parametrize(
    ("changes", "figure"),
    [
        ({}, None),
        ({"panels/B1": {"x": -0.7}}, None),
        ({"panels/B1": {"short_side": 900, "long_side": 400}}, None),
        ({"materials": {"yield_strength": 20}}, "materials/hull.yield_strength"),
        ({"materials": {"yield_strength_welded": 215}}, "materials/hull.yield_strength_welded"),
        ({"panels/B1": {"design_pressure": 0.04}}, "panels/B1.design_pressure"),
        ({"panels/B1": {"design_pressure": 4}}, "panels/B1.design_pressure"),
        ({"panels/B1": {"thickness": 50}}, "panels/B1.thickness"),
        ({"panels/B1": {"long_side": 90}}, "panels/B1.long_side"),
        ({"stiffeners": {"spacing": 40}}, "stiffeners/L1.spacing"),
        ({"stiffeners": {"section_modulus": 9000}}, "stiffeners/L1.section_modulus"),
        ({"stiffeners": {"web_area": 120}}, "stiffeners/L1.web_area"),
    ],
)
def test_both_editions_doubt_an_alloy_launch(check, rulebook, changes, figure):
    alloy = [{"id": "hull", "kind": "aluminium", "alloy": "5083-H32"}]
    pressures = {
        "panels": {"design_pressure": 40, "thickness": 9},
        "stiffeners": {"design_pressure": 40},
    }
    for subject, figures in changes.items():
        pressures[subject] = pressures.get(subject, {}) | figures
    result = check(LAUNCH, pressures, rulebook, materials=alloy)
    if figure:
        assert (result.verdict, figure in doubted(result)) == ("incomplete", True)
    else:
        assert (result.verdict, doubted(result)) == ("pass", set())


@pytest.mark.parametrize(
    ("changes", "figure"),
    [
        ({"vessel": {"speed": 12, "service_speed": 25}}, "vessel.speed"),
        ({"vessel": {"speed": 0}}, "vessel.speed"),
        ({"panels/B1": {"x": 0}}, "panels/B1.x"),
        ({"stiffeners": {"x": 9}}, "stiffeners/L1.x"),
        ({"stiffeners": {"span": 9000, "spacing": 400}}, "stiffeners/L1.span"),
        ({"panels/S1": {"height_above_waterline": 3}}, "panels/S1.height_above_waterline"),
        ({"panels/S1": {"freeboard": 0.0009}}, "panels/S1.freeboard"),
    ],
)
def test_more_slips_of_the_same_kinds(check, changes, figure):
    result = check(LAUNCH, changes)
    assert (result.verdict != "pass", figure in doubted(result)) == (True, True)


@pytest.mark.parametrize(("thickness", "named"), [(7, True), (20, False)])
def test_the_relief_for_size_is_named_when_it_decides_a_pass(check, thickness, named):
    changes = {"panels/B1": {"long_side": 7900, "thickness": thickness}}
    result = check("verdicts/panel-longer-than-boat", changes)
    assert figures_of(result)["panels/B1", "P"] == pytest.approx(6.2, abs=0.05)
    assert result.verdict == "pass"
    assert any("very large" in q and "panels/B1" in q for q in result.qualifications) is named


@pytest.mark.parametrize("rulebook", ["iso-12215-5-2008", NEW])
@pytest.mark.parametrize(
    ("listed", "named"),
    [
        (["deck"], "bottom and side"),
        (["side"], "bottom and deck"),
        (["bottom"], "side and deck"),
        (["side", "deck"], "bottom"),
        (["bottom", "deck"], "side"),
        (["bottom", "side"], "deck"),
        (["transom", None], "bottom, side and deck"),
    ],
)
def test_the_main_zones_with_no_panel_are_named(check, rulebook, listed, named):
    panels = [{"id": f"P{number}", "zone": zone} for number, zone in enumerate(listed)]
    result = check(LAUNCH, rulebook=rulebook, panels=panels)
    assert any(text.endswith(f"zones: {named}.") for text in result.qualifications)


def test_the_summary_of_one_deck_panel_names_the_bottom_and_the_side():
    ran = run("check", FAULTS / "verdicts" / "one-deck-panel.yaml")
    assert (ran.exit_code, "bottom and side" in ran.stdout) == (0, True)


def test_the_defaults_that_favour_the_craft_come_first_with_their_values(check):
    tank = {"id": "T", "zone": "tank", "depth_below_top": 0.5, "material": "hull"}
    tank |= {"short_side": 300, "long_side": 500}
    vessel = yaml.safe_load((FAULTS / f"{LAUNCH}.yaml").read_text(encoding="utf-8"))
    result = check(
        LAUNCH,
        {"materials": {"fibre_content": None}, "panels": {"thickness": None}},
        panels=[*vessel["panels"], tank, tank | {"id": "W", "zone": "bulkhead"}],
        plies=[{"material": "hull", "fabric": "mat", "areal_mass": 4}],
    )
    favourable = {
        "materials.fibre": "glass",
        "materials.moulding": "open_simple",
        "panels.bottom_fraction": 0,
        "panels.bulkhead_type": "watertight",
        "panels.overflow_height": 2,
        "stiffeners.attached": True,
        "vessel.hull_count": 1,
        "vessel.side_both_modes": False,
    }
    first = result.default_values[: len(favourable)]
    assert {each.name: each.value for each in first if each.favours} == favourable
