"""The reference cases in tests/cases."""

import csv
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).parent.parent.parent
CASES = ROOT / "tests" / "cases"


def read_rows(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def expected_figures():
    """Return the rows of every expected.csv, by case and rulebook."""
    found = defaultdict(list)
    for path in sorted(CASES.glob("*/expected.csv")):
        for row in read_rows(path):
            found[path.parent.name, row["rulebook"]].append(row)
    return dict(found)


def agrees(got, row):
    if not row["tolerance"]:
        return got == row["expected"]
    expected = float(row["expected"])
    slack = float(row["tolerance"]) + 1e-9 * abs(expected) + 1e-12
    return isinstance(got, float) and abs(got - expected) <= slack


def figures_of(result):
    """Index a rulebook's result by subject and by the names that expected.csv uses."""
    found = {(value.subject, value.name): value.value for value in result.values}
    return found | {(c.subject, f"check:{c.name}"): c.verdict for c in result.checks}
