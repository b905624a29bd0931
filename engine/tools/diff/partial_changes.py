"""A hybrid: the old rulebook with only some of the changes applied."""

import marshal
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ...basics.errors import Problem
from ...basics.yaml_nodes import Text
from ...compiler.compiled import Rulebook
from ...evaluation.columns.checks import Decision, decide
from ...evaluation.columns.doubts import assess_doubts
from ...evaluation.columns.linking import new_frame
from ...evaluation.tally import Codes
from ...evaluation.tracing import checks as tracing
from ...evaluation.tracing.interpreter import Interpreter
from ...inputs.dataset import Dataset, Indices
from ...rulebook.build import model_of
from ...rulebook.drafts import CHECK, DOUBT, Declaration, Draft
from ...rulebook.model import Model
from .changes import REQUIRED_ROWS, Change, Editions

CheckKey = tuple[str, str]  # a table and a name
ABSENT = np.uint8(255)  # in place of a verdict's code: there is no such check
_MOST_ROWS_INTERPRETED = 100  # for more rows, compiling is faster


def codes_by_check(model: Model, decision: Decision) -> dict[CheckKey, Codes]:
    """Return each check's verdicts. If two checks share a name, the worse verdict counts."""
    found: dict[CheckKey, Codes] = {}
    for check, outcome in zip(model.checks, decision.outcomes, strict=True):
        key = check.table, check.name
        found[key] = np.minimum(found.get(key, outcome.verdicts), outcome.verdicts)
    return found


class Hybrid:
    def __init__(self, model: Model) -> None:
        self.model = model

    @cached_property
    def _rulebook(self) -> Rulebook:
        from ...compiler.generator import generate

        source, constants = generate(self.model)
        code = marshal.dumps(compile(source, "<rulebook>", "exec"))
        return Rulebook(self.model, source, constants, code)

    def verdicts(self, dataset: Dataset, key: CheckKey | None, rows: Indices) -> Codes:
        """Return a check's verdicts on some rows; without a check, the rulebook's on vessels."""
        checks = [check for check in self.model.checks if (check.table, check.name) == key]
        if key and not checks:
            return np.full(len(rows), ABSENT)
        if key is None or len(rows) > _MOST_ROWS_INTERPRETED:
            decision = decide(frame := new_frame(self._rulebook, dataset))
            if key is None:
                return assess_doubts(frame, decision).verdicts[rows]
            return codes_by_check(self.model, decision)[key][rows]
        interpreter = Interpreter(self.model, dataset)
        codes = [
            min(tracing.decide(interpreter, check, row).cell.value.code for check in checks)
            for row in rows.tolist()
        ]
        return np.array(codes, np.uint8)


def build_hybrid(
    editions: Editions, changes: Iterable[Change], key: CheckKey | None
) -> Hybrid | None:
    """Return the old rulebook with these changes, or None if they make it invalid.

    With `key`, it has only that check.
    """
    changes = list(changes)
    applied = {pair for change in changes for pair in change.pairs}
    old, new = editions.drafts
    takes_new_rows = any(change.kind == REQUIRED_ROWS for change in changes)
    with_rows = editions.models[1 if takes_new_rows else 0]
    head = {name: old.head[name] for name in ("id", "title")}
    head["requires_rows"] = [Text.at(table, with_rows.place) for table in with_rows.requires_rows]
    vocabulary = new.vocabulary.overlaid(old.vocabulary)
    draft = Draft(head, old.id, {}, old.own_vocabulary, vocabulary, None, [])
    set_aside: list[Declaration] = []
    # A formula still refers to the entries of its own rulebook. So the entry that is not taken
    # points to its counterpart, as if it were amended, until the model has been built.
    for number, pair in enumerate(editions.pairs):
        taken, other = pair[::-1] if pair in applied else pair
        if taken and other:
            other.replaced_by = taken
            set_aside.append(other)
        if taken and taken.group == "scope":
            draft.scopes.append(taken)
        elif taken and taken.group == "checks" and key in (None, (taken.table, taken.name)):
            draft.own[CHECK, taken.table, str(number)] = taken
        elif taken and taken.group == "doubts" and key is None:
            draft.own[DOUBT, taken.table, str(number)] = taken
    problems: list[Problem] = []
    try:
        model = model_of(draft, editions.models[0].bundle, problems)
    finally:
        for other in set_aside:
            other.replaced_by = None
    return None if problems else Hybrid(model)
