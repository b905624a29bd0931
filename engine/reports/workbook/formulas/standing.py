"""The words that stand beside a verdict: how a pass is qualified, or that a doubt holds it back."""

from collections.abc import Sequence
from typing import NamedTuple

from ....basics.verdicts import Verdict
from ...cover import with_qualifications
from .doubts import State
from .plan import Column
from .verdicts import INCOMPLETE, PASS, Judged

HELD_BACK = "a doubt holds the pass back: see Doubts, and run check again"


class Standing(NamedTuple):
    verdict: Column
    note: Column


def standing(verdict: Column, books: Sequence[Judged]) -> Standing:
    """Most qualifications cannot be worked out in a sheet, so after an edit they are as issued."""
    at, results = books[0].book.whole_vessel(), [judged.book.result for judged in books]
    words = with_qualifications(results)
    edited, held = (
        at.greatest(tuple(f"IF({test},1,0)" for test in tests))
        for tests in ([b.watches.edited for b in books], [b.held_back for b in books])
    )
    new = at.greatest(tuple(q.rows_in(State.OPEN) for b in books for q in b.watches.qualifications))
    after = at.plan.text(f"{words or 'with no qualification'} as issued")
    after += f'&IF({new}>0,"; an edit adds more: see Doubts","; after an edit, run check again")'
    beside_pass = f"IF({edited}=0,{at.plan.text(words)},{after})"
    otherwise = f'IF(AND({verdict.cell}={INCOMPLETE},{held}>0),"{HELD_BACK}","")'
    issued = Verdict(str((verdict.figures or [""])[0]).replace(" ", "_"))
    is_held = issued is Verdict.INCOMPLETE and any(result.doubted for result in results)
    stored = words if issued is Verdict.PASS else HELD_BACK * is_held
    formula = f"IF({verdict.cell}={PASS},{beside_pass},{otherwise})"
    return Standing(verdict, at.plan.add(at.grid, "beside the verdict", formula, [stored]))
