"""A fleet that comes as tables."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

from ...basics.errors import HullrulesError, Problem, refusal, suggest
from ...basics.text import quoted
from ...basics.vocabulary import Vocabulary
from ...compiler.compiled import Rulebook
from ...inputs.fleet.blocks import Fetched, fetch, read_block
from ...inputs.fleet.sources import Source, open_tables
from ...inputs.fleet.tables import Dialect
from ...inputs.fleet.vessel_index import Notice, index_vessels
from ...results.job import Job, vocabularies
from .work import Work

PART_ROWS = 560_000  # fetched, kept and written together
# Worked out together. Threads hand the interpreter over at every call of numpy, so smaller blocks
# are slower on two cores although they suit the cache better.
BLOCK_ROWS = 280_000
_UNCERTAIN = "vessel.id"


class TableFleet:
    def __init__(self, source: Source, rulebooks: Sequence[Rulebook], dialect: Dialect) -> None:
        self._books, self._dialect = rulebooks, dialect
        # The tables are read once, unless the rulebooks' names clash.
        wanted = vocabularies(rulebooks)
        self._vocabularies: list[Vocabulary] = []
        for vocabulary in wanted:
            if vocabulary not in self._vocabularies:
                self._vocabularies.append(vocabulary)
        self._reading = [self._vocabularies.index(vocabulary) for vocabulary in wanted]
        self._opened = [open_tables(source, each, dialect) for each in self._vocabularies]
        self._roster = index_vessels(self._opened[0].tables)
        self._whole = cache(lambda reading, name: fetch(self._opened[reading].tables[name]))
        self.vessel_count = len(self._roster.ids)
        self.parts = self._roster.split(range(self.vessel_count), PART_ROWS)
        self.warnings = [
            *self._opened[0].warnings,
            *(w for b in rulebooks for w in b.model.warnings),
        ]
        own = [file for rulebook in rulebooks for file in rulebook.model.bundle.own_files()]
        self.files = (*self._opened[0].files, *own)

    def rulebooks(self) -> Sequence[Rulebook]:
        return self._books

    rulebooks_met = rulebooks

    def settings(self) -> object:
        """Return what the results depend on, besides the content of `files`."""
        return [rulebook.model.bundle.digest() for rulebook in self._books], self._dialect

    def blocks(self, part: range, finer: int = 1) -> Iterator[Callable[[], list[Work]]]:
        fetched = self._fetch(part)
        for vessels in self._roster.split(part, -(-BLOCK_ROWS // finer)):
            yield partial(self._work, fetched, vessels)

    def _fetch(self, vessels: range) -> list[dict[str, Fetched]]:
        rows = {name: group.rows(vessels) for name, group in self._roster.groups.items()}
        return [
            {
                name: fetch(opened.tables[name], own)
                if isinstance(own, slice)
                else self._whole(reading, name)
                for name, own in rows.items()
            }
            for reading, opened in enumerate(self._opened)
        ]

    def _work(self, fetched: Sequence[dict[str, Fetched]], vessels: range) -> list[Work]:
        roster, notices = self._roster, list[Notice]()
        datasets = []
        for tables, vocabulary in zip(fetched, self._vocabularies, strict=True):
            dataset, found = read_block(tables, roster, vessels, vocabulary)
            datasets.append(dataset)
            notices += found
        readings = tuple(zip(self._books, [datasets[at] for at in self._reading], strict=True))
        unread = {vessel - vessels.start: _UNCERTAIN for vessel in roster.unknown(vessels)}
        ids = roster.ids[vessels.start : vessels.stop]
        return [Work(ids, readings, unread, list(dict.fromkeys(notices)))]

    def job(self, vessel: str) -> Job:
        ids = self._roster.ids
        if (index := ids.index_of(vessel)) is None:
            fix = suggest(vessel, ids.head(5000).to_list())
            raise refusal(None, f"there is no vessel {quoted(vessel)}", fix)
        if index in self._roster.problems:
            raise HullrulesError(*self._roster.problems[index])
        alone = range(index, index + 1)
        (work,) = self._work(self._fetch(alone), alone)
        found: list[Problem] = [*self.warnings, *(notice.problem for notice in work.notices)]
        return Job(vessel, work.readings, tuple(found), self.files)
