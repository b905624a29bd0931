"""Slips under the tonnage rules and the design estimates. The vessels are invented."""

import json

import pytest

import hullrules
from support.bench import run
from support.cases import ROOT, figures_of

VERDICTS = ROOT / "tests" / "faults" / "verdicts"
ITC, EU, MOORSOM, US = "itc-1969", "eu-fishing-tonnage", "moorsom-1909", "us-simplified-tonnage"
SAVITSKY, HOLTROP, STERN_GEAR = "savitsky-1964", "holtrop-1984", "propeller-rudder"
LIGHTSHIP, OUTFIT = "lightship-estimate", "outfit"
HOUSE = {"length": "32 ft", "breadth": "12 ft", "height": "7.5 ft"}


def particulars(text):
    return {"vessel": dict(pair.split("=") for pair in text.split())}


# For each rulebook, a vessel that passes with no doubt.
SOUND = {
    US: particulars(
        "ship_type=recreational engine_installation=outboard hull_shape=barge length_hull=40ft "
        "beam_hull=14ft depth_overall=3ft declared_gross_register_tonnage=14 "
        "declared_net_register_tonnage=14"
    ),
    EU: particulars(
        "ship_type=fishing length_overall=9.05 beam=2.74 depth=1.08 declared_gross_tonnage=3.92"
    ),
    ITC: particulars(
        "ship_type=cargo length_rule=88 depth=7.2 declared_gross_tonnage=2800 "
        "declared_net_tonnage=840"
    )
    | {"spaces": [{"volume": 10000}]},
    MOORSOM: particulars(
        "length_tonnage_deck=10 declared_gross_register_tonnage=35.34 "
        "declared_net_register_tonnage=35.34"
    )
    | {"tonnage_sections": [{"area": 10}] * 5},
    SAVITSKY: particulars(
        "displacement=6 beam_chine=2.8 deadrise=14 lcg=3.4 length_waterline=9.5 "
        "propulsive_efficiency=0.55 power=400"
    )
    | {"speeds": [{"speed": 28}]},
    HOLTROP: particulars(
        "length_waterline=90 beam_waterline=13 draught=4.5 displacement=3300 lcb=44 "
        "midship_coefficient=0.95 waterplane_coefficient=0.78 propeller_diameter=3 "
        "blade_area_ratio=0.6 open_water_efficiency=0.6 power=3000"
    )
    | {"speeds": [{"speed": 14}]},
    STERN_GEAR: particulars(
        "length_pp=60 beam=11 draught=4 block_coefficient=0.65 speed=12 power=1200 "
        "propeller_diameter=2.4 propeller_blades=4 blade_area_ratio=0.7 pitch_ratio=0.85 "
        "propeller_speed=230 shaft_immersion=2.6 shaft_tensile_strength=560 shaft_diameter=210 "
        "rudder_area=4.6 rudder_height=2.9 rudder_balance=0.25 rudder_bending_lever=1.2 "
        "stock_yield_strength=280 stock_tensile_strength=500 stock_diameter=230"
    ),
    LIGHTSHIP: particulars(
        "weight_type=trawler length_pp=40 beam=9 depth=4.5 draught=3.9 block_coefficient=0.58 "
        "power=1100 engine_speed=750 speed=12 accommodation_area=160 cable_length=6 crew=14 "
        "range_required=4000 specific_fuel_consumption=195"
    ),
    OUTFIT: particulars(
        "ship_type=recreational length_hull=10 anchor_mass=22 chain_diameter=8 chain_length=50 "
        "bilge_pump_capacity=20 wetted_surface=26 anode_mass=22 speed=18 power=150 "
        "specific_fuel_consumption=230 fuel_capacity=400 range_required=150"
    ),
}


@pytest.fixture
def check(bench):
    def changed(rulebook, change=None, **tables):
        vessel = SOUND[rulebook] | {"vessel": SOUND[rulebook]["vessel"] | (change or {})} | tables
        (result,) = hullrules.check(bench.write("v.yaml", json.dumps(vessel)), rulebook).results
        return result

    return changed


@pytest.mark.parametrize("rulebook", SOUND)
def test_a_sound_vessel_passes_with_no_doubt(check, rulebook):
    result = check(rulebook)
    assert (result.verdict, list(result.doubts)) == ("pass", [])


def test_a_deckhouse_without_its_height_is_incomplete():
    (result,) = hullrules.check(VERDICTS / "deckhouse-without-height.yaml").results
    assert result.verdict == "incomplete"
    assert list(result.missing) == ["vessel.deck_structure_height"]


def test_with_its_height_the_deckhouse_makes_42_tons(check):
    result = check(US, {f"deck_structure_{name}": size for name, size in HOUSE.items()})
    assert (result.verdict, figures_of(result)["vessel", "GRT"]) == ("fail", 42)


@pytest.mark.parametrize("given", HOUSE)
def test_one_dimension_of_a_deckhouse_asks_for_the_others(check, given):
    result = check(US, {f"deck_structure_{given}": HOUSE[given]})
    assert set(result.missing) == {f"vessel.deck_structure_{n}" for n in HOUSE if n != given}


@pytest.mark.parametrize("zero", HOUSE)
def test_a_dimension_of_zero_does_not_remove_the_deckhouse_quietly(check, zero):
    result = check(US, {f"deck_structure_{n}": size for n, size in (HOUSE | {zero: 0}).items()})
    assert (result.verdict, list(result.doubted)) == (
        "incomplete",
        [f"vessel.deck_structure_{zero}"],
    )


def test_a_houseboat_with_no_house_passes_and_says_so():
    (result,) = hullrules.check(VERDICTS / "sound" / "houseboat.yaml").results
    assert (result.verdict, list(result.doubts)) == ("pass", [])
    assert result.qualifications[0].startswith("No deck structure is given")


@pytest.mark.parametrize(
    ("rulebook", "name", "failing", "slip"),
    [
        (OUTFIT, "anchor_mass", 12, 12000),
        (OUTFIT, "chain_diameter", 6, 6000),
        (OUTFIT, "chain_length", 30, 30000),
        (OUTFIT, "bilge_pump_capacity", 10, 10000),
        (OUTFIT, "bilge_pump_capacity", "600 L/h", 1200),
        (OUTFIT, "fuel_capacity", 200, 200000),
        (OUTFIT, "anode_mass", 10, 10000),
        (OUTFIT, "range_required", 400, 0),
        (OUTFIT, "specific_fuel_consumption", 330, 0.33),
        (OUTFIT, "power", 300, 0.3),
        (OUTFIT, "power", 300, 0),
        (OUTFIT, "generator_fuel_rate", 8, 0.008),
        (SAVITSKY, "power", 150, 150000),
        (HOLTROP, "power", 1000, 1000000),
        (HOLTROP, "wetted_surface", 4500, 4.5),
        (STERN_GEAR, "shaft_diameter", 150, 150000),
        (STERN_GEAR, "stock_diameter", 150, 150000),
        (STERN_GEAR, "rudder_bending_lever", 2, 0.002),
        (STERN_GEAR, "propeller_thrust", 300, 0.3),
        (LIGHTSHIP, "displacement", 400, 4000),
        (LIGHTSHIP, "range_required", 20000, 0),
    ],
)
def test_a_slip_that_cures_a_failure_gives_no_pass(check, rulebook, name, failing, slip):
    assert check(rulebook, {name: failing}).verdict == "fail"
    result = check(rulebook, {name: slip})
    assert {each.verdict for each in result.checks} <= {"pass", "not_applicable"}
    assert result.verdict == "incomplete" and result.doubted


@pytest.mark.parametrize(
    ("rulebook", "change", "doubted"),
    [
        (US, {"engine_installation": "none", "power": 60}, "engine_installation"),
        (US, {"depth": "6 ft"}, "depth_overall"),
        (EU, {"draught": 1.08}, "depth"),
        (EU, {"draught": 1.5}, "depth"),
        (EU, {"length_pp": 16}, "length_overall"),
        (ITC, {"displacement": 12000}, "V"),
        (ITC, {"ship_type": "passenger", "passengers": 0}, "passengers"),
        (MOORSOM, {"towing_vessel": True, "ship_type": "fishing"}, "towing_vessel"),
        (SAVITSKY, {"hull_count": 2}, "hull_count"),
        (HOLTROP, {"wetted_surface": 800}, "wetted_surface"),
        (HOLTROP, {"block_coefficient": 0.8}, "displacement"),
        (STERN_GEAR, {"propeller_thrust": 10}, "propeller_thrust"),
        (STERN_GEAR, {"service_speed": 16}, "speed"),
        (LIGHTSHIP, {"steel_weight_coefficient": 0.02}, "steel_weight_coefficient"),
        (LIGHTSHIP, {"engine_mass": 1}, "engine_mass"),
        (OUTFIT, {"service_speed": 25}, "service_speed"),
        (OUTFIT, {"rope_diameter": 8}, "rope_diameter"),
        (OUTFIT, {"passengers": 40}, "ship_type"),
    ],
)
def test_a_contradicted_figure_holds_the_pass_back_until_it_is_confirmed(
    check, rulebook, change, doubted
):
    result = check(rulebook, change)
    assert (result.verdict, list(result.doubted)) == ("incomplete", [f"vessel.{doubted}"])
    assert check(rulebook, change, confirmed={f"vessel.{doubted}": "Measured"}).verdict == "pass"


@pytest.mark.parametrize(
    ("rulebook", "names"),
    [
        (ITC, ["spaces.use", "vessel.passengers"]),
        (OUTFIT, ["vessel.fuel_density", "vessel.generator_fuel_rate", "vessel.anode_life"]),
        (HOLTROP, ["vessel.sea_margin", "vessel.transom_area"]),
        (STERN_GEAR, ["vessel.rudder_profile", "vessel.astern_speed"]),
        (LIGHTSHIP, ["vessel.weight_margin", "vessel.passengers"]),
    ],
)
def test_a_pass_names_the_defaults_that_favour_the_vessel(check, rulebook, names):
    (text,) = [text for text in check(rulebook).qualifications if "favour" in text]
    assert [name for name in names if f"{name} = " not in text] == []


# The ends of the ranges: craft that are unusual, and real enough.
CRAFT = {
    "tender": "ship_type=recreational length_hull=2.5 length_waterline=2.3 beam=1.4 depth=0.45 "
    "draught=0.12 displacement=0.25 speed=5 power=1.7 specific_fuel_consumption=450 fuel_capacity=12 "
    "range_required=10 anchor_mass=5 chain_diameter=6 chain_length=0 rope_diameter=10 rope_length=50 "
    "bilge_pump_capacity=45 wetted_surface=2.8 propeller_diameter=0.19 propeller_speed=2500 crew=3",
    "narrowboat": "ship_type=recreational length_hull=21 beam=2.08 depth=1.3 draught=0.7 "
    "displacement=22 speed=6 service_speed=3.5 power=30 service_power=4 fuel_rate=1.4 "
    "specific_fuel_consumption=280 fuel_capacity=250 range_required=300 wetted_surface=68",
    "race boat": "ship_type=recreational length_hull=12 beam=2.6 depth=1.4 draught=0.6 "
    "displacement=4.5 speed=95 service_speed=60 power=1600 service_power=650 fuel_rate=240 "
    "fuel_capacity=900 range_required=150 propeller_diameter=0.42 propeller_speed=4200",
    "harbour tug": "ship_type=other weight_type=tug length_hull=24 length_pp=22 beam=12 depth=4.6 "
    "draught=3.6 block_coefficient=0.56 displacement=550 speed=12 power=5000 engine_count=2 "
    "engine_speed=1800 engine_mass=22 service_speed=8 service_power=600 fuel_rate=160 crew=4 "
    "fuel_capacity=80000 range_required=1500 anchor_mass=480 chain_diameter=22 chain_length=275 "
    "house_height=5 profile_area=70 accommodation_area=60 cable_length=8 generator_fuel_rate=12",
    "container ship": "ship_type=cargo weight_type=container length_overall=400 length_pp=383 "
    "beam=61.5 depth=33.2 draught=16.5 block_coefficient=0.72 displacement=290000 speed=23 "
    "service_speed=16 power=60000 service_power=21000 specific_fuel_consumption=165 engine_speed=78 "
    "engine_mass=2200 fuel_capacity=14000000 range_required=30000 generator_fuel_rate=900 crew=24 "
    "anchor_mass=23000 chain_diameter=137 chain_length=770 house_height=35 profile_area=7500 "
    "propeller_diameter=10.5 propeller_speed=78 shaft_diameter=950 shaft_tensile_strength=600 "
    "shaft_immersion=11 rudder_area=100 rudder_height=13 stock_diameter=1100 wetted_surface=30000 "
    "accommodation_area=2500 cable_length=350",
}


@pytest.mark.parametrize("craft", CRAFT)
def test_real_craft_meet_no_doubt(bench, craft):
    path = bench.write("v.yaml", json.dumps(particulars(CRAFT[craft])))
    result = hullrules.check(path, [OUTFIT, STERN_GEAR, LIGHTSHIP, US, EU, ITC])
    assert [warning.cause for warning in result.warnings] == []


def test_the_register_of_trawlers_meets_no_doubt(tmp_path):
    register = ROOT / "examples" / "spanish-trawlers"
    run("batch", register, "--rulebook", EU, "--out", tmp_path / "out.csv")
    assert (tmp_path / "out.problems.csv").read_text(encoding="utf-8").splitlines()[1:] == []
