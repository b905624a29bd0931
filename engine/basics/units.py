"""Units, from a short table of marine spellings."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from .errors import suggest
from .text import quoted

Dimension = tuple[int, ...]  # powers of length, mass, time, angle and current


class UnitError(ValueError):
    """A unit that cannot be read or converted. The caller knows the place."""

    def __init__(self, cause: str, mend: str) -> None:
        super().__init__(cause, mend)
        self.cause, self.mend = cause, mend


@dataclass(frozen=True, slots=True)
class Unit:
    size: Fraction  # exact, so that 0.375 in is 9.525 mm
    dimension: Dimension

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        dimension = (a + b * power for a, b in zip(self.dimension, other.dimension, strict=True))
        return Unit(self.size * other.size**power, tuple(dimension))


_ONE = Unit(Fraction(1), (0, 0, 0, 0, 0))
_UNITS = {
    name: Unit(Fraction(1), tuple(int(axis == index) for axis in range(5)))
    for index, name in enumerate(["m", "kg", "s", "deg", "A"])
}
_DERIVED = [
    ("mm", "0.001", "m"),
    ("cm", "0.01", "m"),
    ("km", "1000", "m"),
    ("in", "0.0254", "m"),
    ("ft", "0.3048", "m"),
    ("nm nmi NM", "1852", "m"),
    ("L l", "0.001", "m^3"),
    ("g", "0.001", "kg"),
    ("t mt tonne tonnes", "1000", "kg"),
    ("lb", "0.45359237", "kg"),
    ("LT", "2240", "lb"),
    ("ST", "2000", "lb"),
    ("min", "60", "s"),
    ("h", "3600", "s"),
    ("day", "24", "h"),
    ("year", "8760", "h"),
    ("kn kt", "1", "nm/h"),
    ("rpm", "1", "1/min"),
    ("rad", repr(180 / math.pi), "deg"),
    ("N", "1", "kg*m/s^2"),
    ("kN", "1000", "N"),
    ("Pa", "1", "N/m^2"),
    ("kPa", "1000", "Pa"),
    ("MPa", "1000", "kPa"),
    ("GPa", "1000", "MPa"),
    ("bar", "100", "kPa"),
    ("lbf", "9.80665", "lb*m/s^2"),
    ("psi", "1", "lbf/in^2"),
    ("W", "1", "N*m/s"),
    ("kW", "1000", "W"),
    ("kWh", "1", "kW*h"),
    ("%", "0.01", "1"),
]
_AMBIGUOUS = {
    "ton": "Write t (tonnes), LT (long tons) or ST (short tons).",
    "tons": "Write t (tonnes), LT (long tons) or ST (short tons).",
}
_FACTOR = re.compile(r"([^\^]+)(?:\^(-?[1-9]))?")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Return the unit that text such as `t*m/cm` spells."""
    unit = _ONE
    parts = re.split(r"([*/])", "*" + text.replace(" ", "")) if text.strip() else [""]
    for sign, factor in zip(parts[1::2], parts[2::2], strict=True):
        found = _FACTOR.fullmatch(factor)
        name = found[1] if found else factor
        if name in _AMBIGUOUS:
            raise UnitError(f"the unit {quoted(name)} is ambiguous", _AMBIGUOUS[name])
        if found is None or (name not in _UNITS and name != "1"):
            raise UnitError(f"unknown unit {quoted(text)}", suggest(name, _UNITS))
        unit = unit.times(_UNITS.get(name, _ONE), int(found[2] or 1) * (1 if sign == "*" else -1))
    return unit


for _names, _size, _base in _DERIVED:
    _unit = parse_unit(_base).times(Unit(Fraction(_size), _ONE.dimension))
    _UNITS |= dict.fromkeys(_names.split(), _unit)


def conversion(source: str, target: str) -> float:
    """Return what a figure in `source` is multiplied by to be in `target`."""
    if source == target:
        return 1.0
    given, wanted = parse_unit(source), parse_unit(target)
    if given.dimension != wanted.dimension:
        raise UnitError(
            f"{source or 'a pure number'} cannot be converted to {target or 'a pure number'}",
            f"Use {target} or another unit of that kind." if target else "Leave the unit out.",
        )
    return float(given.size / wanted.size)
