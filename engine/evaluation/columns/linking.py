"""Linking a compiled rulebook to the runtime, and starting its evaluation on a dataset."""

import marshal
from typing import Any
from weakref import WeakKeyDictionary

from ...compiler.compiled import Rulebook
from ...inputs.dataset import Dataset
from . import runtime
from .frame import Block, Frame
from .provenance import Detail

_LINKED: WeakKeyDictionary[Rulebook, dict[str, Any]] = WeakKeyDictionary()


def link(rulebook: Rulebook, operations: object) -> dict[str, Any]:
    """Return a rulebook's routines, which call `operations` as their runtime."""
    names: dict[str, Any] = {"rt": operations, "K": rulebook.constants, "__builtins__": {}}
    exec(marshal.loads(rulebook.bytecode), names)
    return names


def new_block(rulebook: Rulebook, dataset: Dataset, detail: Detail) -> Block:
    if rulebook not in _LINKED:
        _LINKED[rulebook] = link(rulebook, runtime)
    return Block(rulebook.model, _LINKED[rulebook], dataset, detail)


def new_frame(rulebook: Rulebook, dataset: Dataset, detail: Detail = Detail.STATES) -> Frame:
    return Frame(new_block(rulebook, dataset, detail))
