"""Pitfalls and missing inputs of the freeboard rulebooks that no reference case reaches."""

import json

import pytest

import hullrules
from support.bench import assert_traces_agree
from support.cases import figures_of

ICLL, DECREE = "icll-1966", "es-rd-543-2007"


@pytest.fixture
def assess(bench):
    def run(rulebook, vessel, **tables):
        given = {name: x for name, x in vessel.items() if x is not None}
        path = bench.write("vessel.yaml", json.dumps({"vessel": given, **tables}))
        (result,) = hullrules.check(path, rulebook).results
        assert_traces_agree(result)
        found = {name: x for (_, name), x in figures_of(result).items()}
        return found | {"result": result}

    return run


SHIP = {
    "ship_type": "cargo",
    "freeboard_type": "B",
    "length_rule": 150,
    "depth": 12,
    "draught": 8,
    "block_coefficient_load_line": 0.68,
    "waterplane_coefficient_forward": 0.8,
    "depth_bow": 15,
}


@pytest.mark.parametrize(
    ("kind", "length", "freeboard"),
    [
        ("A", 150, 1968),
        ("B", 150.5, 2324.5),
        ("B-60", 150, 2106.8),
        ("B-100", 150, 1968),
        ("B", 279.5, 4391),
        ("B", 365, 5303),
        ("B", 366, None),
    ],
)
def test_tabular_freeboard(assess, kind, length, freeboard):
    found = assess(ICLL, SHIP | {"freeboard_type": kind, "length_rule": length})
    assert found["F_table"] == pytest.approx(freeboard)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"length_rule": 366}, "out_of_scope"),
        ({"length_rule": 23.9}, "out_of_scope"),
        ({"ship_type": "recreational"}, "out_of_scope"),
        ({"portable_hatch_covers": True, "freeboard_type": "A"}, "out_of_scope"),
        ({"portable_hatch_covers": True, "length_rule": 201}, "out_of_scope"),
        ({"ship_type": None}, "incomplete"),
        ({"ship_type": None, "voluntary_load_line": True}, "pass"),
        ({"freeboard_type": None}, "incomplete"),
        ({"block_coefficient_load_line": None, "block_coefficient": 0.7}, "incomplete"),
    ],
)
def test_what_the_convention_covers_and_needs(assess, change, verdict):
    assert assess(ICLL, SHIP | change)["check:freeboard"] == verdict


def test_a_voluntary_load_line_is_called_guidance(assess):
    def guidance(ship):
        return any("guidance" in str(each) for each in assess(ICLL, ship)["result"].readings)

    assert guidance(SHIP | {"voluntary_load_line": True})
    assert not guidance(SHIP)


def test_the_block_coefficient_multiplies_the_hatch_increase_and_stops_at_1(assess):
    found = assess(
        ICLL, SHIP | {"portable_hatch_covers": True, "block_coefficient_load_line": 1.05}
    )
    assert found["c_block"] == pytest.approx((2315 + 228) * (1.68 / 1.36 - 1))


@pytest.mark.parametrize(
    ("bridge", "correction"),
    [
        ({"x_aft": 30, "length": 90}, -125),  # half the standard height
        ({"x_aft": 31, "length": 90}, 0),
        ({"x_aft": 30, "length": 90, "enclosed": False}, 0),
        ({"length": 90}, None),
    ],
)
def test_a_shallow_hull_earns_a_reduction_only_under_cover(assess, bridge, correction):
    rows = [{"kind": "bridge", "height": 1.15, **bridge}]
    found = assess(ICLL, SHIP | {"depth": 9}, superstructures=rows)
    assert found["c_depth"] == pytest.approx(correction)


def test_a_trunk_completes_the_cover_of_a_shallow_hull(assess):
    rows = [
        {"kind": "poop", "length": 30, "height": 2.3},
        {"kind": "trunk", "length": 120, "height": 1.15, "breadth_ratio": 0.6},
    ]
    found = assess(ICLL, SHIP | {"depth": 9}, superstructures=rows)
    assert [found[name] for name in ("c_depth", "S", "E_total")] == pytest.approx([-125, 30, 66])


def test_the_place_of_a_bridge_is_needed_only_where_it_is_read(assess):
    rows = [{"kind": "bridge", "length": 20, "height": 2.3}]
    assert assess(ICLL, SHIP, superstructures=rows)["check:freeboard"] == "pass"


@pytest.mark.parametrize("left_out", ["kind", "length", "height"])
def test_a_superstructure_that_is_not_fully_described_never_passes(assess, left_out):
    row = {"kind": "forecastle", "length": 4, "height": 2.3}
    del row[left_out]
    for rulebook, vessel in (ICLL, SHIP), (DECREE, BOAT | {"length_rule": 15}):
        assert assess(rulebook, vessel, superstructures=[row])["check:freeboard"] == "incomplete"


@pytest.mark.parametrize(("extra", "passes"), [(0, True), (0.001, False)])
@pytest.mark.parametrize("depth_bow", [12, 16])
def test_both_checks_pass_down_to_the_summer_draught(assess, depth_bow, extra, passes):
    ship = SHIP | {"depth_bow": depth_bow}
    found = assess(ICLL, ship | {"draught": assess(ICLL, ship)["T_summer"] + extra})
    assert (found["check:freeboard"] == found["check:bow_height"] == "pass") is passes


BOAT = {
    "ship_type": "fishing",
    "decking": "fully_enclosed",
    "least_freeboard": 0.5,
    "draught": 1.5,
    "depth_bow": 3,
}


@pytest.mark.parametrize(("length", "verdict"), [(11.99, "pass"), (12, "incomplete")])
def test_from_12_m_there_is_no_pass_without_a_loading_condition(assess, length, verdict):
    result = assess(DECREE, BOAT | {"length_rule": length})["result"]
    assert (result.verdict, "conditions" in result.missing) == (verdict, length >= 12)


def test_a_sound_vessel_of_12_m_passes_with_a_loading_condition(assess):
    levers = [0, 0.16, 0.30, 0.38, 0.40, 0.35, 0.25]
    found = assess(
        DECREE,
        BOAT | {"length_rule": 12},
        conditions=[{"id": "out", "gm": 0.9, "flooding_angle": 60}],
        gz_curves=[{"condition": "out", "heel": 10 * n, "gz": gz} for n, gz in enumerate(levers)],
    )
    assert found["result"].verdict == "pass"


@pytest.mark.parametrize(("overall", "length"), [(14.9, 11.92), (15, None)])
def test_the_length_overall_stands_in_only_under_15_m(assess, overall, length):
    assert assess(DECREE, BOAT | {"length_overall": overall})["L"] == pytest.approx(length)


@pytest.mark.parametrize(
    ("length", "row", "minimum"),
    [
        (6, None, 250),
        (12, None, 300),
        (20, None, 400),
        (20, {"kind": "poop", "length": 7, "height": 1.8}, 350),
        (20, {"kind": "poop", "length": 7.1, "height": 1.8}, 300),
        (20, {"kind": "poop", "length": 9, "height": 1.79}, 400),
        (20, {"kind": "raised_quarterdeck", "length": 9, "height": 0.9}, 300),
        (20, {"kind": "trunk", "length": 9, "height": 2}, 400),
        (20, {"kind": "poop", "enclosed": False}, 400),
    ],
)
def test_minimum_freeboard_of_a_decked_fishing_vessel(assess, length, row, minimum):
    found = assess(DECREE, BOAT | {"length_rule": length}, superstructures=[row] if row else [])
    assert found["F_min"] == minimum
