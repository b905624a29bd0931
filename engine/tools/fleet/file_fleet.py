"""A fleet that comes as vessel files. One that cannot be read is incomplete, and stops no other."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import groupby
from pathlib import Path
from threading import Lock
from typing import NamedTuple

import numpy as np

from ...basics.errors import HullrulesError, Place, Problem, refusal, suggest
from ...basics.text import quoted
from ...basics.vocabulary import VESSEL
from ...compiler.compiled import Rulebook
from ...inputs.dataset import Dataset, InputTable
from ...inputs.fleet.series import texts
from ...inputs.fleet.vessel_files import Listing, joined, list_vessel_files
from ...inputs.fleet.vessel_index import Notice
from ...inputs.vessel.vessel_file import VesselFile, open_vessel
from ...results.job import Job, load_rulebooks, read_job
from ...rulebook.library import known_rulebooks, shipped_rulebooks
from .work import Work

PART_FILES = 500
BLOCK_FILES = 50
_UNREAD = "vessel"
_BLANK = Dataset({VESSEL: InputTable(np.zeros(1, np.intp), {})})


class _Read(NamedTuple):
    id: str
    job: Job
    problems: tuple[Problem, ...] = ()

    def books(self) -> list[Rulebook]:
        return [rulebook for rulebook, _ in self.job.readings]


class FileFleet:
    def __init__(self, source: Path, rulebooks: Sequence[Rulebook], allow: Sequence[Path]) -> None:
        alone = Listing({source.stem: source}, (source,), [])
        listing = list_vessel_files(source) if source.is_dir() else alone
        self._paths, self.files, self.warnings = listing
        self._ids, self._books, self._allow = list(self._paths), rulebooks, allow
        self._known, self._shipped = known_rulebooks(), shipped_rulebooks()
        self._loaded: dict[object, list[Rulebook]] = {}
        self._loading = Lock()
        self.vessel_count = len(self._ids)
        self.parts = _runs(range(self.vessel_count), PART_FILES)

    def rulebooks(self) -> Sequence[Rulebook]:
        """Return all that any vessel is checked against, which may take opening every file."""
        found = dict.fromkeys(self._books)
        for path in () if found else self._paths.values():
            with suppress(HullrulesError):
                found |= dict.fromkeys(self._own(open_vessel(path, allow=self._allow)))
        return list(found)

    def rulebooks_met(self) -> Sequence[Rulebook]:
        """Return those of the files that have been read."""
        return self._books or [
            rulebook for rulebooks in self._loaded.values() for rulebook in rulebooks
        ]

    def settings(self) -> object:
        """Return what the results depend on, besides the content of the files that are read."""
        return (
            [rulebook.model.bundle.digest() for rulebook in self._books],
            self._allow,
            self._known,
        )

    def blocks(self, part: range, finer: int = 1) -> Iterator[Callable[[], list[Work]]]:
        return (partial(self._work, vessels) for vessels in _runs(part, -(-BLOCK_FILES // finer)))

    def job(self, vessel: str) -> Job:
        if vessel not in self._paths:
            fix = suggest(vessel, self._ids[:5000])
            raise refusal(None, f"there is no vessel {quoted(vessel)}", fix)
        read = self._read(vessel)
        if read.problems:
            raise HullrulesError(*read.problems)
        return read.job

    def _own(self, file: VesselFile) -> list[Rulebook]:
        """Return the rulebooks that a file names, but for shipped ones that are not wanted."""
        names = tuple(n for n in file.rulebooks if not self._books or n not in self._shipped)
        folder = file.path.parent
        key = names, None if all(name in self._known for name in names) else folder
        with self._loading:
            if key not in self._loaded:
                self._loaded[key] = load_rulebooks(names, folder, (folder, *file.allow))
        return self._loaded[key]

    def _read(self, vessel: str) -> _Read:
        path, rulebooks, others = self._paths[vessel], self._books, list[Rulebook]()
        try:
            file = open_vessel(path, allow=self._allow)
            if rulebooks:
                with suppress(HullrulesError):
                    others = self._own(file)
            elif not (rulebooks := self._own(file)):
                fix = "Add `rulebooks: [ID]` to it, or give --rulebook."
                raise refusal(Place(str(path)), "the file names no rulebook", fix)
            return _Read(vessel, read_job(file, rulebooks, others))
        except HullrulesError as error:
            blank = Job(vessel, tuple((rulebook, _BLANK) for rulebook in rulebooks), (), (path,))
            return _Read(vessel, blank, error.problems)

    def _work(self, vessels: range) -> list[Work]:
        read = [self._read(self._ids[vessel]) for vessel in vessels]
        return [_together(list(alike)) for _, alike in groupby(read, _Read.books)]


def _runs(whole: range, length: int) -> list[range]:
    return [whole[start : start + length] for start in range(0, len(whole), length)]


def _together(read: Sequence[_Read]) -> Work:
    readings = tuple(
        (rulebook, joined([each.job.readings[at][1] for each in read], rulebook.model.vocabulary))
        for at, rulebook in enumerate(read[0].books())
    )
    notices = [
        Notice(each.id, problem, severity)
        for each in read
        for problems, severity in ((each.problems, "error"), (each.job.warnings, "warning"))
        for problem in problems
    ]
    unread = {at: _UNREAD for at, each in enumerate(read) if each.problems}
    files = [file for each in read for file in each.job.files]
    return Work(texts([each.id for each in read]), readings, unread, notices, files)
