"""The words that stand beside a verdict: how a pass is qualified, or that a doubt holds it back."""

from collections.abc import Sequence
from typing import NamedTuple

from ....basics.verdicts import Verdict, run_verdict
from ...document.cover import with_qualifications
from .doubts import DOUBT_ON, State
from .plan import Column
from .terms import LONG
from .verdicts import INCOMPLETE, PASS, Judged

_SEE_DOUBTS = ": see Doubts, and run check again"


class Standing(NamedTuple):
    verdict: Column
    note: Column


def standing(verdict: Column, books: Sequence[Judged]) -> Standing:
    """Most qualifications cannot be worked out in a sheet, so after an edit they are as issued."""
    at, results = books[0].book.whole_vessel(), [judged.book.result for judged in books]
    words = with_qualifications(results)
    edited = at.greatest(tuple(f"IF({judged.watches.edited},1,0)" for judged in books))
    held = '""'
    for doubt in (judged.held_by for judged in reversed(books)):
        held = at.keep(f'IF({doubt}="",{held},{doubt}&"{_SEE_DOUBTS}")', LONG)
    new = at.greatest(tuple(q.rows_in(State.OPEN) for b in books for q in b.watches.qualifications))
    after = at.plan.text(f"{words or 'with no qualification'} as issued")
    after += f'&IF({new}>0,"; an edit adds more: see Doubts","; after an edit, run check again")'
    beside_pass = f"IF({edited}=0,{at.plan.text(words)},{after})"
    formula = f'IF({verdict.cell}={PASS},{beside_pass},IF({verdict.cell}={INCOMPLETE},{held},""))'
    issued, doubted = (
        run_verdict(r.verdict for r in results),
        [n for r in results for n in r.doubted],
    )
    stored = words * (issued is Verdict.PASS)
    if doubted and issued is Verdict.INCOMPLETE:
        stored = DOUBT_ON + doubted[0] + _SEE_DOUBTS
    return Standing(verdict, at.plan.add(at.grid, "beside the verdict", formula, [stored]))
