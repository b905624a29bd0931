"""Measure what ten times the rows, or the rules, cost: `python benchmarks/input_scaling.py`.

Each figure is taken in a fresh process, after a small run of the same kind has paid for the
imports. Time is processor time; memory is the peak that tracemalloc sees, in a run of its own.
"""

import multiprocessing
import os
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path

import xlsxwriter

import hullrules
from hullrules.basics.vocabulary_files import shared_vocabulary
from hullrules.inputs.vessel.vessel_file import open_vessel, read_vessel

HEADER = ["id", "zone", "x", "short_side", "long_side"]
Row = list[str | float]


def panels(count: int) -> list[Row]:
    return [[f"P{n}", "bottom", n % 50 / 4, 300 + n / 64, 9000 + n / 32] for n in range(count)]


def text_table(separator: str, width: int, folder: Path, count: int) -> Path:
    lines = (separator.join(f"{c:>{width}}" for c in row) for row in [HEADER, *panels(count)])
    (folder / "panels.txt").write_text("\n".join(lines), encoding="utf-8")
    return written(folder / "vessel.yaml", "panels: panels.txt")


def yaml_rows(folder: Path, count: int) -> Path:
    rows = (dict(zip(HEADER, row, strict=True)) for row in panels(count))
    return written(folder / "vessel.yaml", "panels:\n" + "".join(f"  - {row}\n" for row in rows))


def workbook(folder: Path, count: int) -> Path:
    with xlsxwriter.Workbook(folder / "vessel.xlsx") as book:
        sheet = book.add_worksheet("panels")
        for number, row in enumerate([HEADER, *panels(count)]):
            sheet.write_row(number, 0, row)
    return folder / "vessel.xlsx"


def rules(chained: bool, folder: Path, count: int) -> Path:
    values = "".join(
        f"      v{n}: {{formula: 'max(L, {f'v{n - 1}' if chained and n else 1}) * 0.99 + {n}'}}\n"
        for n in range(count)
    )
    checks = "".join(f"      c{n}: {{require: v{n} >= L}}\n" for n in range(count))
    written(
        folder / "rules.yaml",
        "format: 1\nid: many\ntitle: Many rules\nsections:\n  - for: vessel\n"
        "    grade: convention\n    inputs: {L: {from: beam}}\n"
        f"    values:\n{values}    checks:\n{checks}",
    )
    return written(folder / "vessel.yaml", "rulebooks: [rules.yaml]\nvessel: {beam: 3}")


def written(path: Path, text: str) -> Path:
    path.write_text(text, encoding="utf-8")
    return path


def read(path: Path) -> object:
    return read_vessel(open_vessel(path), shared_vocabulary())


def check(path: Path) -> object:
    return hullrules.check(path).to_dict()


CASES: dict[str, tuple[Callable[[Path, int], Path], Callable[[Path], object], int]] = {
    "rows of CSV": (partial(text_table, ",", 1), read, 10_000),
    "rows of aligned text": (partial(text_table, "  ", 12), read, 10_000),
    "rows of a workbook": (workbook, read, 5_000),
    "rows of YAML": (yaml_rows, read, 2_000),
    "rules, side by side": (partial(rules, False), check, 200),
    "rules, each using the last": (partial(rules, True), check, 200),
}


def measure(case: str, count: int, memory: bool) -> float:
    make, work, _ = CASES[case]
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HULLRULES_CACHE"] = str(Path(folder, "cache"))
        work(make(Path(folder), 5))
        path = make(Path(folder), count)
        if memory:
            tracemalloc.start()
        start = time.process_time()
        work(path)
        return tracemalloc.get_traced_memory()[1] / 1e6 if memory else time.process_time() - start


def main() -> None:
    print("| work | sizes | seconds | ratio | MB | ratio |\n" + "| --- " * 6 + "|")
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for case, (_, _, count) in CASES.items():
            cells = [case, f"{count:,} and {10 * count:,}"]
            for memory in (False, True):
                small, large = (pool.apply(measure, (case, n, memory)) for n in (count, 10 * count))
                cells += [f"{small:.2f} and {large:.2f}", f"{large / small:.1f}"]
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
