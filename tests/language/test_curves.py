"""Curves and roots against scipy, many at once and of different lengths."""

import numpy as np
import pytest
from scipy.interpolate import CubicSpline, PPoly, make_interp_spline
from scipy.optimize import brentq

from hullrules.language.curves import Curves
from hullrules.language.roots import true_roots
from hullrules.language.states import LOWER, UPPER

SIZE = 120
WHICH = np.arange(SIZE)


@pytest.fixture(scope="module", params=["spline", "linear"])
def family(request):
    """Return our curves, scipy's, and two places on each."""
    draw = np.random.default_rng(1)
    xs = [np.cumsum(draw.uniform(1, 12, 2 + n % 14)) - 20 for n in range(SIZE)]
    ys = [np.sin(x / 15) + draw.normal(0, 0.2, len(x)) for x in xs]
    owner = np.repeat(WHICH, [len(x) for x in xs])
    ours = Curves(owner, np.concatenate(xs), np.concatenate(ys), SIZE, request.param == "spline")
    fit = (
        CubicSpline
        if request.param == "spline"
        else lambda x, y: PPoly.from_spline(make_interp_spline(x, y, 1))
    )
    a, b = np.sort([draw.uniform(x[0], x[-1], 2) for x in xs]).T
    return ours, [fit(x, y) for x, y in zip(xs, ys, strict=True)], a, b


def test_values_and_areas(family):
    ours, theirs, a, b = family
    assert ours.ask("value_at", WHICH, a)[0] == pytest.approx(
        [float(theirs[i](a[i])) for i in WHICH], abs=1e-11
    )
    areas = [float(theirs[i].integrate(a[i], b[i])) for i in WHICH]
    assert ours.ask("area", WHICH, a, b)[0] == pytest.approx(areas, abs=1e-10)
    assert (ours.ask("area", WHICH, b, a)[0] == 0).all()


@pytest.mark.parametrize(("name", "pick"), [("highest", np.argmax), ("lowest", np.argmin)])
def test_extremes(family, name, pick):
    ours, theirs, a, b = family
    (y, bound), (x, _) = ours.ask(name, WHICH, a, b), ours.ask(f"{name}_at", WHICH, a, b)
    for i, curve in enumerate(theirs):
        places = np.array([a[i], b[i], *curve.x, *curve.derivative().roots(extrapolate=False)])
        places = places[(places >= a[i]) & (places <= b[i])]
        best = places[pick(curve(places))]
        assert (x[i], y[i]) == pytest.approx((best, float(curve(best))), abs=1e-8)
    assert not bound.any()


@pytest.mark.parametrize("slope", [0, 0.3])
@pytest.mark.parametrize(("name", "sign"), [("rises", 1), ("falls", -1)])
def test_crossings_with_a_level_and_with_a_formula(family, name, sign, slope):
    ours, theirs, a, _ = family

    def level(rows, x):
        return 0.2 + slope * np.cos(x / 30)

    found, bound = ours.ask(name, WHICH, level if slope else np.full(SIZE, 0.2), a)
    for i, curve in enumerate(theirs):
        grid = np.linspace(a[i], curve.x[-1], 20_001)
        past = np.flatnonzero(sign * (curve(grid) - level(i, grid)) > 0)
        if not len(past):
            expected = curve.x[-1], LOWER
        elif past[0] == 0:
            expected = a[i], 0
        else:
            ends = grid[past[0] - 1], grid[past[0]]
            expected = brentq(lambda x, curve=curve: curve(x) - level(0, x), *ends), 0
        assert (found[i], bound[i]) == pytest.approx(expected, abs=1e-8)


def test_nothing_is_extrapolated(family):
    ours, _, a, _ = family
    past = ours.end + 1e-3
    assert np.isnan(ours.ask("value_at", WHICH, past)[0]).all()
    assert np.isnan(ours.ask("value_at", WHICH, ours.start - 1e-3)[0]).all()
    assert np.isnan(ours.ask("area", WHICH, a, past)[0]).all()
    assert np.isnan(ours.ask("highest", WHICH, past)[0]).all()
    assert (ours.ask("lowest", WHICH, a, past)[1] == UPPER).all()
    peak, bound = ours.ask("highest_at", WHICH, a)
    assert ((bound == LOWER) == (peak == ours.end)).all() and 0 < bound.sum() < LOWER * SIZE


def test_roots_agree_with_brent():
    k = np.random.default_rng(2).uniform(0.1, 50, 200)
    found = true_roots(lambda x: x**2.5 + np.log(x) - k, np.full(200, 1e-3), np.full(200, 100.0))
    expected = [
        brentq(lambda x, k=each: x**2.5 + np.log(x) - k, 1e-3, 100, xtol=1e-14) for each in k
    ]
    assert found == pytest.approx(expected, rel=1e-11)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("root(result^2 - 2, 0, 5)", pytest.approx(2**0.5)),
        ("root(result - 5, 0, 5)", 5),
        ("root(result^2 + 1, -1, 5)", None),
        ("root(1 / (result - 1.3), 0, 5)", None),
        ("root(1 if result > 2 else -1, 0, 5)", None),
        ("root(sqrt(result) - 1, -1, 5) ?? 7", None),
        ("root(result + 9, 0, 5) ?? 7", 7),
    ],
)
def test_a_root_is_a_true_one_or_missing(bench, formula, expected):
    assert bench.formula(formula)[0].value == expected


@pytest.mark.parametrize(
    ("require", "verdict"),
    [
        ("peak >= 2", "pass"),
        ("peak >= 4", "incomplete"),
        ("peak <= 2", "fail"),
        ("peak <= 4", "incomplete"),
        ("peak == 3", "incomplete"),
        ("10 - 2 * peak >= 5", "fail"),
        ("10 - 2 * peak >= 1", "incomplete"),
        ("1 / peak >= 0.1", "incomplete"),
        ("min(peak, 2.5) <= 2.5", "pass"),
        ("min(peak, 5) <= 4", "incomplete"),
        ("clamp(peak, 4, 6) <= 5", "incomplete"),
        ("trough >= 2.5", "fail"),
        ("trough >= 1", "incomplete"),
        ("peak + trough >= 0", "incomplete"),
        ("area(C, 0, peak) >= 1", "incomplete"),
        ("bounded_like(area(C, 0, peak), peak) >= 1", "pass"),
        ("exact(peak) >= 1", "incomplete"),
        ("is_bound(peak) and not is_bound(C(1))", "pass"),
    ],
)
def test_a_bound_settles_a_check_in_one_direction_only(bench, require, verdict):
    body = f"""
        sections:
          - for: cross_curves
            inputs: {{heel: {{from: heel}}, kn: {{from: kn}}}}
          - for: vessel
            grade: convention
            curves: {{C: {{over: cross_curves, x: heel, y: kn}}}}
            values: {{peak: {{formula: 'highest(C, 0)'}}, trough: {{formula: 'lowest(C, 2, 9)'}}}}
            checks: {{trial: {{require: '{require}'}}}}
    """
    points = "cross_curves: [{displacement: 1, heel: 3, kn: 3}, {displacement: 1, heel: 0, kn: 0}]"
    assert bench.check(body, points).verdict == verdict


@pytest.mark.parametrize(("heels", "verdict"), [((1, 2, 90), "incomplete"), ((20, 50, 90), "pass")])
def test_a_spline_that_swings_wildly_settles_nothing(bench, heels, verdict):
    points = [
        f"{{condition: a, heel: {x}, gz: {y}}}" for x, y in zip(heels, (0.2, 0.5, 0.1), strict=True)
    ]
    body = """
        imports: [loading]
        sections: [{for: conditions, grade: convention, checks: {lever: {require: GZ_30 >= 0.2}}}]
    """
    result = bench.check(body, f"conditions: [{{id: a}}]\ngz_curves: [{', '.join(points)}]")
    assert result.verdict == verdict
    assert ("swings far" in str(result.checks[0].causes)) == (verdict == "incomplete")
