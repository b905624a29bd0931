"""Looks for slips that turn a failing check into a quiet pass.

    python tests/support/sweep.py [RULEBOOK...] [--variants N] [--seed S] [--doubts]

It starts from the cases, the examples and the sound vessels, and from seeded copies of them that
are weakened until a check fails. It then makes one slip at a time, in one cell or in a whole
column. A slip is quiet if a failing check now passes or no longer applies, and no doubt and no
qualification is new or names the input; or if the whole vessel now passes with no new qualification.
tests/faults/plausible lists the quiet slips whose new figure is itself plausible.
"""

import argparse
import random
import zlib
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import yaml

import hullrules
from hullrules.evaluation.columns.checks import decide, relied_on
from hullrules.evaluation.columns.doubts import assess_doubts
from hullrules.evaluation.columns.linking import new_frame
from hullrules.evaluation.columns.provenance import Detail
from hullrules.evaluation.tally import FAIL, PASS
from hullrules.inputs.dataset import ABSENT, Dataset, InputColumn, InputTable
from hullrules.inputs.plausibility import with_doubted_cells
from hullrules.inputs.vessel.vessel_file import open_vessel
from hullrules.results.job import load_job
from hullrules.results.model import Run
from hullrules.results.qualifications import find_qualifications
from hullrules.results.rulebook_result import check_rulebook
from hullrules.rulebook.library import shipped_rulebooks
from hullrules.tools.testing.suites import SuiteFinder

ROOT = Path(__file__).resolve().parent.parent.parent
FACTORS = {"times_1000": 1000, "over_1000": 0.001, "negate": -1, "zero": 0, "omit": np.nan}
MOST_ROWS = 4  # of one column that get a slip of their own


def plausible():
    """Return the reasons by `table.name`, and then by slip or `no_range`."""
    found = {}
    for path in sorted((ROOT / "tests" / "faults" / "plausible").glob("*.yaml")):
        for name, reasons in (yaml.safe_load(path.read_text(encoding="utf-8")) or {}).items():
            found.setdefault(name, {}).update(reasons)
    return found


def rulebook_ids():
    return [n for n in shipped_rulebooks() if hullrules.load_rulebook(n).model.kind != "part"]


def vessels_of(rulebook, inline=True):
    """Yield the name and the dataset of each vessel that the project has for a rulebook."""
    book = hullrules.load_rulebook(rulebook)
    for suite in SuiteFinder().find([rulebook], [ROOT / "tests" / "cases"]):
        for trial in suite.trials if suite.rulebook.id == rulebook else ():
            if inline or trial.kind == "case":
                yield f"{trial.kind} {trial.name}", trial.read(book)
    sound = ROOT / "tests" / "faults" / "verdicts" / "sound"
    for path in sorted([*sound.glob("*.yaml"), *ROOT.glob("examples/*/vessel.yaml")]):
        if rulebook in open_vessel(path).rulebooks:
            yield path.relative_to(ROOT).as_posix(), load_job(path, [book]).readings[0][1]


def changed(dataset, vocabulary, changes):
    """Return a fleet with a copy of the vessel for each list of (word, rows, factor)."""
    count, tables = len(changes), {}
    for name, table in dataset.tables.items():
        vessel, columns = np.arange(count).repeat(len(table)), {}
        for key, column in table.columns.items():
            values = np.tile(column.values, count)
            if other := vocabulary.find(name, key).refers_to:
                values = np.where(values < 0, values, values + vessel * len(dataset.table(other)))
            columns[key] = InputColumn(values, column.labels)
        ids = [table.row_id(row) for row in range(len(table))] * count
        tables[name] = InputTable(vessel, columns, ids)
    for number, change in enumerate(changes):
        for word, rows, factor in change:
            values = tables[word.table].columns[word.name].values
            at = number * len(dataset.table(word.table)) + np.array(rows)
            values[at] = _scaled(word, values[at], factor) if word.is_numeric else ABSENT
    return with_doubted_cells(Dataset(tables), vocabulary)


def _scaled(word, values, factor):
    return np.round(values * factor) if word.type == "integer" else values * factor


def is_refused(dataset, word, rows, factor):
    """Tell whether reading would stop at the new figure."""
    if np.isnan(factor):
        return word.required
    old = dataset.table(word.table).columns[word.name].values[rows]
    new = old * factor
    return bool(
        (word.minimum is not None and (new < word.minimum).any())
        or (word.above is not None and (new <= word.above).any())
        or (word.maximum is not None and (new > word.maximum).any())
        or (word.type == "integer" and factor in FACTORS.values() and (new % 1 != 0).any())
    )


class Judged:
    """For each vessel of a fleet: its verdicts, doubts and qualifications."""

    def __init__(self, book, fleet):
        frame, size = new_frame(book, fleet, Detail.TRAIL), fleet.vessel_count
        decision = decide(frame)
        assessment = assess_doubts(frame, decision)
        self.verdicts = assessment.verdicts
        self.checks = np.hstack([each.verdicts.reshape(size, -1) for each in decision.outcomes])
        self.labels = [
            (check.table, check.name, row)
            for check in book.model.checks
            for row in range(len(fleet.table(check.table)) // size)
        ]
        self.doubted = np.zeros(size, bool)
        for doubt in assessment.doubts:
            self.doubted[fleet.table(doubt.table).vessel[doubt.open_rows]] = True
        trails, which = frame.block.registry.decode(relied_on(frame.block, decision), size)
        kind = [{f.text for f in trail if f.default and f.default.favours} for trail in trails]
        found = list(find_qualifications(frame, decision, assessment, book.model.tables_read))
        # The last two speak of the rulebook, and would not lead anyone to a slip.
        holds = np.array([np.broadcast_to(each.holds, size) for each in found[:-2]]).T
        self.remarks = [
            {*np.flatnonzero(row), *kind[at]} for row, at in zip(holds, which, strict=True)
        ]
        for declared in book.model.qualifications:  # one that already holds may name a new row
            rows = len(fleet.table(declared.table))
            for row in np.flatnonzero(frame.get(declared.when).spread(rows)) if rows else ():
                self.remarks[row // (rows // size)].add((declared.name, row % (rows // size)))


def given_cells(book, dataset):
    """Yield each name that the rulebook reads and the vessel gives, with the rows that give it."""
    for table, name in book.model.figures:
        if (column := dataset.table(table).columns.get(name)) and column.given().any():
            yield book.model.vocabulary.find(table, name), np.flatnonzero(column.given()).tolist()


def weakened(book, dataset, count, rng):
    """Yield the vessel if a check fails, and up to so many plausible copies that fail otherwise."""
    numbers = [pair for pair in given_cells(book, dataset) if pair[0].is_numeric]
    changes = [[]]
    for _ in range(30 * count if numbers else 0):
        picked = rng.sample(numbers, min(len(numbers), rng.randint(1, 2)))
        change = [(word, rows, 2 ** rng.uniform(-1.5, 1.5)) for word, rows in picked]
        if not any(is_refused(dataset, *each) for each in change):
            changes.append(change)
    judged, seen = Judged(book, changed(dataset, book.model.vocabulary, changes)), set()
    for number, change in enumerate(changes):
        failing = frozenset(
            judged.labels[i][:2] for i in np.flatnonzero(judged.checks[number] == FAIL)
        )
        if failing and failing not in seen and not judged.doubted[number] and len(seen) <= count:
            seen.add(failing)
            yield change, changed(dataset, book.model.vocabulary, [change])


@dataclass
class Tally:
    counts: Counter = field(default_factory=Counter)
    quiet: dict = field(default_factory=dict)  # by name and slip: an instance, in words


def slip_one_vessel(book, dataset, title, rng, allowed, tally):
    trials = [("", None, [])]
    failing = Judged(book, dataset)
    failing = [failing.labels[at] for at in np.flatnonzero(failing.checks[0] == FAIL)]
    for word, rows in given_cells(book, dataset):
        likely = [row for row in rows if any(f[::2] == (word.table, row) for f in failing)] or rows
        each = [[row] for row in rng.sample(likely, min(len(likely), MOST_ROWS))]
        for chosen in each + [rows] * (len(rows) > 1):
            for slip, factor in FACTORS.items():
                if slip == "omit" or word.is_numeric:
                    tally.counts["slips"] += 1
                    if is_refused(dataset, word, chosen, factor):
                        tally.counts["refused"] += 1
                    else:
                        trials.append((slip, word, [(word, chosen, factor)]))
    judged = Judged(book, changed(dataset, book.model.vocabulary, [t[2] for t in trials]))
    tally.counts["failing vessels"] += 1
    for number, (slip, word, change) in enumerate(trials[1:], 1):
        cured = np.flatnonzero((judged.checks[0] == FAIL) & (judged.checks[number] >= PASS))
        passes = judged.verdicts[number] == PASS
        if not len(cured):
            outcome = "no failing check cured"
        elif judged.doubted[number] and not passes:
            outcome = "doubted"
        elif judged.remarks[number] - judged.remarks[0] or (
            slip == "omit" and word.full_name in judged.remarks[number]
        ):
            outcome = "qualified"
        elif slip in allowed.get(word.full_name, {}):
            outcome = "plausible"
        else:
            outcome = "quiet"
            rows = change[0][1]
            old = dataset.table(word.table).columns[word.name].values[rows[0]]
            where = dataset.subject(word.table, rows[0]) if len(rows) == 1 else "every row"
            words = f"{title}, {where}" + f", from {old:.4g}" * word.is_numeric
            words += f": cures {judged.labels[cured[0]][1]}" + ", and she passes" * bool(passes)
            if passes or (word.full_name, slip) not in tally.quiet:
                tally.quiet[word.full_name, slip] = words
        tally.counts[outcome] += 1
        tally.counts[f"whole vessel passes, {outcome}"] += bool(passes and len(cured))


def sweep(rulebook, variants, seed=0, most_vessels=None):
    book, tally, allowed = hullrules.load_rulebook(rulebook), Tally(), plausible()
    rng = random.Random(seed + zlib.crc32(rulebook.encode()))
    vessels = list(vessels_of(rulebook)) if book.model.checks else []
    for name, dataset in rng.sample(vessels, min(len(vessels), most_vessels or len(vessels))):
        for change, weaker in weakened(book, dataset, variants, rng):
            how = "".join(f" with {word.name} x {factor:.2f}" for word, _, factor in change)
            slip_one_vessel(book, weaker, name + how, rng, allowed, tally)
    return tally


def doubts_met(rulebook):
    """Yield each case or example vessel with each of its doubts."""
    book = hullrules.load_rulebook(rulebook)
    for name, dataset in vessels_of(rulebook, inline=False):
        result = check_rulebook(Run(book, dataset))
        yield from ((name, result, doubt) for doubt in result.doubts)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("rulebooks", nargs="*")
    parser.add_argument("--variants", type=int, default=2, help="weakened copies of each vessel")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument(
        "--doubts", action="store_true", help="list the doubts of unchanged vessels"
    )
    options, total = parser.parse_args(), Counter()
    for rulebook in options.rulebooks or rulebook_ids():
        if options.doubts:
            for name, result, doubt in doubts_met(rulebook):
                held = " HOLDS THE PASS BACK" * bool(result.doubted)
                print(f"{rulebook}: {name} ({result.verdict}{held}): {doubt.figure}: {doubt.cause}")
            continue
        tally = sweep(rulebook, options.variants, options.seed)
        total += tally.counts
        print(rulebook, dict(+tally.counts))
        for (name, slip), words in sorted(tally.quiet.items()):
            print(f"  QUIET {name} {slip}: {words}")
    if total:
        print("all", dict(total))
    return 1 if total["quiet"] else 0


if __name__ == "__main__":
    raise SystemExit(main())
