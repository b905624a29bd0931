"""Properties of generated rulebooks on generated fleets. HULLRULES_SEEDS=500 looks further."""

import os
from dataclasses import replace

import numpy as np
import pytest

from hullrules.basics.verdicts import VERDICTS, Verdict
from hullrules.evaluation import facts
from hullrules.evaluation.columns import arithmetic
from hullrules.evaluation.columns import provenance as prov
from hullrules.evaluation.columns.checks import decide
from hullrules.evaluation.columns.linking import new_frame
from hullrules.inputs.dataset import Dataset, InputColumn
from hullrules.language.parser import parse
from hullrules.language.printer import to_text
from hullrules.language.states import GAP
from hullrules.results.explain import Explainer
from support.bench import same
from support.formulas import Writer, random_fleet, random_rulebook

SEEDS = range(int(os.environ.get("HULLRULES_SEEDS", "24")))


def rows_of(frame, column, size):
    """Return each row's value, state and facts."""
    sets, which = frame.block.registry.decode(column.provenance, size)
    states = np.broadcast_to(prov.state_of(column.provenance), size).tolist()
    values = column.spread(size).tolist()
    if column.data.dtype.kind == "i":
        values = [[*frame.block.texts, None][code] for code in values]
    for value, state, index in zip(values, states, which, strict=True):
        yield (None, state & GAP, sets[index]) if state & GAP else (value, state, sets[index])


def without_sentences(found):
    return {fact for fact in found if fact.kind != facts.CAUSE}


@pytest.mark.parametrize("seed", SEEDS)
def test_compiled_code_and_interpreter_agree(tmp_path, seed):
    book = random_rulebook(tmp_path, seed)
    dataset = random_fleet(seed, empty=0.1 * (seed % 3), bad=0.02 * (seed % 2))
    frame, explainer = new_frame(book, dataset, prov.Detail.TRAIL), Explainer(book.model, dataset)
    size = len(dataset.table("items"))
    for index, value in book.model.values():
        for row, (figure, state, found) in enumerate(rows_of(frame, frame.get(index), size)):
            cell = explainer.trace((index, row)).cell
            where = (value.name, row, [arm.formula.text for arm in value.body.arms])
            assert state == (cell.state & GAP or cell.state), where
            assert same(figure, cell.value, 1e-6), where
            assert without_sentences(found) == without_sentences(cell.facts), where
            assert bool(state) == any(fact.is_cause for fact in found), where
    for check, outcome in zip(book.model.checks, decide(frame).outcomes, strict=True):
        sets, which = frame.block.registry.decode(outcome.provenance, size)
        for row in range(size):
            cell = explainer.trace((check, row)).cell
            assert VERDICTS[outcome.verdicts[row]] == cell.value, (check.name, row)
            assert without_sentences(sets[which[row]]) == without_sentences(cell.facts)


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_every_mode_of_the_compiled_code_gives_the_same(tmp_path, monkeypatch, seed):
    book, dataset = random_rulebook(tmp_path, seed), random_fleet(seed)

    def results(detail):
        frame = new_frame(book, dataset, detail)
        numbers = [frame.get(i).spread(24) for i, v in book.model.values() if v.kind == "number"]
        return [*numbers, *(outcome.verdicts for outcome in decide(frame).outcomes)]

    expected = results(prov.Detail.TRAIL)
    np.testing.assert_equal(results(prov.Detail.STATES), expected)
    np.testing.assert_equal(results(prov.Detail.CAUSES), expected)
    monkeypatch.setattr(arithmetic, "_faults_are_signalled", lambda: False)
    np.testing.assert_equal(results(prov.Detail.STATES), expected)


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_a_substituted_formula_parses_back_to_its_value(tmp_path, seed):
    book, dataset = random_rulebook(tmp_path, seed), random_fleet(seed, 2, empty=0.05, bad=0)
    explainer, compared = Explainer(book.model, dataset), 0
    for index, value in book.model.values():
        for row in range(12):
            step = explainer.step((index, row))
            if step.value is not None and not step.bound:
                at = explainer.interpreter.position("items", row, value.citation)
                assert same(at.evaluate(parse(step.substituted)).value, step.value, 1e-9), step
                assert same(at.evaluate(parse(step.readable())).value, step.value, 1e-3)
                compared += 1
    assert compared


def test_a_printed_formula_parses_back_to_its_tree():
    for seed in range(400):
        writer = Writer(seed)
        written = parse(writer.number(4) if seed % 2 else writer.flag(4))
        assert parse(to_text(written)) == written


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_taking_an_input_away_changes_a_verdict_only_to_incomplete(tmp_path, seed):
    book, whole = random_rulebook(tmp_path, seed, fallbacks=False), random_fleet(seed, 30, 0, 0)
    before = decide(new_frame(book, whole))
    draw, changed = np.random.default_rng(seed), 0
    for table_name, table in whole.tables.items():
        for name, column in table.columns.items():
            if name == "item":
                continue  # leaving it empty says something: the row belongs to every item
            blank = np.nan if column.values.dtype.kind == "f" else -1
            values = np.where(draw.random(len(table)) < 0.5, blank, column.values)
            less = replace(
                table, columns={**table.columns, name: InputColumn(values, column.labels)}
            )
            after = decide(new_frame(book, Dataset({**whole.tables, table_name: less})))
            for old, new in zip([before, *before.outcomes], [after, *after.outcomes], strict=True):
                differs = old.verdicts != new.verdicts
                # A missing condition can hide a fault, and so let `false and ...` settle a check.
                decided = old.verdicts != Verdict.INCOMPLETE.code
                assert (new.verdicts[differs & decided] == Verdict.INCOMPLETE.code).all()
                changed += differs.sum()
    assert changed
