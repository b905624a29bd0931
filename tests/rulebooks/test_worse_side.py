"""A vessel is judged on her worse side, and her mirror image gets the same verdict."""

import json

import numpy as np
import polars as pl
import pytest

import hullrules
from support.bench import assert_traces_agree, run_json

BOOKS = ["imo-is-2008", "dnv-15m-stability", "es-rd-543-2007"]
BOAT = {
    "ship_type": "fishing",
    "voluntary_stability_criteria": True,
    "decking": "fully_enclosed",
    "length_overall": 14.5,
    "length_rule": 13.0,
    "length_waterline": 13.4,
    "beam": 4.8,
    "depth": 2.6,
    "draught": 1.6,
    "least_freeboard": 0.8,
    "depth_bow": 3.2,
}
KG = 1.7
LADEN = {
    "id": "c",
    "displacement": 48.0,
    "draught": 1.6,
    "vcg": KG,
    "free_surface_moment": 0.0,
    "flooding_angle": 65.0,
    "windage_area": 30.0,
    "windage_height": 1.4,
}
SPANS = [(0, 80), (10, 80), (-80, 80), (-30, 80), (-80, 40), (-10, 60), (-40, 40)]


def lever(heel, gm=0.8, tcg=0.0, port=1.0):
    """Return GZ with heel to starboard. `port` scales the hull's levers on that side."""
    angle = np.radians(heel)
    upright = gm * np.sin(angle) * (1 - (heel / 85) ** 2)
    return upright * np.where(heel < 0, port, 1) - tcg * np.cos(angle)


def random_tables(seed, table, mirrored):
    """Return a fleet with lists to either side, unlike sides, and tables of every reach."""
    random, sign = np.random.default_rng(seed), -1 if mirrored else 1
    conditions, points = [], []
    for vessel in range(140):
        first, last = SPANS[vessel % len(SPANS)]
        heels = np.arange(first, last + 1, random.choice([5.0, 10.0]))
        heels = heels[heels != 0] if random.random() < 0.3 else heels
        gm, tcg = random.uniform(0.3, 1.4), random.choice([0, 1]) * random.uniform(-0.2, 0.2)
        port = random.choice([1, random.uniform(0.6, 1.4)])
        conditions.append(LADEN | {"vessel": vessel, "gm": gm, "tcg": sign * tcg})
        if table == "gz_curves":
            levers = lever(heels, gm, tcg, port)
            rows = {"condition": "c", "gz": sign * levers.round(3)}
        else:
            levers = lever(heels, gm, 0, port) + KG * np.sin(np.radians(heels))
            rows = {"displacement": 48.0, "kn": sign * levers.round(3)}
        points.append(pl.DataFrame({"vessel": vessel, "heel": sign * heels} | rows))
    return {
        "vessels": pl.DataFrame([{"id": n} | BOAT for n in range(len(conditions))]),
        "conditions": pl.DataFrame(conditions),
        table: pl.concat(points),
    }


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.parametrize(("seed", "table"), [(1, "gz_curves"), (2, "cross_curves")])
def test_mirroring_changes_no_verdict_and_no_figure(book, seed, table):
    one, other = (
        hullrules.check_fleet(random_tables(seed, table, mirrored), book)
        for mirrored in (False, True)
    )
    assert {"pass", "fail", "incomplete"} <= set(one.verdicts["verdict"])
    assert one.verdicts["verdict"].to_list() == other.verdicts["verdict"].to_list()
    assert one.checks["verdict"].to_list() == other.checks["verdict"].to_list()
    np.testing.assert_allclose(one.checks["actual"], other.checks["actual"], atol=1e-6)


@pytest.fixture
def boat(bench):
    """Return the file of the boat, with given levers at these heels."""

    def write(heels, levers):
        points = zip(heels.tolist(), levers.tolist(), strict=True)
        document = {
            "vessel": BOAT,
            "conditions": [LADEN | {"gm": 0.8}],
            "gz_curves": [{"condition": "c", "heel": heel, "gz": gz} for heel, gz in points],
        }
        return bench.write("vessel.yaml", json.dumps(document))

    return write


def figures(path, *names):
    (result,) = hullrules.check(path, BOOKS[0]).results
    assert_traces_agree(result)
    found = {value.name: value.value for value in result.values}
    return [found[name] for name in names]


@pytest.mark.parametrize("tcg", [0.12, -0.12])
@pytest.mark.parametrize(
    "heels",
    [
        range(0, 81, 10),
        range(-80, 1, 10),
        range(-80, 81, 10),
        range(-30, 81, 10),
        range(-75, 76, 10),
    ],
)
def test_the_list_counts_against_her_however_the_curve_is_tabulated(boat, heels, tcg):
    heels, fine = np.array(heels, float), np.linspace(0, 30, 3001)
    towards_list = lever(fine, tcg=0.12)
    area, rest = np.trapezoid(towards_list, np.radians(fine)), np.interp(0, towards_list, fine)
    found = figures(boat(heels, lever(heels, tcg=tcg)), "A_30", "phi_e")
    assert found == pytest.approx([area, rest], rel=1e-3)


@pytest.mark.parametrize("port", [0.5, 2])
def test_of_unlike_sides_with_no_list_the_weaker_is_judged(boat, port):
    heels = np.arange(-80.0, 81, 10)
    found = figures(boat(heels, lever(heels, port=port)), "GZ_at_30")
    assert found == pytest.approx([min(port, 1) * lever(30.0)])


def test_a_weaker_side_that_stops_short_is_not_filled_from_the_stronger(boat):
    heels = np.arange(-30.0, 81, 10)
    assert figures(boat(heels, lever(heels, port=0.9)), "phi_end", "A_40") == [30, None]


@pytest.mark.parametrize("heels", [range(0, 81, 10), range(-80, 81, 10)])
def test_the_limiting_kg_is_that_of_the_worse_side(boat, heels):
    heels, limits = np.array(heels, float), []
    for tcg in (0.05, -0.05, 0):
        path = boat(heels, lever(heels, tcg=tcg))
        solution = run_json("solve", path, "--for", "KG_max", "--rulebook", BOOKS[0])
        limits.append(solution["governing"][0]["value"])
    assert limits[0] == pytest.approx(limits[1], abs=1e-5)
    assert limits[0] < limits[2] - 0.1
