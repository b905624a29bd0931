"""loading, imo-is-2008 and dnv-15m-stability, on the paths that no reference case takes."""

import json
import math

import numpy as np
import polars as pl
import pytest
from scipy.interpolate import CubicSpline

import hullrules
from support.bench import assert_traces_agree
from support.cases import CASES, ROOT, figures_of

IMO, DNV = "imo-is-2008", "dnv-15m-stability"
SHIP = {"ship_type": "cargo", "length_pp": 90, "length_waterline": 92, "beam": 15, "depth": 8}
BOAT = {"ship_type": "fishing", "length_overall": 12}
LADEN = {
    "displacement": 5800,
    "draught": 5.5,
    "vcg": 5.6,
    "gm": 0.8,
    "flooding_angle": 60,
    "windage_area": 600,
    "windage_height": 4,
}


def levers(end=80, start=0, height=0.5, vanishing=84):
    return {h: height * math.sin(math.pi * h / vanishing) for h in range(start, end + 1, 5)}


def given(figures):
    return {name: figure for name, figure in figures.items() if figure is not None}


@pytest.fixture
def stability(bench):
    """Return the values and the checks of one condition, by name."""

    def check(book=IMO, vessel=None, curve=None, tables=None, **condition):
        points = levers() if curve is None else curve
        document = {
            "vessel": given((BOAT if book == DNV else SHIP) | (vessel or {})),
            "conditions": [given({"id": "c"} | LADEN | condition)],
            "gz_curves": [{"condition": "c", "heel": h, "gz": gz} for h, gz in points.items()],
        } | (tables or {})
        path = bench.write("vessel.yaml", json.dumps({k: v for k, v in document.items() if v}))
        (result,) = hullrules.check(path, book).results
        return {v.name: v for v in result.values}, {c.name: c for c in result.checks}

    return check


def verdicts(checks, *names):
    return [checks[name].verdict for name in names]


def test_a_curve_that_ends_at_25_settles_no_area(stability):
    _, checks = stability(curve=levers(25, height=5))
    assert verdicts(checks, "area_30", "area_40", "area_30_40", "gz_30") == ["incomplete"] * 4
    assert verdicts(checks, "angle_gz_max", "gm") == ["pass", "pass"]


def test_areas_are_cut_at_a_flooding_angle_between_points(stability):
    values, checks = stability(flooding_angle=31)
    exact = math.radians(0.5 * 84 / math.pi) * -np.diff(np.cos(np.pi * np.array([30, 31]) / 84))[0]
    assert values["A_30_40"].value == pytest.approx(exact, rel=1e-4)
    assert checks["area_30_40"].verdict == "fail"


@pytest.mark.parametrize("book", [IMO, DNV])
def test_flooding_before_30_leaves_no_area_and_fails(stability, book):
    values, checks = stability(book, flooding_angle=28)
    assert (values["A_30_40"].value, checks["area_30_40"].verdict) == (0, "fail")


def test_a_missing_flooding_angle_holds_up_the_code_but_not_dnv(stability):
    _, checks = stability(flooding_angle=None)
    for name in ("area_40", "area_30_40", "weather_energy"):
        assert checks[name].missing == ("conditions.flooding_angle",)
    assert checks["area_30"].verdict == "pass"
    assert stability(DNV, flooding_angle=None)[1]["area_30_40"].verdict == "pass"


def test_the_roll_to_windward_is_mirrored(stability):
    mirrored, _ = stability()
    tabulated, _ = stability(curve=levers(start=-80))
    assert mirrored["phi_0"].value < mirrored["phi_1"].value
    assert mirrored["area_a"].value == pytest.approx(tabulated["area_a"].value, rel=1e-9)


def test_given_negative_heels_are_neither_mirrored_nor_extended(stability):
    assert stability(curve=levers(start=-5))[1]["weather_energy"].verdict == "incomplete"


def test_the_origin_is_added_to_a_curve_that_starts_later(stability):
    values, _ = stability(curve=levers(start=10))
    heels = np.array([0, *range(10, 81, 5)])
    heels = np.concatenate([-heels[:0:-1], heels])
    spline = CubicSpline(heels, 0.5 * np.sin(np.pi * heels / 84))
    assert values["A_30"].value == pytest.approx(math.radians(spline.integrate(0, 30)), rel=1e-9)


def test_two_heels_make_no_curve(stability):
    assert stability(curve={0: 0, 30: 1, 60: 1})[1]["area_30"].verdict == "incomplete"


def test_with_no_curve_either_table_is_asked_for(stability):
    assert stability(curve={})[1]["area_30"].missing == ("cross_curves", "gz_curves")


def test_cross_curves_drop_a_heel_that_does_not_span_the_displacement(stability):
    rows = [
        {"displacement": mass, "heel": heel, "kn": 6.5 * math.sin(math.radians(heel))}
        for mass, end in ((5000, 60), (6000, 40))
        for heel in range(10, end + 1, 10)
    ]
    values, _ = stability("loading", curve={}, tables={"cross_curves": rows}, tcg=-0.1)
    assert values["phi_end"].value == 40
    assert values["GZ_at_30"].value == pytest.approx(0.9 / 2 - 0.1 * math.sqrt(3) / 2)
    assert values["phi_e"].value == pytest.approx(math.degrees(math.atan(0.1 / 0.9)), abs=0.01)


@pytest.mark.parametrize(("mass", "km"), [(5500, 6.5), (5000, 6), (4999, None), (6001, None)])
def test_hydrostatics_skip_empty_cells_and_are_never_extrapolated(stability, mass, km):
    rows = [
        {"displacement": 6000, "km": 7},
        {"displacement": 5400},
        {"displacement": 5000, "km": 6},
    ]
    values, _ = stability("loading", tables={"hydrostatics": rows}, displacement=mass)
    assert values["KM"].value == km


def test_a_load_without_its_height_leaves_no_centre(stability):
    loads = [{"mass": 5000, "vcg": 5}, {"mass": 800}]
    _, checks = stability(tables={"loads": loads}, vcg=None, gm=None, km=7)
    assert checks["gm"].verdict == "incomplete"
    assert "loads.vcg" in checks["gm"].missing


def test_kg_follows_from_gm_and_free_surface(stability):
    values, _ = stability("loading", vcg=None, km=7, free_surface_moment=580)
    assert (values["KG"].value, values["KG_fluid"].value) == pytest.approx((6.1, 6.2))


@pytest.mark.parametrize(
    ("vessel", "verdict"),
    [
        ({"length_rule": 23.9}, "out_of_scope"),
        ({"length_rule": 24}, "pass"),
        ({"ship_type": "other"}, "out_of_scope"),
        ({"ship_type": "other", "stability_criteria": "offshore_supply"}, "pass"),
        ({"ship_type": "patrol", "stability_criteria": "offshore_supply"}, "out_of_scope"),
        ({"ship_type": "patrol", "voluntary_stability_criteria": True}, "pass"),
        ({"ship_type": None, "voluntary_stability_criteria": True}, "incomplete"),
        ({"length_pp": None, "voluntary_stability_criteria": True}, "incomplete"),
        ({"length_pp": None, "ship_type": "patrol"}, "out_of_scope"),
        ({"length_rule": 100, "stability_criteria": "containership"}, "out_of_scope"),
        ({"length_rule": 101, "stability_criteria": "offshore_supply"}, "out_of_scope"),
    ],
)
def test_scope_of_the_code(stability, vessel, verdict):
    assert stability(vessel=vessel)[1]["gz_30"].verdict == verdict


@pytest.mark.parametrize(
    ("vessel", "verdict"),
    [
        ({"length_overall": 15}, "out_of_scope"),
        ({"decking": "partially_protected"}, "out_of_scope"),
        ({"ship_type": "cargo", "length_overall": None}, "out_of_scope"),
        ({"length_overall": None}, "incomplete"),
    ],
)
def test_scope_of_dnv(stability, vessel, verdict):
    assert stability(DNV, vessel)[1]["gm"].verdict == verdict


@pytest.mark.parametrize(("book", "vessel"), [(IMO, SHIP), (DNV, BOAT)])
def test_no_condition_is_no_pass(bench, book, vessel):
    path = bench.write("vessel.yaml", json.dumps({"vessel": vessel}))
    assert hullrules.check(path, book).verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"gm": 0, "windage_area": None}, "fail"),
        ({"gm": None}, "incomplete"),
        ({"curve": levers(45, height=0.02)}, "fail"),  # past its peak, and below the gust
        ({"curve": levers(30, height=0.02)}, "incomplete"),  # still rising
        ({"curve": levers(50, height=0.02, vanishing=170)}, "fail"),
        ({"curve": levers(40)}, "pass"),  # area b is only a bound, but enough
        ({"curve": levers(20)}, "incomplete"),
        ({"flooding_angle": 1}, "fail"),
    ],
)
def test_weather_energy(stability, changes, verdict):
    assert stability(**changes)[1]["weather_energy"].verdict == verdict


@pytest.mark.parametrize(
    ("vessel", "pressure", "least_gm"),
    [
        ({"length_rule": 44.9}, 460, 0.35),
        ({"length_rule": 45, "approved_minimum_gm": 0.2}, 504, 0.35),
        ({"length_rule": 70, "approved_minimum_gm": 0.1}, 504, 0.15),
        (
            {"length_rule": 30, "approved_minimum_gm": 0.2, "complete_superstructure": True},
            460,
            0.2,
        ),
        ({"length_rule": 30, "wind_pressure": 250}, 250, 0.35),
    ],
)
def test_wind_and_gm_of_fishing_vessels(stability, vessel, pressure, least_gm):
    values, _ = stability(vessel={"ship_type": "fishing"} | vessel)
    assert (values["P"].value, values["GM_fishing"].value) == (pressure, least_gm)


def test_a_ship_without_hatch_coamings_needs_no_more_of_them(stability):
    ship = {"length_rule": 150, "stability_criteria": "containership", "hatch_coaming_height": 0}
    values, checks = stability(vessel=ship, waterplane_coefficient=0.85)
    assert (values["D_prime"].value, checks["container_gz_max"].verdict) == (8, "pass")


def test_a_peak_that_is_not_reached_gives_no_alternative_area(stability):
    wide = {"stability_criteria": "wide_beam", "beam": 20}
    _, checks = stability(vessel=wide, curve=levers(25, height=5))
    assert verdicts(checks, "alt_angle_gz_max", "alt_area") == ["pass", "incomplete"]


@pytest.mark.parametrize(("height", "verdict"), [(0.5, "incomplete"), (0.11, "fail")])
def test_a_curve_to_60_cannot_pass_the_lever_to_65(stability, height, verdict):
    assert stability(DNV, curve=levers(60, height=height))[1]["gz_40_65"].verdict == verdict


def fleet_checks(vessel, conditions, curves, book=IMO, **tables):
    """Check a vessel for each condition, with its heels and levers if there are any."""
    ids = range(len(conditions))
    frames = {
        "vessels": pl.DataFrame([{"id": n} | vessel for n in ids]),
        "conditions": pl.DataFrame([{"vessel": n, "id": "c"} | conditions[n] for n in ids]),
    }
    if curves:
        frames["gz_curves"] = pl.DataFrame(
            {"vessel": n, "condition": "c", "heel": float(heel), "gz": float(gz)}
            for n in ids
            for heel, gz in curves[n].items()
        )
    for name, rows in tables.items():
        frames[name] = pl.concat(rows.with_columns(vessel=pl.lit(n)) for n in ids)
    result = hullrules.check_fleet(frames, book)
    assert "error" not in result.problems["severity"]
    return result.checks


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("book", "names"),
    [
        (IMO, ["area_30", "area_40", "area_30_40", "gz_30", "fishing_gm"]),
        (DNV, ["gz_positive", "gz_30", "gm", "area_30_40", "gz_40_65", "range_70"]),
    ],
)
def test_raising_kg_never_improves_an_area_a_lever_or_gm(seed, book, names):
    random = np.random.default_rng(seed)
    fixed = {
        "displacement": random.uniform(15, 44),
        "tcg": random.uniform(-0.1, 0.1) * (seed % 2),
        "free_surface_moment": random.uniform(0, 2),
        "flooding_angle": random.uniform(25, 60),
    }
    conditions = [fixed | {"vcg": vcg} for vcg in np.sort(random.uniform(0.5, 3, 25))]
    folder = CASES / "trawler-conditions"
    tables = {
        name.replace("-", "_"): pl.read_csv(folder / f"{name}.csv")
        for name in ("hydrostatics", "cross-curves")
    }
    boat = BOAT | {"length_pp": 11, "voluntary_stability_criteria": True}
    checks = fleet_checks(boat, conditions, None, book, **tables)
    for name in names:
        figures = checks.filter(pl.col("check") == name)["actual"].to_numpy()
        assert len(figures) == len(conditions)
        assert (np.diff(figures) <= 1e-12).all(), name
        assert figures[-1] < figures[0] or fixed["flooding_angle"] <= 30, name


@pytest.mark.parametrize(
    ("vessel", "book", "upper_limits"),
    [
        (SHIP, IMO, {"area_30": None, "area_40": 40, "area_30_40": 40}),
        (BOAT, DNV, {"area_30_40": 40}),
        (
            SHIP | {"length_rule": 120, "stability_criteria": "containership"},
            IMO,
            {"container_area_30": None, "container_area_40": 40, "container_area_30_40": 40},
        ),
    ],
)
def test_an_area_past_the_end_of_the_curve_never_passes(vessel, book, upper_limits):
    random = np.random.default_rng(3)
    ends, flooding = random.uniform(10, 50, 300), random.uniform(20, 60, 300)
    heels = [np.linspace(0, end, random.integers(4, 14)) for end in ends]
    curves = [dict(zip(each, 20 * np.sin(np.radians(each)), strict=True)) for each in heels]
    conditions = [LADEN | {"flooding_angle": f, "waterplane_coefficient": 0.85} for f in flooding]
    checks = fleet_checks(vessel | {"hatch_coaming_height": 0}, conditions, curves, book)
    for name, cut in upper_limits.items():
        passes = (checks.filter(pl.col("check") == name)["verdict"] == "pass").to_numpy()
        past = ends < (30 if cut is None else np.minimum(cut, flooding))
        assert past.any() and passes.any(), name
        assert not (passes & past).any(), name


@pytest.mark.parametrize(
    ("example", "case", "verdict"),
    [
        ("trawler-stability", "trawler-conditions", "incomplete"),
        ("cargo-ship", "cargo-ship-weather", "pass"),
    ],
)
def test_each_example_gives_the_figures_of_its_reference_case(example, case, verdict):
    result = hullrules.check(ROOT / "examples" / example / "vessel.yaml")
    (ours,) = result.results
    (reference,) = hullrules.check(CASES / case / "vessel.yaml", ours.rulebook).results
    assert (result.verdict, result.warnings) == (verdict, ())
    assert figures_of(ours) == figures_of(reference)
    assert_traces_agree(ours)
