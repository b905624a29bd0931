import csv

import pytest

from hullrules.tools.fleet import file_fleet, table_fleet
from support.bench import run

PLATING = """
cautions: [Invented.]
requires_rows: [panels]
sections:
  - for: vessel
    source: CODE
    grade: primary
    inputs:
      L: {from: length_hull, unit: m}
      V: {from: speed, unit: kn, default: 10}
    scope:
      - {clause: 1, require: L <= 24}
    values:
      P: {clause: 2, unit: kPa, formula: L + V}
      size: {clause: 2, formula: '"large" if L > 12 else "small"'}
      fast: {clause: 2, formula: V > 20}
  - for: materials
    source: CODE
    grade: primary
    inputs:
      sigma: {from: yield_strength, unit: MPa}
    values:
      k: {clause: 3, formula: 100 / sigma}
  - for: panels
    source: CODE
    grade: primary
    inputs:
      zone: {from: zone, default: bottom}
      b: {from: short_side, unit: mm}
      c: {from: camber, unit: mm, default: 0}
      t: {from: thickness, unit: mm}
      material: {from: material}
    values:
      t_req:
        unit: mm
        cases:
          - {when: known(material), clause: 4.1, grade: unverified, formula: P * b * material.k / 2000}
          - {clause: 4.2, formula: (P * b - c) / 2000}
    checks:
      thickness: {clause: 4, when: zone != "tank", require: t >= t_req}
"""


class Yard:
    """A folder of tables, checked against a small rulebook: 10 m at 10 kn needs b / 100."""

    def __init__(self, bench):
        self.bench, self.book = bench, bench.rulebook(PLATING, "plating")
        self.source, self.out = bench.folder / "fleet", bench.folder / "out" / "results.csv"

    def write(self, **tables):
        for name, text in tables.items():
            self.bench.write(f"fleet/{name}.csv", text)
        return self

    def batch(self, *options, out=None):
        return run(
            "batch", self.source, "--rulebook", self.book, "--out", out or self.out, *options
        )

    def one(self, command, vessel, *arguments):
        return run(command, self.source, "--rulebook", self.book, "--vessel", vessel, *arguments)

    def rows(self, *columns, file="results.csv"):
        with self.out.with_name(file).open(newline="", encoding="utf-8") as text:
            return [tuple(row[column] for column in columns) for row in csv.DictReader(text)]

    def verdicts(self):
        return self.rows("vessel", "verdict", file="results.verdicts.csv")

    def problems(self, *columns):
        return self.rows(*columns, file="results.problems.csv")

    def many(self, count):
        """Write so many vessels of three panels, of which some fail and some cannot be read."""
        panels = [
            f"v{n},{300 + 50 * (n % 7) + k},{5 if n % 11 else 'x'}"
            for n in range(count)
            for k in range(3)
        ]
        return self.write(
            vessels="\n".join(["id,length_hull", *(f"v{n},10" for n in range(count))]),
            panels="\n".join(["vessel,short_side,thickness", *panels]),
        )


@pytest.fixture
def yard(bench):
    return Yard(bench)


@pytest.fixture
def small_parts(monkeypatch):
    monkeypatch.setattr(table_fleet, "PART_ROWS", 40)
    monkeypatch.setattr(table_fleet, "BLOCK_ROWS", 15)
    monkeypatch.setattr(file_fleet, "PART_FILES", 2)
