import pint
import pytest
from inputs.reading import word

from hullrules.basics.errors import HullrulesError
from hullrules.basics.units import UnitError, conversion
from hullrules.inputs.tables.cells import parse_cell


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("5,33 m", "vessel.beam", 5.33),
        ("5.33m", "vessel.beam", 5.33),
        ("5.33 M", "vessel.beam", 5.33),
        ("0,781", "vessel.beam", 0.781),
        ("1.250", "vessel.beam", 1.25),
        ("12 nm", "vessel.beam", 12 * 1852),
        ("10 mt", "vessel.displacement", 10),
        ("793.8 Kg", "vessel.displacement", 0.7938),
        ("318.40 LT", "vessel.displacement", 323.5093),
        ("318.40 long tons", "vessel.displacement", 323.5093),
        ("1,250.5", "vessel.displacement", 1250.5),
        ("1.250,5", "vessel.displacement", 1250.5),
        ("1\u202f250,5", "vessel.displacement", 1250.5),
        ("1'250.5", "vessel.displacement", 1250.5),
        ("1,250,000 kg", "vessel.displacement", 1250),
        ("7e4", "materials.elastic_modulus", 70000),
        ("1,5E+03", "materials.elastic_modulus", 1500),
        ("235 N/mm²", "materials.yield_strength", 235),
        ("37 %", "materials.fibre_content", 0.37),
        ("12 kN/m2", "panels.design_pressure", 12),
        ("12 KN/M2", "panels.design_pressure", 12),
        ("27 knots", "vessel.speed", 27),
        ("27 KN", "vessel.speed", 27),
        ("450 g/m2", "plies.areal_mass", 0.45),
        ("3 m²", "openings.area", 3),
        ("100 sq ft", "openings.area", 9.290304),
        ("3 t·m", "loads.free_surface_moment", 3),
        ("3 t.m", "loads.free_surface_moment", 3),
        ("3 tonne-m", "loads.free_surface_moment", 3),
        ("−0,25", "loads.tcg", -0.25),
        ("14°", "vessel.deadrise", 14),
        ("12°30'", "vessel.deadrise", 12.5),
        ("5.00s", "gz_curves.heel", 5),
        ("5.00p", "gz_curves.heel", -5),
        ("5° port", "gz_curves.heel", -5),
        ("5 degrees", "gz_curves.heel", 5),
        ("19' 6\"", "vessel.beam", 5.9436),
        ("19′6″", "vessel.beam", 5.9436),
        ("19 ft 6 in", "vessel.beam", 5.9436),
        ("-1'-6 1/2\"", "loads.tcg", -0.4699),
        ("3/8 in", "panels.thickness", 9.525),
        ('⅜"', "panels.thickness", 9.525),
        ("1-1/2 in", "panels.thickness", 38.1),
        ("3.0", "vessel.crew", 3),
    ],
)
def test_quantities(text, name, value):
    assert parse_cell(text, word(name)) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        ("1,250", "vessel.beam", "could be 1.25 or 1250"),
        ("1,250 kg", "vessel.displacement", "could be 1.25 or 1250"),
        ("10 tons", "vessel.displacement", "LT (long tons) or ST"),
        ("3.151 m*deg", "vessel.beam", "cannot be converted to m"),
        ("5 kg", "vessel.beam", "cannot be converted to m"),
        ("5 furlongs", "vessel.beam", "unknown unit"),
        ("-3", "panels.thickness", "must be above 0 mm"),
        ("0", "panels.thickness", "must be above 0 mm"),
        ("91", "vessel.deadrise", "at most 90 deg"),
        ("37", "materials.fibre_content", "write 37 %"),
        ("2.5", "vessel.crew", "whole number"),
        ("1e16", "loads.mass", "within the limit"),
        ("1e999", "loads.mass", "within the limit"),
        ("9" * 5000, "loads.mass", "not a number"),
        ("3/8", "panels.thickness", "not of inches"),
        ("3/0 in", "panels.thickness", "not a proper fraction"),
        ("19' 13\"", "vessel.beam", "cannot read"),
        ("-5p", "gz_curves.heel", "unknown unit"),
        ("2024-03-08", "panels.thickness", "into a date"),
        ("maybe", "vessel.ice", "yes or no"),
        ("botom", "panels.zone", "Did you mean 'bottom'?"),
        *((text, "loads.mass", "is not a number") for text in ["nan", "inf", "1_000", "1,2,3"]),
        *((text, "loads.mass", "is not a number") for text in ["1.2.3", "12 34", "10²", "5-"]),
        *((text, "loads.mass", "is not a number") for text in ["(5)", "3-4", "<5", "1,25,000"]),
    ],
)
def test_refusals(text, name, message):
    with pytest.raises(HullrulesError) as caught:
        parse_cell(text, word(name))
    assert message in str(caught.value)
    assert caught.value.problems[0].place is None


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("BOTTOM", "panels.zone", "bottom"),
        (" Fully Enclosed ", "vessel.decking", "fully_enclosed"),
        ("Aluminum", "materials.kind", "aluminium"),
        ("none", "vessel.engine_installation", "none"),
        ("b 100", "vessel.option", "B-100"),
        ("1.50", "vessel.option", "1.5"),
        ("2.0", "vessel.option", "2"),
        ("007", "panels.material", "007"),
        *((text, "vessel.ice", True) for text in ("yes", "TRUE", "1")),
        *((text, "vessel.ice", False) for text in ("NO", "false", "0")),
    ],
)
def test_words(text, name, value):
    found = parse_cell(text, word(name))
    assert (found, type(found)) == (value, type(value))


@pytest.mark.parametrize("text", ["", " ", "-", "—", "n/a", "N/A"])
@pytest.mark.parametrize("name", ["vessel.beam", "vessel.ice", "panels.zone", "panels.material"])
def test_nothing(text, name):
    assert parse_cell(text, word(name)) is None


def test_a_cells_own_unit_outranks_its_headers():
    assert parse_cell("2", word("panels.thickness"), "in") == 50.8
    assert parse_cell("2 mm", word("panels.thickness"), "in") == 2


def test_units_agree_with_pint():
    registry = pint.UnitRegistry()
    pairs = """yd:yard:m fathom:fathom:m nmi:nautical_mile:m USgal:gallon:L oz:ounce:kg
        UKgal:imperial_gallon:L LT:long_ton:kg ST:short_ton:kg kn:knot:m/s mph:mph:m/s ksi:ksi:Pa
        tf:force_metric_ton:N hp:hp:W PS:metric_horsepower:W cSt:cSt:m^2/s rad:radian:deg
        kNm:kN*m:N*m lb/ft3:lb/ft^3:kg/m^3 g/(kW·h):g/kWh:kg/W/s"""
    for ours, theirs, target in (pair.split(":") for pair in pairs.split()):
        expected = registry.Quantity(1, theirs).to(target).magnitude
        assert conversion(ours, target) == pytest.approx(expected, rel=1e-5), ours


@pytest.mark.parametrize("unit", ["m^99", "m*" * 10 + "m", "/", "m//s", "m^", "12", "m-"])
def test_malformed_units(unit):
    with pytest.raises(UnitError):
        conversion(unit, "m")
