"""Which inputs a formula may read, on any branch, and on which of their rows."""

from collections.abc import Iterator, Mapping

from ....basics.vocabulary import Field
from ....language.tree import Node
from ....rulebook import nodes
from ....rulebook.dependencies import verdict_formulas
from ....rulebook.model import Curve, Input, Model

# Rows, as seen from the row that the formula is computed for: that row, the rows that name it
# through a reference (a `Field`), or every row.
Rows = str | Field
OWN_ROW, EVERY_ROW = "own", "every"


def inputs_read(node: Node, own_level: int | None, model: Model) -> list[tuple[Field, Rows]]:
    found: dict[tuple[Field, Rows], None] = {}
    seen: set[tuple[int, Rows]] = set()
    waiting = [(node, {} if own_level is None else {own_level: OWN_ROW})]
    while waiting:
        for read, rows in _reads(*waiting.pop(), model):
            if isinstance(read, Field):
                found[read, rows] = None
            elif (read, rows) not in seen:
                seen.add((read, rows))
                quantity, levels = model.quantities[read], {0: OWN_ROW} if rows == OWN_ROW else {}
                if isinstance(quantity, Input):
                    found[quantity.field, rows] = None
                    continue
                waiting.append((quantity.body, levels))
                if isinstance(quantity, Curve) and quantity.mirror:
                    waiting.append((quantity.mirror, levels))
    return list(found)


def _reads(
    node: Node, levels: Mapping[int, Rows], model: Model
) -> Iterator[tuple[int | Field, Rows]]:
    """Yield the quantities and references that a formula names itself."""
    parts = node.children()
    match node:
        case nodes.Ref(quantity, level):
            yield quantity, levels.get(level, EVERY_ROW)
        case nodes.Member(quantity=quantity):
            yield quantity, EVERY_ROW
        case nodes.Aggregate(relation=relation) | nodes.Points(relation=relation):
            rows: Rows = EVERY_ROW
            if link := model.vocabulary.find(relation.table, relation.link):
                yield link, EVERY_ROW
                rows = link if levels.get(relation.owner_level) == OWN_ROW else EVERY_ROW
            levels = {**levels, relation.level: rows}
        case nodes.WhatIf(body, _, replacements):
            parts = [body]
            for replacement in replacements:  # computed for each row that the body reads
                yield from _reads(replacement, {}, model)
        case nodes.OverallVerdict():
            parts, levels = verdict_formulas(model.checks, model.scopes), {}
    for part in parts:
        yield from _reads(part, levels, model)
