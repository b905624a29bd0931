"""Finding the rulebooks to test, each with its examples and cases."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from ...basics.errors import HullrulesError, Place, Problem, refusal
from ...basics.yaml_nodes import Text
from ...compiler.compiled import Rulebook, load
from ...inputs.vessel.vessel_file import open_vessel
from ...rulebook.library import MAIN_FILE, gather, known_rulebooks, locate, rulebooks_in
from .case_folders import EXPECTED_FILE, VESSEL_FILE, Case, case_folders, read_case
from .examples import read_examples
from .expectations import Trial


@dataclass(eq=False)
class Suite:
    rulebook: Rulebook
    home: Path
    trials: list[Trial] = field(default_factory=list)
    importers: list["Suite"] = field(default_factory=list)  # of a part
    asked_for: bool = False  # False: it runs only to cover a part
    own_tests_read: bool = False  # its examples and the cases beside it have been read
    case_folders: set[Path] = field(default_factory=set)


class SuiteFinder:
    def __init__(self) -> None:
        self.suites: dict[Path, Suite] = {}
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []

    def find(self, references: Sequence[str | Path], case_paths: Sequence[Path]) -> list[Suite]:
        for reference in references:
            try:
                self._add(reference)
            except HullrulesError as error:
                self.problems += error.problems
        for part in [
            suite for suite in self.suites.values() if suite.rulebook.model.kind == "part"
        ]:
            part.importers = list(self._importers(part))
        for folder in case_paths:
            if not (cases := self._cases_in(folder)):
                self.problems += _no_cases(folder).problems
            for suite in self.suites.values():
                self._add_cases(suite, cases)
        return list(self.suites.values())

    def _add(self, reference: str | Path) -> None:
        named = Path(reference)
        if named.name in (EXPECTED_FILE, VESSEL_FILE) and named.is_file():
            reference = str(named.parent.absolute())
        path, _ = locate(reference, Path())
        if not path.is_dir() or (path / MAIN_FILE).exists():
            self._suite_with_own_tests(path).asked_for = True
            return
        homes = [home for _, home in rulebooks_in(path)]
        if not homes and not case_folders(path):
            raise _no_cases(path)
        for home in homes:
            try:
                self._suite_with_own_tests(home).asked_for = True
            except HullrulesError as error:
                self.problems += error.problems
        for case in self._cases_in(path):
            for name in case.trials:
                try:
                    suite = self._suite(_rulebook_of(case, name))
                except HullrulesError as error:
                    self.problems += error.problems
                    continue
                suite.asked_for = True
                self._add_cases(suite, [case], name)

    def _suite(self, home: Path) -> Suite:
        if (real := home.resolve()) not in self.suites:
            self.suites[real] = Suite(load(home), home)
        return self.suites[real]

    def _suite_with_own_tests(self, home: Path) -> Suite:
        suite = self._suite(home)
        if not suite.own_tests_read:
            suite.own_tests_read = True
            suite.trials += read_examples(suite.rulebook.model, home, self.problems)
            self.warnings += suite.rulebook.model.warnings
            cases = self._cases_in(home if home.is_dir() else home.parent)
            self._add_cases(suite, cases)
            for case in cases:
                for name in (name for name in case.trials if name != suite.rulebook.id):
                    # The folder of a single file may also have cases for other rulebooks.
                    if not home.is_dir() and _is_known(case, name):
                        continue
                    cause = f"the rows for {name} are not run, because this rulebook is {suite.rulebook.id}"
                    fix = f"Correct the id, or run: hullrules test {case.folder}"
                    self.warnings.append(Problem(name.place, cause, fix))
        return suite

    def _cases_in(self, folder: Path) -> list[Case]:
        cases = []
        for case in case_folders(folder):
            try:
                cases.append(read_case(case))
            except HullrulesError as error:
                self.problems += error.problems
        return cases

    def _add_cases(self, suite: Suite, cases: Sequence[Case], name: str = "") -> None:
        for case in cases:
            trial = case.trials.get(Text(name or suite.rulebook.id))
            if trial and (real := case.folder.resolve()) not in suite.case_folders:
                suite.case_folders.add(real)
                suite.trials.append(trial)

    def _importers(self, part: Suite) -> Iterator[Suite]:
        """Yield the rulebooks, installed or beside a part, that import it."""
        homes = [home for _, home in rulebooks_in(part.home.resolve().parent)]
        homes += [suite.home for suite in self.suites.values()]
        homes += known_rulebooks().values()
        texts = [text for _, text in part.rulebook.model.bundle.rulebooks[-1].files]
        for home in {home.resolve(): home for home in homes}.values():
            with suppress(HullrulesError):  # one that is broken covers nothing
                taken = gather(home).rulebooks[:-1]
                if any([text for _, text in rulebook.files] == texts for rulebook in taken):
                    yield self._suite_with_own_tests(home)


def _no_cases(folder: Path) -> HullrulesError:
    fix = f"A case is a folder with {VESSEL_FILE} and {EXPECTED_FILE}."
    return refusal(Place(str(folder)), "no rulebook and no case is found here", fix)


def _is_known(case: Case, name: Text) -> bool:
    try:
        _rulebook_of(case, name)
    except HullrulesError:
        return False
    return True


def _rulebook_of(case: Case, name: Text) -> Path:
    """Return the rulebook of an id: one around or beside the case, or else an installed one."""
    folder = case.folder.resolve()
    for near in (folder, *folder.parents[:2]):
        if found := dict(rulebooks_in(near)).get(name):
            return found
    with suppress(HullrulesError):
        for named in open_vessel(case.folder / VESSEL_FILE).rulebooks:
            home, by_id = locate(named, case.folder)
            if not by_id and load(named, case.folder, [case.folder]).id == name:
                return home
    if (found := known_rulebooks().get(name)) is None:
        fix = "Correct the id, or run: hullrules test RULEBOOK --cases FOLDER"
        raise refusal(name.place, f"unknown rulebook '{name}'", fix)
    return found
