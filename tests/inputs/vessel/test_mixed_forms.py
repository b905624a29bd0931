"""One table, written in random mixes of the accepted forms, reads the same by every route."""

import csv
import io
import json
import random

import pytest
from inputs.reading import values, write_ods, write_xlsx

from support.bench import run, run_json

ZONES = ["bottom", "side", "deck", "superstructure"]
UNITS = {
    "x": {"m": 1, "cm": 0.01, "ft": 0.3048},
    "short_side": {"mm": 1, "in": 25.4, "millimetres": 1},
    "design_pressure": {"kPa": 1, "kN/m²": 1, "kN/m2": 1, "Pa": 0.001},
}
TITLES = ["Plating of hull 12", "Shell; bottom and sides", "Drawing: 100-02, revision B"]
NOTES = ["Note: measured on board, in March", "All figures come from the drawings.", "* as built"]
ROUTES = [",", ";", "\t", "aligned", "xlsx", "ods", "sheet", "yaml", "json"]
SEEDS_FOR_A_COMMAND = 6


class Sample:
    """A table's true values, and one way of writing them."""

    def __init__(self, seed, exact_names=False):
        self.exact_names = exact_names
        self.random = chance = random.Random(seed)
        count = chance.randint(2, 6)
        self.mark = chance.choice(".,")
        self.group = chance.choice(["", " ", "\xa0", "," if self.mark == "." else "."])
        self.units = {name: chance.choice(list(units)) for name, units in UNITS.items()}
        ids = chance.sample(["A1", "007", "1.10", "1.1", "Aft 2", "Pañol", "B-3", "L2"], count)
        self.written = {
            "id": ids,
            "zone": [self.or_nothing(chance.choice(ZONES)) for _ in ids],
            "exposed": [self.or_nothing(chance.random() < 0.5) for _ in ids],
        }
        for name in UNITS:
            low = -9 if name == "x" else 1
            figures = [round(chance.uniform(low, 3000), chance.randint(0, 3)) for _ in ids]
            self.written[name] = [self.or_nothing(figure) for figure in figures]
        self.written["x"][0] = 0.25  # so that the table shows its decimal separator
        self.names = chance.sample(list(self.written), len(self.written))

    def or_nothing(self, value):
        return None if self.random.random() < 0.2 else value

    def expected(self, name):
        if name not in UNITS:
            return self.written[name]
        size = UNITS[name][self.units[name]]
        return [None if x is None else pytest.approx(x * size) for x in self.written[name]]

    def recased(self, text):
        return self.random.choice([str.lower, str.upper, str.title])(text)

    def cell(self, name, value, stored):
        if value is None:
            return self.random.choice(["", "", "-", "n/a"])
        if name == "exposed":
            return self.recased(self.random.choice(["no yes", "false true", "0 1"]).split()[value])
        if name not in UNITS:
            return value if name in ("id", "vessel") else self.recased(value)
        if stored:
            return value
        text = f"{value:,}".removesuffix(".0").translate({44: self.group, 46: self.mark})
        return text.replace("-", self.random.choice("-−"))

    def rows(self, stored=False, unit_row=False):
        header = [self.recased(name.replace("_", self.random.choice("_ "))) for name in self.names]
        header = self.names if self.exact_names else header
        units = [self.units.get(name, "") for name in self.names]
        form = self.random.choice(["{} [{}]", "{} ({})", "{}({})", "{} {}"])
        top = [[form.format(h, unit) if unit else h for h, unit in zip(header, units, strict=True)]]
        body = [
            [self.cell(name, self.written[name][row], stored) for name in self.names]
            for row in range(len(self.written["id"]))
        ]
        return ([header, units] if unit_row else top) + body

    def dressed(self, stored=False):
        """Return the rows with empty rows and columns, and the titles and notes to go round."""
        chance = self.random
        rows = self.rows(stored, unit_row=chance.random() < 0.3)
        for _ in range(chance.randint(0, 2)):
            column = chance.randint(0, len(rows[0]))
            rows = [[*row[:column], "", *row[column:]] for row in rows]
        for _ in range(chance.randint(0, 2)):
            rows.insert(chance.randint(0, len(rows)), [""] * len(rows[0]))
        return (
            chance.sample(TITLES, chance.randint(0, 2)),
            rows,
            chance.sample(NOTES, chance.randint(0, 2)),
        )

    def text(self, delimiter):
        chance = self.random
        titles, rows, notes = self.dressed()
        if delimiter == "aligned":
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            pad = chance.choice([str.ljust, str.rjust])
            lines = ["  ".join(map(pad, row, widths)) for row in rows]
        else:
            output = io.StringIO()
            quoting = chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
            csv.writer(output, delimiter=delimiter, quoting=quoting).writerows(rows)
            lines = output.getvalue().splitlines()
            titles = [f"sep={delimiter}"] * (chance.random() < 0.2) + titles
        text = chance.choice(["\n", "\r\n", "\r"]).join([*titles, *lines, "", *notes])
        encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
        return (text.replace("−", "-") if encoding == "cp1252" else text).encode(encoding)


def read_by(route, sample, desk):
    if route in ("yaml", "json"):
        header, *rows = sample.rows(stored=True)
        panels = [dict(zip(header, row, strict=True)) for row in rows]
        if route == "json":
            return desk.read(json.dumps({"panels": panels}), "vessel.json")
        entries = ["\n    ".join(f"{key}: {cell!r}" for key, cell in p.items()) for p in panels]
        return desk.read("panels:\n" + "".join(f"  - {entry}\n" for entry in entries))
    if route in ("xlsx", "ods", "sheet"):
        titles, rows, notes = sample.dressed(stored=True)
        sheets = {sample.recased("panels"): [*zip(titles), *rows, [], *zip(notes)]}
        name = "book.ods" if route == "ods" else "book.xlsx"
        (write_ods if route == "ods" else write_xlsx)(desk.folder / name, sheets)
        return desk.read(f"panels: {name}") if route == "sheet" else desk.open(name)
    # Among commas, a point that groups thousands has to be stated.
    options = "decimal: comma" if route == "," and sample.group == "." else ""
    return desk.table(sample.text(route), options=options)


@pytest.mark.parametrize("route", ROUTES)
def test_every_mix_reads_the_same(desk, route):
    for seed in range(40 if route in ("xlsx", "sheet") else 200):
        sample = Sample(seed)
        vessel = read_by(route, sample, desk)
        for name in sample.names:
            assert values(vessel, f"panels.{name}") == sample.expected(name), (seed, name)


# Each figure comes back as a value of its own name, and as the actual figure of a check.
ECHO = """
vocabulary: {panels: {exposed: {type: flag}}}
sections:
  - for: panels
    grade: convention
    inputs: {a: {from: x}, b: {from: short_side}, c: {from: design_pressure}}
    values:
      x: {formula: a, unit: m}
      short_side: {formula: b, unit: mm}
      design_pressure: {formula: c, unit: kPa}
    checks:
      x_given: {require: a > -100}
      short_side_given: {require: b > 0}
      design_pressure_given: {require: c > 0}
"""


def write_for_a_command(route, sample, path):
    """Write the table, and return it with the decimal separator that has to be stated, if any."""
    if route in ("xlsx", "ods"):
        titles, rows, notes = sample.dressed(stored=True)
        write = write_ods if route == "ods" else write_xlsx
        sheets = {"panels": [*zip(titles), *rows, [], *zip(notes)]}
        return write(path.with_suffix(f".{route}"), sheets), ""
    path.write_bytes(sample.text(route))
    return path, "comma" if route == "," and sample.group == "." else ""


@pytest.mark.parametrize("route", ROUTES[:6])
def test_every_mix_reads_the_same_in_a_fleet(bench, route):
    book, out = bench.rulebook(ECHO), bench.folder / "out.jsonl"
    for seed in range(SEEDS_FOR_A_COMMAND):
        sample = Sample(seed)
        sample.written["vessel"] = ["v"] * len(sample.written["id"])
        sample.names.append("vessel")
        folder = bench.write(f"{seed}/vessels.csv", "id\nv\n").parent
        _, mark = write_for_a_command(route, sample, folder / "panels.csv")
        options = ["--decimal", mark] if mark else []
        done = run("batch", folder, "--rulebook", book, "--out", out, *options)
        assert done.exit_code in (0, 3), (seed, done.stderr)
        rows = [json.loads(line) for line in out.read_text(encoding="utf-8").splitlines()]
        for name in UNITS:
            found = [(row["subject"], row["actual"]) for row in rows if name in row["check"]]
            subjects = (f"panels/{row}" for row in sample.written["id"])
            assert found == list(zip(subjects, sample.expected(name), strict=True)), (seed, name)


@pytest.mark.parametrize("route", ROUTES[:6])
def test_every_mix_reads_the_same_as_claims(bench, desk, route):
    book = bench.rulebook(ECHO)
    for seed in range(SEEDS_FOR_A_COMMAND):
        sample = Sample(seed, exact_names=True)  # a rule's symbols differ by their case
        sample.names = ["id", *UNITS]
        read_by("json", sample, desk)
        claims, mark = write_for_a_command(route, sample, bench.folder / "claims.csv")
        options = ["--rulebook", book, *(["--claimed-decimal", mark] if mark else [])]
        audit = run_json("audit", bench.folder / "vessel.json", claims, *options)
        count = sum(figure is not None for name in UNITS for figure in sample.written[name])
        statuses = [figure["status"] for figure in audit.get("figures", ())]
        assert statuses == ["agrees"] * count, (seed, str(audit))
