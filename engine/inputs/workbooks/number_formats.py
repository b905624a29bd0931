"""What an .xlsx number format says about a cell: a date, a percentage, or a number of digits."""

import re
from dataclasses import dataclass
from datetime import date, timedelta

from ...basics.figures import plain_number
from .sheets import number_cell

BUILT_IN = {
    **dict.fromkeys([1, 3, 37, 38], "0"),
    **dict.fromkeys([2, 4, 39, 40], "0.00"),
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    **dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], "yyyy-mm-dd"),
}
_LITERAL = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general', re.IGNORECASE)
_DIGITS = re.compile(r"[#,]*(0*)(?:\.(0*)(#*))?(E[+-]0+)?%?", re.IGNORECASE)
# A comma after the last digit divides by 1,000. The suffix is then not the stored unit.
_SUFFIX = re.compile(r'(?:[#0?., /]*[#0?]|general)((?:"[^"]*"|\\.|[ °])+)', re.IGNORECASE)
_QUOTING = re.compile(r'"([^"]*)"|\\(.)')
_DAY_ZERO = date(1899, 12, 30)


@dataclass(frozen=True, slots=True)
class NumberFormat:
    is_date: bool = False
    percent: bool = False
    spec: str = ""  # as Python's `format` takes it; empty if the digits are not fixed
    suffix: str = ""  # the text after the digits

    @classmethod
    def read(cls, code: str) -> "NumberFormat":
        bare = _LITERAL.sub("", code[:255]).partition(";")[0].strip()
        digits = _DIGITS.fullmatch(bare)
        spec = ""
        if digits and (digits[1] or digits[2]) and not digits[3]:
            decimals = len(digits[2] or "")
            width = len(digits[1]) + (decimals + 1 if decimals else 0)
            spec = f".{decimals}e" if digits[4] else f"0{width}.{decimals}f"
        found = _SUFFIX.fullmatch(re.sub(r"\[[^\]]*\]|_.", "", code[:255]).partition(";")[0])
        suffix = _QUOTING.sub(r"\1\2", found[1]).strip() if found else ""
        return cls(bool(re.search("[dmyhs]", bare, re.IGNORECASE)), "%" in bare, spec, suffix)

    def cell(self, stored: str) -> str:
        if self == _GENERAL or (number := plain_number(stored.strip())) is None:
            return number_cell(stored)
        if self.is_date:
            return str(_DAY_ZERO + timedelta(days=int(min(max(number, 0), 2_900_000))))
        if self.percent:
            return number_cell(stored, self.spec and f"{number * 100:{self.spec}}%", percent=True)
        return number_cell(stored, self.spec and f"{number:{self.spec}}", suffix=self.suffix)


_GENERAL = NumberFormat()
