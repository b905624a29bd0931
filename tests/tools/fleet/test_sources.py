"""Every form of a table gives the same results, and the quick way reads cells as the slow one."""

import random

import numpy as np
import pandas as pd
import polars as pl
import pytest
import xlsxwriter

import hullrules
from hullrules.basics.errors import HullrulesError
from hullrules.basics.vocabulary_files import shared_vocabulary
from hullrules.inputs.fleet import sources
from hullrules.inputs.fleet.cells import SeriesCells
from hullrules.inputs.fleet.series import Ids
from hullrules.inputs.tables.cells import parse_cell
from hullrules.inputs.text.numerals import (
    DECIMAL_COMMA,
    DECIMAL_POINT,
    USUAL_SEPARATORS,
    Separators,
)

VESSELS = {
    "id": ["1.10", "007", "1.1"],
    "length_hull": [10.0, 12.5, 10.0],
    "speed": [None, 20.0, 10.0],
}
PANELS = {
    "vessel": ["007", "1.10", "1.1", "007"],
    "id": ["1.10", "01", "1", "1.1"],
    "zone": ["side", None, "tank", "deck"],
    "short_side [m]": [0.4, 0.5, 0.3, None],
    "thickness": [6.1, 5.0, 5.0, 5.0],
}
EXPECTED = [
    ("1.10", "panels/01", "pass", 5.0),
    ("007", "panels/1.10", "fail", 6.5),
    ("007", "panels/1.1", "incomplete", None),
    ("1.1", "vessel", "incomplete", None),
    ("1.1", "panels/1", "not_applicable", None),
]
FIGURES = [
    *("5", "5.", ".5", "+5", "-0", "-0.0", "05", "1e1", "1E+1", "1.250", "12.5", "0.125", "1e-400"),
    *("", " ", " 5", "5 ", "-", "n/a", "NA", "nan", "inf", "-inf", "1e400", "1e16", "-5", "0"),
    *("1,250", "1,5", "1.250.000", "1 250", "5 in", "3/8 in", "−5", "５", "x", "1_0", "0x1", "=1"),
    *("2.0000000000001", "90.00000000001", "91", "true", "1.2.2020", "0." + "1" * 120),
]


def brief(fleet):
    assert fleet.problems.is_empty()
    return fleet.checks.select("vessel", "subject", "verdict", pl.col("required").round(9)).rows()


def as_arrays(table):
    numeric = {key: any(isinstance(cell, float) for cell in cells) for key, cells in table.items()}
    return {key: np.array(cells, float if numeric[key] else object) for key, cells in table.items()}


def as_categories(table):
    frame = pd.DataFrame(table)
    return frame.astype({key: "category" for key in frame if frame[key].dtype.kind != "f"})


FRAMES = {
    "lists": dict,
    "arrays": as_arrays,
    "polars": pl.DataFrame,
    "lazy": pl.LazyFrame,
    "categorical": lambda table: pl.DataFrame(table).cast({pl.String: pl.Categorical}),
    "32 bits": lambda table: pl.DataFrame(table).cast({pl.Float64: pl.Float32}),
    "text": lambda table: pl.DataFrame(table).cast(pl.String),
    "pandas": pd.DataFrame,
    "pandas, nullable": lambda table: pd.DataFrame(table).convert_dtypes(),
    "pandas, categories": as_categories,
    "pandas, indexed": lambda table: pd.DataFrame(table).set_index("id"),
}


@pytest.mark.parametrize("kind", FRAMES)
def test_frames_of_every_kind(yard, kind):
    tables = {"vessels": FRAMES[kind](VESSELS), "panels": FRAMES[kind](PANELS)}
    assert brief(hullrules.check_fleet(tables, yard.book)) == EXPECTED


@pytest.mark.parametrize("owners", [[20, 3], [20.0, 3.0], ["20", " 3 "]])
def test_integer_ids_meet_ids_of_any_type(yard, owners):
    vessels = {"id": np.array([3, 20]), "length_hull": np.array([10, 10])}
    panels = {"vessel": np.array(owners), "short_side": [600, 400], "thickness": [5, 5]}
    fleet = hullrules.check_fleet({"vessels": vessels, "panels": panels}, yard.book)
    assert brief(fleet) == [("3", "panels/1", "pass", 4), ("20", "panels/1", "fail", 6)]


def write_table(table, path):
    frame = pl.DataFrame(table)
    if path.suffix == ".parquet":
        frame.write_parquet(path)
    elif path.suffix == ".xlsx":
        frame.write_excel(path)
    elif path.suffix == ".tsv":
        path.write_bytes(f"Our fleet\n\n{frame.write_csv(separator=chr(9))}".encode("utf-16"))
    else:
        frame.write_csv(path, quote_style="non_numeric", line_terminator="\r\n", include_bom=True)


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".parquet", ".xlsx"])
def test_files_of_every_kind(yard, suffix, small_parts):
    yard.source.mkdir()
    write_table(VESSELS, yard.source / f"Vessels{suffix}")
    write_table(PANELS, yard.source / f"panels{suffix}")
    assert brief(hullrules.check_fleet(yard.source, yard.book)) == EXPECTED


def test_one_workbook_and_its_cells_in_a_trace(yard):
    yard.source = yard.bench.folder / "fleet.xlsx"
    with xlsxwriter.Workbook(yard.source) as book:
        pl.DataFrame(VESSELS).write_excel(book, "Vessels")
        pl.DataFrame(PANELS).write_excel(book, "Panels")
    assert brief(hullrules.check_fleet(yard.source, yard.book)) == EXPECTED
    assert "fleet.xlsx:Panels!D3" in yard.one("explain", "1.10", "panels/01", "t_req").stdout


def test_semicolons_commas_aliases_and_units(yard):
    yard.write(
        vessels="ID;LH;Vmax\n;m;kn\n1.10;10;-\n007;12,5;20\n1.1;10;10",
        panels="""
            Vessel;Id;Zone;Short Side;Thickness
            007;1.10;SIDE;40 cm;6,1
            1.10;01;;500;5
            1.1;1;Tank;300;5
            007;1.1;deck;n/a;5
        """,
    )
    assert brief(hullrules.check_fleet(yard.source, yard.book)) == EXPECTED


@pytest.mark.parametrize(
    "separators", [USUAL_SEPARATORS, DECIMAL_POINT, DECIMAL_COMMA, Separators("ask", "ask")]
)
@pytest.mark.parametrize(
    ("name", "unit"), [("length_hull", "ft"), ("deadrise", None), ("crew", None), ("decking", None)]
)
def test_a_column_reads_each_cell_as_parse_cell_does(name, unit, separators):
    word = shared_vocabulary().find("vessel", name)
    cells = [*FIGURES, "Open", "fully enclosed"]
    column, faults = SeriesCells(pl.Series(cells), unit).typed(word, separators)
    for row, cell in enumerate(cells):
        try:
            expected = parse_cell(cell, word, unit, separators)
        except HullrulesError as error:
            assert column.bad[row] and faults[row].cause == error.problems[0].cause
            expected = None
        else:
            assert row not in faults
        value = column.values[row].item()
        value = (
            (None if value != value else value)
            if word.is_numeric
            else [*column.labels, None][value]
        )
        assert repr(value) == repr(expected), cell


def test_many_ids_are_tidied_as_few_are():
    odd = [" a", "a", "é", "e\u0301", "N/A", "-", None, "a\xa0b", "a b", "NA"]
    ids = Ids.of(pl.Series([*odd, *map(str, range(1000))]))
    assert list(ids) == [*Ids.of(pl.Series(odd)), *map(str, range(1000))]
    assert list(ids)[:10] == ["a", "a", "é", "é", "", "", "", "a b", "a b", "NA"]
    assert ids.labels.is_unique().all()


def random_csv(chance):
    def cell(usual, others):
        text = chance.choice(others) if chance.random() < oddness else usual
        return f'"{text}"' if chance.random() < quoting else text

    oddness, quoting = chance.choice([0, 0.003, 0.1]), chance.choice([0, 0, 0.3, 1])
    header = "vessel,id,zone,short_side,thickness"
    lines = [
        ",".join(
            [
                cell(chance.choice("ab"), ["", " a", "c", "A"]),
                cell(f"P{row}", ["", "P1", "-", "é", '="07"', "a\nb", 'a""b']),
                cell("side", ["", "DECK", "roof"]),
                cell("412.5", FIGURES),
                cell(chance.choice(["4.125", "5"]), FIGURES),
            ]
        )
        for row in range(chance.choice([1, 3, 10, 330]))
    ]
    strangers = [
        "",
        ",,,,",
        header,
        "# a note,,,,",
        "---,---,---,---,---",
        "a,Q,side,400",
        "-,-,-,-,-",
    ]
    strangers += [
        "a,Q,side,400,5,",
        "a,Q,side,400,5,5",
        ",,,mm,mm",
        "Total,,,1,1",
        "Note: as built,,,,",
    ]
    for _ in range(chance.choice([0, 0, 1, 2])):
        lines.insert(chance.choice([0, -2, len(lines)]), chance.choice(strangers))
    end = chance.choice(["\n", "\n", "\r\n", "\r"])
    return (
        chance.choice(["", "\ufeff"])
        + end.join([header, *lines])
        + chance.choice(["", end, end * 2])
    )


def test_the_quick_way_through_a_csv_file_changes_nothing(yard, monkeypatch):
    yard.write(vessels="id,length_hull\na,10\nb,11")
    book, quick_way, taken = hullrules.load_rulebook(yard.book), sources.plain_table, []

    def outcome(reader):
        monkeypatch.setattr(sources, "plain_table", reader)
        try:
            fleet = hullrules.check_fleet(yard.source, book)
        except HullrulesError as error:
            return str(error)
        return fleet.checks.rows(), fleet.problems.select("vessel", "severity", "line").rows()

    def watched(path, *others):
        table = quick_way(path, *others)
        taken.append(path.stem == "panels" and table is not None)
        return table

    for seed in range(100):
        (yard.source / "panels.csv").write_bytes(random_csv(random.Random(seed)).encode())
        assert outcome(watched) == outcome(lambda *_: None), seed
    assert sum(taken) > 20


def test_an_unknown_column_is_refused_until_it_is_ignored(yard):
    yard.write(
        vessels="id,owner,length_hull\na,Ann,10", panels="vessel,short_side,thickness\na,400,5"
    )
    refused = yard.batch()
    assert refused.exit_code == 2 and not yard.out.parent.exists()
    assert "vessels.csv:1: unknown column 'owner'" in refused.stderr
    assert yard.batch("--ignore-column", "Owner").exit_code == 0
    assert yard.one("check", "a", "--ignore-column", "owner").exit_code == 0


def test_a_doubtful_decimal_mark_is_a_bad_cell_until_it_is_stated(yard):
    yard.write(vessels="id;length_hull\na;10", panels="vessel;short_side;thickness\na;1.250;5")
    assert yard.batch().exit_code == 3 and "--decimal" in yard.problems("mend")[0][0]
    assert yard.batch("--decimal", "comma").exit_code == 1 and yard.rows("required") == [("12.5",)]


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"panels": PANELS}, "there is no table `vessels`"),
        ({"vessels": VESSELS, "panel": PANELS}, "Did you mean 'panels'?"),
        ({"vessels": {"id": ["a"], "lenght_hull": [1]}}, "Did you mean 'length_hull'?"),
        ({"vessels": {"id": ["a"], "length_hull [kg]": [1]}}, "kg cannot be converted to m"),
        ({"vessels": {"id": ["a"], "LH": [1], "length_hull": [1]}}, "both give length_hull"),
        ({"vessels": {"id": ["a"], "speed": [1, 2]}}, "the columns differ in length"),
        ({"vessels": {"id": "a"}}, "'id' is not a column"),
        ({"vessels": {"id": []}}, "has no rows"),
        ({"vessels": [1]}, "a list is not a table"),
        ({"vessels": pl.DataFrame({"id": [["a"]]})}, "the column 'id' holds List"),
        ({"vessels": {"speed": [1]}, "panels": PANELS}, "`vessels` has no column `id`"),
        ({"vessels": VESSELS, "panels": {"x": [1]}}, "panels has no column `vessel`"),
    ],
)
def test_what_bears_on_every_vessel_is_refused(yard, tables, message):
    with pytest.raises(HullrulesError) as caught:
        hullrules.check_fleet(tables, yard.book)
    assert message in str(caught.value)


def test_files_that_are_named_after_no_table(yard):
    yard.many(2).write(costs="year,euros\n2020,5")
    assert (
        yard.batch().exit_code == 3
        and "'costs' is not the name of a table" in yard.problems("cause")[0][0]
    )
    refused = yard.write(frames="vessel,spacing,span\nv1,400,900").batch()
    assert refused.exit_code == 2 and "If it holds stiffeners" in refused.stderr


def test_a_damaged_parquet_file_is_named(yard):
    yard.write(vessels="id\na")
    (yard.source / "panels.parquet").write_bytes(b"PAR1 and no more")
    refused = yard.batch()
    assert refused.exit_code == 2 and "panels.parquet: cannot read the table" in refused.stderr


def test_a_wide_table_reads_as_its_long_form(bench):
    levers = {0: 0, 10: 0.2, 20: 0.4, 30: 0.5, 40: 0.45, 50: 0.3}
    wide = ["vessel,condition," + ",".join(f"{heel} deg" for heel in levers)]
    wide += [
        f"{v},full," + ",".join(str(gz * k) for gz in levers.values())
        for v, k in (("a", 1), ("b", 0.1))
    ]
    long = [
        f"{v},full,{heel},{gz * k}"
        for v, k in (("a", 1), ("b", 0.1))
        for heel, gz in levers.items()
    ]
    bench.write("fleet/vessels.csv", "id,ship_type,length_rule\na,cargo,80\nb,cargo,80")
    bench.write("fleet/conditions.csv", "vessel,id,gm,flooding_angle\na,full,1,45\nb,full,1,45")
    found = []
    for lines in (wide, ["vessel,condition,heel,gz", *long]):
        bench.write("fleet/gz_curves.csv", "\n".join(lines))
        found.append(hullrules.check_fleet(bench.folder / "fleet", "imo-is-2008").checks)
    assert found[0].equals(found[1]) and {"pass", "fail"} <= set(found[0]["verdict"])
