"""Storing a vessel's files in a record, and reading them back."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import Any

from ...basics import limits
from ...basics.errors import HullrulesError, Place, Problem, refusal
from ...basics.files import read_bytes
from ...basics.text import quoted
from ...basics.yaml_nodes import Text, YamlList, YamlMap
from ...compiler.compiled import Rulebook
from ...inputs.tables.cells import is_nothing
from ...inputs.vessel.particulars import SETTINGS
from ...inputs.vessel.vessel_file import VesselFile, open_vessel
from ...inputs.vessel.yaml_tables import scalar
from ...results.job import Job, read_job
from .generated_file import with_stored_doubts
from .record import Json, content_of, stored_file

Slot = tuple[Any, Any]  # a mapping or list of the document, and the key of a file's name in it


def is_absolute(name: str) -> bool:
    """Return whether a path is absolute on any system."""
    return bool(PureWindowsPath(name).anchor)


def _slots(document: YamlMap) -> Iterator[Slot]:
    """Yield each place where a vessel file names the file of a table."""
    for table, node in document.items():
        if table in SETTINGS:
            continue
        parts: list[Slot] = [(document, table)]
        if isinstance(node, YamlList):
            parts = [(node, index) for index in range(len(node))]
        for holder, key in parts:
            if isinstance(holder[key], YamlMap) and "file" in holder[key]:
                holder, key = holder[key], Text("file")
            if isinstance(holder[key], Text) and not is_nothing(holder[key]):
                yield holder, key


def table_files(document: YamlMap) -> dict[Text, str]:
    """Return each file that a vessel file names, with its name in a record."""
    written = dict.fromkeys(holder[key] for holder, key in _slots(document))
    paths = {name: PurePosixPath(name.replace("\\", "/")) for name in written}
    return {
        name: f"elsewhere-{number}/{path.name}" if is_absolute(name) else str(path)
        for number, (name, path) in enumerate(paths.items(), 1)
    }


def store_inputs(file: VesselFile, job: Job) -> list[Json]:
    """Return the vessel file, and after it the files of its tables."""
    paths = {file.path.name: file.path}
    for written, name in table_files(file.document).items():
        if (path := file.path.parent / written.replace("\\", "/")) in job.files:
            paths[name] = path
    return [stored_file(name, read_bytes(path, limits.TABLE_BYTES)) for name, path in paths.items()]


@contextmanager
def reports_disk_errors() -> Iterator[None]:
    """Wrap a caller of `read_stored_inputs`, so that a full disk is not reported as a bad input."""
    try:
        yield
    except OSError as error:
        cause = f"cannot write to the temporary folder: {error.strerror}"
        raise refusal(None, cause, "Free some space, or set TMPDIR to another folder.") from None


def read_stored_inputs(
    inputs: Sequence[Json], rulebooks: Sequence[Rulebook], others: Sequence[Rulebook] = ()
) -> Job:
    """Read a record's inputs as `check` read the files.

    No name in a record is used as a path: the files are written to a fresh folder under numbers,
    and the vessel file is made to name those.
    """
    if len(inputs) > limits.TABLE_FILES + 1:
        cause = f"the record has more than the limit of {limits.TABLE_FILES:,} input files"
        raise refusal(None, cause, "Get the record again from the person who sealed it.")
    paths: dict[str, Path] = {}
    try:
        with TemporaryDirectory(prefix="hullrules-") as folder:
            for number, entry in enumerate(inputs):
                suffix = re.search(r"\.[A-Za-z]{1,5}\Z", entry["name"])
                path = Path(folder, f"{number}{suffix[0] if suffix else ''}")
                path.write_bytes(content_of(entry))
                paths.setdefault(entry["name"], path)
            job = read_job(_opened(paths), rulebooks, others)
    except HullrulesError as error:
        names = {str(path): name for name, path in paths.items()}
        raise HullrulesError(*(_renamed(problem, names) for problem in error.problems)) from None
    has_doubts = "struck" in inputs[0] or "strays" in inputs[0]
    return with_stored_doubts(job, others, inputs[0]) if has_doubts else job


def _opened(paths: dict[str, Path]) -> VesselFile:
    main, path = next(iter(paths.items()))
    file = open_vessel(path)
    names = table_files(file.document)
    for holder, key in list(_slots(file.document)):
        written = holder[key]
        if names[written] not in paths:
            raise refusal(written.place, f"the record has no file {quoted(written)}")
        holder[key] = Text.at(paths[names[written]].name, written.place)
    return replace(file, name=str(scalar(file.document, "name")) or PurePosixPath(main).stem)


def _renamed(problem: Problem, names: dict[str, str]) -> Problem:
    cause, place = problem.cause, problem.place or Place("")
    for path, name in names.items():
        cause = cause.replace(path, name)
    where = problem.place and replace(place, file=names.get(place.file, place.file))
    return replace(problem, cause=cause, place=where)
