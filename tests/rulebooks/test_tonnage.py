"""Pitfalls and missing inputs of the tonnage rulebooks that no reference case reaches."""

import json

import pytest

import hullrules
from support.bench import assert_traces_agree
from support.cases import figures_of

ITC, EU, MOORSOM, US = "itc-1969", "eu-fishing-tonnage", "moorsom-1909", "us-simplified-tonnage"


@pytest.fixture
def measure(bench):
    def run(rulebook, vessel, **tables):
        path = bench.write("vessel.yaml", json.dumps({"vessel": vessel, **tables}))
        (result,) = hullrules.check(path, rulebook).results
        assert_traces_agree(result)
        found = {
            name: x for (subject, name), x in figures_of(result).items() if subject == "vessel"
        }
        return found | {"missing": result.missing}

    return run


SHIP = {"ship_type": "cargo", "length_rule": 80, "depth": 8, "declared_net_tonnage": 1}


@pytest.mark.parametrize(
    ("volume", "tabulated"),
    [(10, 0.2200), (200, 0.2460), (5000, 0.2740), (45000, 0.2931), (100000, 0.3000)],
)
def test_coefficients_match_appendix_2(measure, volume, tabulated):
    found = measure(ITC, SHIP, spaces=[{"volume": volume, "use": "cargo"}])
    assert [found["K_1"], found["K_2"]] == pytest.approx([tabulated] * 2, abs=5e-5)


def test_a_ship_without_cargo_spaces_takes_the_floor_of_net_tonnage(measure):
    found = measure(ITC, SHIP, spaces=[{"volume": 10000}])
    assert (found["K_2"], found["GT"], found["NT"]) == (0, 2800, 840)


@pytest.mark.parametrize(("passengers", "counted"), [(12, (0, 0)), (13, (10, 3))])
def test_fewer_than_13_passengers_count_as_none(measure, passengers, counted):
    found = measure(ITC, SHIP | {"passengers": passengers, "cabin_passengers": 10})
    assert (found["N_1"], found["N_2"]) == counted


@pytest.mark.parametrize(
    "change",
    [
        {"ship_type": "passenger"},
        {"cabin_passengers": 40},
        {"passengers": 20, "cabin_passengers": 40},
    ],
)
def test_net_tonnage_needs_all_the_passengers(measure, change):
    found = measure(ITC, SHIP | change, spaces=[{"volume": 10000}])
    assert (found["NT"], found["check:declared_net_tonnage"]) == (None, "incomplete")


def test_only_a_space_that_counts_needs_its_volume(measure):
    assert measure(ITC, SHIP, spaces=[{"volume": 100}, {"excluded": True}])["V"] == 100
    assert measure(ITC, SHIP, spaces=[{"volume": 100}, {"use": "crew"}])["V"] is None


@pytest.mark.parametrize(("length", "covering"), [(14.99, EU), (15, ITC)])
def test_one_rule_covers_a_fishing_vessel_either_side_of_15_m(measure, length, covering):
    boat = {"ship_type": "fishing", "length_overall": length, "length_rule": 13}
    verdicts = {book: measure(book, boat)["check:declared_gross_tonnage"] for book in (EU, ITC)}
    assert verdicts == {EU: "out_of_scope", ITC: "out_of_scope"} | {covering: "incomplete"}


def test_oslo_dimensions_need_the_year_and_never_borrow_the_moulded_ones(measure):
    boat = {"ship_type": "fishing", "length_overall": 8, "beam": 3, "depth": 1}
    found = measure(EU, boat | {"tonnage_dimensions": "oslo", "declared_gross_tonnage": 3})
    assert found["GT"] is None
    assert "vessel.year_built" in found["missing"]


DECK = {"length_tonnage_deck": 10, "declared_gross_register_tonnage": 35.34}
BOX = [{"id": f"s{n}", "area": 10} for n in range(5)]  # 100 m^3


@pytest.mark.parametrize(
    ("length", "parts"),
    [(14, 4), (15.24, 4), (15.25, 6), (36.58, 6), (54.86, 8), (68.58, 10), (68.59, 12)],
)
def test_a_band_of_parts_includes_its_top(measure, length, parts):
    assert measure(MOORSOM, {"length_tonnage_deck": length})["n_parts_req"] == parts


@pytest.mark.parametrize(
    ("machinery", "tug", "allowance"),
    [(12, False, 21), (13, False, 32), (20, False, 35), (40, False, 55), (40, True, 70)],
)
def test_machinery_allowance_by_band(measure, machinery, tug, allowance):
    spaces = [{"use": "machinery", "clear_volume": machinery}, {"use": "crew", "exempt": True}]
    found = measure(MOORSOM, DECK | {"towing_vessel": tug}, tonnage_sections=BOX, spaces=spaces)
    assert found["V_allowance"] == pytest.approx(allowance)


@pytest.mark.parametrize(
    ("given", "breadths", "verdict"),
    [
        ({"clear_depth": 2}, 5, "pass"),
        ({"clear_depth": 2}, 4, "out_of_scope"),
        ({"clear_depth": 2}, 1, "out_of_scope"),
        ({"clear_depth": 2}, 0, "incomplete"),
        ({}, 5, "incomplete"),
        ({"area": 10}, 4, "pass"),
    ],
)
def test_a_section_needs_its_area_or_an_odd_number_of_breadths(measure, given, breadths, verdict):
    found = measure(
        MOORSOM,
        DECK,
        tonnage_sections=[{"id": "end", **given}, *BOX[1:]],
        tonnage_breadths=[{"tonnage_section": "end", "clear_breadth": 5}] * breadths,
    )
    assert found["check:declared_gross_register_tonnage"] == verdict


def test_one_section_gives_no_volume(measure):
    found = measure(MOORSOM, DECK, tonnage_sections=BOX[:1])
    assert (found["V_under"], found["check:section_count"]) == (None, "fail")


HULL = {
    "ship_type": "cargo",
    "length_hull": "50 ft",
    "beam_hull": "20 ft",
    "depth_overall": "10 ft",
}


def test_only_the_net_needs_the_engine(measure):
    found = measure(US, HULL | {"declared_gross_register_tonnage": 67.9})
    assert (found["check:declared_gross_register_tonnage"], found["NRT"]) == ("pass", None)


def test_a_dimension_rounds_half_a_tenth_upward(measure):
    assert measure(US, HULL | {"beam_hull": "16.15 ft"})["B"] == pytest.approx(16.2)


@pytest.mark.parametrize(("height", "gross"), [("6.6 ft", 67), ("6.7 ft", 134)])
def test_a_deck_structure_counts_in_full_or_not_at_all(measure, height, gross):
    house = {"deck_structure_length": "50 ft", "deck_structure_breadth": "20 ft"}
    assert measure(US, HULL | house | {"deck_structure_height": height})["GRT"] == gross


def test_a_long_sailing_ship_without_an_engine_is_self_propelled(measure):
    ship = HULL | {"length_hull": "90 ft", "propulsion": "sail", "engine_installation": "none"}
    assert measure(US, ship)["check:declared_gross_register_tonnage"] == "out_of_scope"


def test_a_hull_never_borrows_the_dimensions_of_the_vessel(measure):
    assert measure(US, HULL, hulls=[{"length_hull": 15, "beam_hull": 2}])["GRT"] is None
