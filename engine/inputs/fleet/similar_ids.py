"""Which vessels a row may belong to, if it names a vessel that the fleet does not have."""

import re
from collections.abc import Mapping, Sequence

from ..tables.names import folded

_SHORTEST_WITH_ONE_TYPO = 2  # letters; in a shorter id, one wrong letter leaves nothing to compare
_SHORTEST_WITH_TWO_TYPOS = 6
_LONGEST = 40  # letters that are compared


def similar_ids(strays: Mapping[int, str], ids: Sequence[str]) -> dict[int, list[int]]:
    """Return, for each stray id, the positions of the ids that may have been meant.

    Two ids are similar if they are the same once a letter is dropped from each. That covers a
    wrong, missing, extra or swapped letter, and takes one pass through the fleet.
    """
    wanted: dict[str, list[int]] = {}
    for stray, name in strays.items():
        words = re.split(r"[\s_/-]+", name.strip())
        forms = _shortened(key := _key(name))
        if len(key) >= _SHORTEST_WITH_TWO_TYPOS:
            forms = {shorter for form in forms for shorter in _shortened(form)}
        forms |= {_key("".join(part)) for part in (words[1:], words[:-1])}
        for form in forms - {""}:
            wanted.setdefault(form, []).append(stray)
    same: dict[int, list[int]] = {}
    near: dict[int, list[int]] = {}
    for position, name in enumerate(ids):
        forms = _shortened(key := _key(name))
        for stray in {stray for form in forms for stray in wanted.get(form, ())}:
            (same if _key(strays[stray]) == key else near).setdefault(stray, []).append(position)
    return near | same


def _key(name: str) -> str:
    """Fold an id, and undo what a spreadsheet does to one that looks like a number."""
    return re.sub(r"(?<![0-9])0+(?=[0-9])", "", folded(name.removesuffix(".0")))[:_LONGEST]


def _shortened(key: str) -> set[str]:
    if len(key) < _SHORTEST_WITH_ONE_TYPO:
        return {key}
    return {key, *(key[:at] + key[at + 1 :] for at in range(len(key)))}
