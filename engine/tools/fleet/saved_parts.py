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
from .work import PartialResult, problems_table


def file_stamps(files: Iterable[Path]) -> dict[str, list[int]]:
    """Return the size and the modification time of each file."""
    found: dict[str, list[int]] = {str(file.absolute()): [] for file in files}
    for name in found:
        with suppress(OSError, ValueError):
            status = Path(name).stat()
            found[name] = [status.st_size, status.st_mtime_ns]
    return found


class SavedParts:
    """The parts that are finished, which `--resume` can keep.

    CSV and JSON Lines results are appended to one file, and each part notes where it ends. For
    other formats, each part has its own file.
    """

    def __init__(self, out: Path, kind: str, plan: str, resume: bool) -> None:
        """`plan` is a digest of all that the results depend on."""
        self._kind, self._plan = kind, plan
        self._manifests: list[dict[str, Any]] = []
        out.parent.mkdir(parents=True, exist_ok=True)
        pattern = re.compile(rf"\.{re.escape(out.name)}\.[0-9a-f]{{12}}\.parts")
        earlier = [path for path in out.parent.iterdir() if pattern.fullmatch(path.name)]
        # Each run has its own folder, so that two runs at once cannot mix their rows.
        self.folder = out.with_name(f".{out.name}.{os.urandom(6).hex()}.parts")
        self._text = self.folder / "checks"
        if resume and earlier:
            earlier.pop().rename(self.folder)
            self._recover()
        for folder in earlier:
            shutil.rmtree(folder, ignore_errors=True)
        self.folder.mkdir(exist_ok=True)
        with self._text.open("ab") as file:
            file.truncate(self._manifests[-1]["end"] if self._manifests else 0)

    def __len__(self) -> int:
        return len(self._manifests)

    def _file(self, number: int, name: str) -> Path:
        return self.folder / f"{number}.{name}"

    def _recover(self) -> None:
        """Keep the earlier run's parts, up to the first that is damaged or out of date."""
        with suppress(OSError, ValueError, KeyError, TypeError):
            while True:
                manifest = json.loads(self._file(len(self), "json").read_text(encoding="utf-8"))
                sizes = {
                    name: self._file(len(self), name).stat().st_size for name in manifest["sizes"]
                }
                if (
                    manifest["plan"] != self._plan
                    or manifest["inputs"] != file_stamps(map(Path, manifest["inputs"]))
                    or manifest["sizes"] != sizes
                    or manifest["end"] > self._text.stat().st_size
                ):
                    break
                self._manifests.append(manifest)
        for stale in self.folder.glob("*.json"):
            if stale.stem not in map(str, range(len(self))):
                stale.unlink()

    def add(self, done: PartialResult) -> None:
        frames = {"verdicts": done.verdicts, "problems": problems_table(done.notices)}
        if self._kind in (CSV, JSON_LINES):
            append_text(done.checks, self._text, self._kind)
        else:
            frames["checks"] = done.checks
        for name, frame in frames.items():
            frame.write_parquet(self._file(len(self), name), compression="lz4", statistics=False)
        manifest = {
            "plan": self._plan,
            "inputs": file_stamps(done.files),
            "sizes": {name: self._file(len(self), name).stat().st_size for name in frames},
            "end": self._text.stat().st_size,
            "rows": done.checks.height,
            "tallies": list(done.tallies.items()),
        }
        # Written last: a part without a complete manifest counts as not finished.
        self._file(len(self), "json").write_text(json.dumps(manifest), encoding="utf-8")
        self._manifests.append(manifest)

    @property
    def rows(self) -> int:
        return sum(manifest["rows"] for manifest in self._manifests)

    def inputs(self) -> list[Path]:
        return [Path(name) for manifest in self._manifests for name in manifest["inputs"]]

    def tallies(self) -> Counter[tuple[str, str, str]]:
        total: Counter[tuple[str, str, str]] = Counter()
        for manifest in self._manifests:
            total.update({tuple(key): count for key, count in manifest["tallies"]})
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
