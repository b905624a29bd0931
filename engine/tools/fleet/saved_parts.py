"""The finished parts of a run, kept in a hidden folder beside its output until all are done."""

import json
import os
import re
import shutil
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import polars as pl

from .formats import CSV, JSON_LINES, PARQUET, append_text, write_workbook
from .work import Done, problem_frame


def stamps(files: Iterable[Path]) -> dict[str, list[int]]:
    """Return what changes when any of these files does."""
    found: dict[str, list[int]] = {str(file.absolute()): [] for file in files}
    for name in found:
        with suppress(OSError, ValueError):
            status = Path(name).stat()
            found[name] = [status.st_size, status.st_mtime_ns]
    return found


class Parts:
    """Text results grow in one file, and each part notes where it ends. Others have a file each."""

    def __init__(self, out: Path, kind: str, plan: str, resume: bool) -> None:
        """`plan` is a digest of all that the results depend on."""
        self._kind, self._plan = kind, plan
        self._records: list[dict[str, Any]] = []
        out.parent.mkdir(parents=True, exist_ok=True)
        pattern = re.compile(rf"\.{re.escape(out.name)}\.[0-9a-f]{{12}}\.parts")
        earlier = [path for path in out.parent.iterdir() if pattern.fullmatch(path.name)]
        # Each run has a folder of its own, so that two at once cannot mix their rows.
        self.folder = out.with_name(f".{out.name}.{os.urandom(6).hex()}.parts")
        self._text = self.folder / "checks"
        if resume and earlier:
            earlier.pop().rename(self.folder)
            self._recover()
        for folder in earlier:
            shutil.rmtree(folder, ignore_errors=True)
        self.folder.mkdir(exist_ok=True)
        with self._text.open("ab") as file:
            file.truncate(self._records[-1]["end"] if self._records else 0)

    def __len__(self) -> int:
        return len(self._records)

    def _file(self, number: int, name: str) -> Path:
        return self.folder / f"{number}.{name}"

    def _recover(self) -> None:
        with suppress(OSError, ValueError, KeyError, TypeError):
            while True:
                record = json.loads(self._file(len(self), "json").read_text(encoding="utf-8"))
                sizes = {
                    name: self._file(len(self), name).stat().st_size for name in record["sizes"]
                }
                if (
                    record["plan"] != self._plan
                    or record["inputs"] != stamps(map(Path, record["inputs"]))
                    or record["sizes"] != sizes
                    or record["end"] > self._text.stat().st_size
                ):
                    break
                self._records.append(record)
        for stale in self.folder.glob("*.json"):
            if stale.stem not in map(str, range(len(self))):
                stale.unlink()

    def add(self, done: Done) -> None:
        frames = {"verdicts": done.verdicts, "problems": problem_frame(done.notices)}
        if self._kind in (CSV, JSON_LINES):
            append_text(done.checks, self._text, self._kind)
        else:
            frames["checks"] = done.checks
        for name, frame in frames.items():
            frame.write_parquet(self._file(len(self), name), compression="lz4", statistics=False)
        record = {
            "plan": self._plan,
            "inputs": stamps(done.files),
            "sizes": {name: self._file(len(self), name).stat().st_size for name in frames},
            "end": self._text.stat().st_size,
            "rows": done.checks.height,
            "tallies": list(done.tallies.items()),
        }
        # This comes last, and a part without a whole one counts as not done.
        self._file(len(self), "json").write_text(json.dumps(record), encoding="utf-8")
        self._records.append(record)

    @property
    def rows(self) -> int:
        return sum(record["rows"] for record in self._records)

    def inputs(self) -> list[Path]:
        return [Path(name) for record in self._records for name in record["inputs"]]

    def tallies(self) -> Counter[tuple[str, str, str]]:
        total: Counter[tuple[str, str, str]] = Counter()
        for record in self._records:
            total.update({tuple(key): count for key, count in record["tallies"]})
        return total

    def scan(self, name: str, numbers: Iterable[int] | None = None) -> pl.LazyFrame:
        files = [self._file(number, name).absolute() for number in numbers or range(len(self))]
        return pl.scan_parquet(files, glob=False, hive_partitioning=False)

    def move_checks(self, target: Path) -> None:
        if self._kind in (CSV, JSON_LINES):
            self._text.replace(target)
        elif self._kind == PARQUET:
            self.scan("checks").sink_parquet(target)
        else:
            frames = (self.scan("checks", [number]).collect() for number in range(len(self)))
            write_workbook(frames, self.scan("checks").collect_schema().names(), target, "checks")

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
