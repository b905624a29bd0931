"""The text of a declared doubt or qualification, with one row's figures in it."""

import numpy as np

from ..evaluation.columns import provenance as prov
from ..evaluation.columns.frame import Frame
from ..language.printer import show_constant
from ..rulebook.model import Template, Value
from ..rulebook.nodes import Member, Ref


def filled(template: Template, frame: Frame, row: int) -> str:
    return "".join(p if isinstance(p, str) else _figure(p, frame, row) for p in template)


def _figure(index: int, frame: Frame, row: int) -> str:
    quantities, column = frame.block.model.quantities, frame.get(index)
    part = quantities[index]
    assert isinstance(part, Value)
    if prov.has(prov.take(column.provenance, np.array([row]))):
        return "(not known)"
    value = column.data.item(row if column.data.size > 1 else 0)
    if part.kind == "text":
        return list(frame.block.texts)[value]  # type: ignore[no-any-return]
    root = part.body.arms[0].formula.root
    unit = quantities[root.quantity].unit if isinstance(root, Ref | Member) else ""
    return f"{show_constant(value)} {unit}".strip()
