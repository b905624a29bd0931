"""A vessel gives the same results alone, shuffled into a fleet, and as a file in a folder."""

import random
from collections import defaultdict
from pathlib import Path

import polars as pl
import pytest

import hullrules
from hullrules.results.job import load_job
from support.bench import same
from support.cases import CASES, ROOT, agrees, expected_figures, read_rows

CASES_OF = defaultdict(list)
for case, rulebook in expected_figures():
    CASES_OF[rulebook].append(case)
COLUMNS = ("subject", "check", "verdict", "actual", "required", "unit", "utilisation", "clause")


def records(case, dataset, vocabulary):
    """Yield a vessel's rows as a fleet's tables hold them."""
    for name, table in dataset.tables.items():
        for row in range(len(table)):
            record = {"id": case} if name == "vessel" else {"vessel": case}
            if table.ids is not None:
                record["id"] = table.ids[row]
            for key, column in table.columns.items():
                word, value = vocabulary.find(name, key), column.values[row].item()
                if word.is_numeric:
                    record[key] = value
                elif value >= 0 and word.refers_to:
                    record[key] = dataset.table(word.refers_to).row_id(value)
                elif value >= 0:
                    record[key] = bool(value) if word.type == "flag" else column.labels[value]
            yield "vessels" if name == "vessel" else name, record


def shuffled(by_case, chance):
    """Deal the vessels' rows together. Each keeps its own order, which names rows without an id."""
    turns = [case for case, rows in by_case.items() for _ in rows]
    chance.shuffle(turns)
    rows = [by_case[case].pop(0) for case in turns]
    return {key: [row.get(key) for row in rows] for key in {k: 0 for row in rows for k in row}}


def assert_checks_alike(fleet, vessel, alone):
    mine = (pl.col("vessel") == vessel) & (pl.col("rulebook") == alone.rulebook)
    vessel_results = fleet.verdicts.filter(mine).select("verdict", "failed", "unchecked").rows()
    failed = sum(check.verdict == "fail" for check in alone.checks)
    assert vessel_results == [(alone.verdict, failed, ";".join(sorted(alone.unchecked)))]
    rows = fleet.checks.filter(mine, pl.col("check") != "").select(*COLUMNS, "missing").rows()
    for row, check in zip(rows, alone.checks, strict=True):
        expected = [getattr(check, "name" if name == "check" else name) for name in COLUMNS]
        assert all(map(same, row, [*expected, ";".join(check.missing)])), (vessel, row, check)


@pytest.mark.parametrize("rulebook", CASES_OF)
def test_reference_cases_shuffled_into_a_fleet(rulebook):
    book, chance = hullrules.load_rulebook(rulebook), random.Random(rulebook)
    tables, alone = defaultdict(lambda: defaultdict(list)), {}
    for case in CASES_OF[rulebook]:
        path = CASES / case / "vessel.yaml"
        (alone[case],) = hullrules.check(path, book).results
        for name, record in records(
            case, load_job(path, [book]).readings[0][1], book.model.vocabulary
        ):
            tables[name][case].append(record)
    names = sorted({v.name for r in alone.values() for v in r.values if isinstance(v.value, float)})
    fleet = hullrules.check_fleet(
        {n: shuffled(t, chance) for n, t in tables.items()}, book, values=names
    )
    assert "error" not in fleet.problems["severity"]
    rows = {(row["vessel"], row["subject"]): row for row in fleet.checks.to_dicts()}
    for case, result in alone.items():
        assert_checks_alike(fleet, case, result)
        for value in result.values:
            if value.name in names and (row := rows.get((case, value.subject))):
                assert same(row.get(f"value:{value.name}", row[value.name]), value.value), value


def test_the_folder_of_reference_cases_is_a_fleet():
    fleet = hullrules.check_fleet(CASES)
    paths = sorted(CASES.glob("*/vessel.yaml"))
    assert fleet.verdicts["vessel"].unique(maintain_order=True).to_list() == [
        p.parent.name for p in paths
    ]
    for path in paths:
        for result in hullrules.check(path).results:
            assert_checks_alike(fleet, path.parent.name, result)


def test_the_spanish_register_gives_its_expected_figures():
    expected = read_rows(Path(__file__).with_name("spanish-trawlers.expected.csv"))
    names = {row["name"] for row in expected if not row["name"].startswith("check:")}
    fleet = hullrules.check_fleet(
        ROOT / "examples" / "spanish-trawlers", "eu-fishing-tonnage", values=sorted(names)
    )
    found = {}
    for row in fleet.checks.to_dicts():
        found[row["vessel"], f"check:{row['check']}"] = row["verdict"]
        found |= {(row["vessel"], name): row[name] for name in names}
    assert [row for row in expected if not agrees(found[row["vessel"], row["name"]], row)] == []
    counts = dict(fleet.verdicts["verdict"].value_counts().rows())
    assert counts == {"pass": 4, "fail": 4, "incomplete": 11, "out_of_scope": 39}
