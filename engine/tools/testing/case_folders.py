"""Cases: folders with a vessel file and the figures expected of it."""

from collections import defaultdict
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...basics.errors import Place, raise_if_any, refusal
from ...basics.yaml_nodes import Text
from ...compiler.compiled import Rulebook
from ...inputs.dataset import Dataset
from ...inputs.diagnostics import Diagnostics
from ...inputs.tables.table_detection import detect_table
from ...inputs.tables.table_files import choose_grid, read_grids
from ...results.job import load_job
from .expectations import Expectation, Trial

EXPECTED_FILE = "expected.csv"
VESSEL_FILE = "vessel.yaml"
_NEEDED = ("rulebook", "subject", "name", "expected")
_COLUMNS = (*_NEEDED, "tolerance", "basis")


class Case(NamedTuple):
    folder: Path
    trials: Mapping[Text, Trial]  # by the id of the rulebook


def case_folders(folder: Path) -> list[Path]:
    """Return the cases in a folder, and up to two levels below it."""
    patterns = (f"{'[!.]*/' * depth}{EXPECTED_FILE}" for depth in range(3))
    return [path.parent for pattern in patterns for path in sorted(folder.glob(pattern))]


def read_case(folder: Path) -> Case:
    diagnostics, path = Diagnostics(), folder / EXPECTED_FILE
    grid = choose_grid(read_grids(path, diagnostics))
    detected = detect_table(grid, diagnostics, _COLUMNS.__contains__)
    raise_if_any(diagnostics.problems)
    headers = list(detected.headers)
    if missing := [name for name in _NEEDED if name not in headers]:
        cause = f"the column {missing[0]} is missing"
        raise refusal(Place(str(path), 1), cause, f"Use this header: {','.join(_COLUMNS)}")
    columns = [
        detected.cells(headers.index(name)) if name in headers else [""] * len(detected.rows)
        for name in _COLUMNS
    ]
    rows: dict[Text, list[Expectation]] = defaultdict(list)
    for row, cells in enumerate(zip(*columns, strict=True)):
        rulebook, subject, name, expected, tolerance, basis = map(str, cells)
        place = Place(str(path), detected.place(row, 0).line)
        if not (rulebook and name and expected):
            fix = "Fill it in. Write `missing` where no figure is expected."
            raise refusal(
                place, "the rulebook, name or expected figure of this row is missing", fix
            )
        expectation = Expectation(subject, name, expected, tolerance, basis, place)
        rows[Text.at(rulebook, place)].append(expectation)
    if not rows:
        raise refusal(Place(str(path)), "the case expects nothing", "Add a row for each figure.")
    read, name = partial(_read_vessel, folder / VESSEL_FILE), folder.resolve().name
    return Case(folder, {key: Trial("case", name, tuple(row), read) for key, row in rows.items()})


def _read_vessel(path: Path, rulebook: Rulebook) -> Dataset:
    return load_job(path, [rulebook]).readings[0][1]
