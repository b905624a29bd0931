"""The inputs that move a figure, as a ranked table."""

from ...basics.figures import show_number
from ...basics.layout import columns, paragraph, some
from ...basics.text import counted
from ...basics.vocabulary import VESSEL
from ...results.words import BOUND_SIGNS
from .ranking import Influence, Sensitivity

_MOST_RANKED, _MOST_AT_ZERO, _MOST_IDLE = 15, 8, 8
_REMARKS = {
    "default": "the vessel gives none, so the rulebook's default was taken.",
    "estimate": "a finite difference, since a curve lies on the way. The others are symbolic.",
    "corner": "the slope differs on the two sides of this figure, and their mean is shown.",
    "no slope": "the figure jumps here, or its slope is infinite.",
}


def sensitivity_text(found: Sensitivity, everything: bool = False) -> str:
    figure = f"{BOUND_SIGNS[found.bound]}{show_number(found.value)} {found.unit}".rstrip()
    what = "" if found.figure == "value" else f": {found.figure}"
    lines = paragraph(f"{found.subject} {found.name}{what} = {figure}, by {found.rulebook}", 0)
    moving = [each for each in found.inputs if each.derivative != 0 or each.corner]
    idle = [each for each in found.inputs if each.derivative == 0 and not each.corner]
    shown = moving
    if not everything:
        # An input that is 0 has no elasticity to rank by, and may matter all the same.
        shown = [each for each in moving if each.value and each.derivative][:_MOST_RANKED]
        shown += [each for each in moving if not (each.value and each.derivative)][:_MOST_AT_ZERO]
    if shown:
        head = ["subject", "input", "value", "", "elasticity", "derivative"]
        lines += ["", *columns([head, *map(_row, shown)], "<<><>>")]
    else:
        lines += ["", "No small change of an input moves it."]
    if len(moving) > len(shown):
        lines.append(f"  and {counted(len(moving) - len(shown), 'input')} more; --all lists them")
    lines.append("")
    if idle:
        names = [e.name if e.subject == VESSEL else f"{e.subject} {e.name}" for e in idle]
        listed = some(names, len(names) if everything else _MOST_IDLE)
        lines += paragraph(f"Read, but without effect here: {listed}", 0)
    for remark in dict.fromkeys(remark for each in shown for remark in _remarks(each)):
        lines += paragraph(f"{remark}: {_REMARKS[remark]}", 0)
    if found.bound:
        lines += paragraph("A curve stops too soon, so these are the slopes of a bound.", 0)
    meaning = "Elasticity is the per cent that the figure changes for 1 % more of the input."
    if not found.value:
        meaning = "The figure is 0 and has no elasticity; inputs rank by derivative times value."
    return "\n".join(
        [*lines, meaning, "Slopes hold only until another branch or limit takes over."]
    )


def _remarks(influence: Influence) -> list[str]:
    holds = (
        influence.origin == "default",
        influence.method != "symbolic",
        influence.corner,
        influence.derivative is None,
    )
    return [remark for remark, it_holds in zip(_REMARKS, holds, strict=True) if it_holds]


def _signed(number: float | None, digits: int) -> str:
    return "-" if number is None else "+" * (number > 0) + show_number(number, digits)


def _row(influence: Influence) -> list[str]:
    return [
        influence.subject,
        influence.name,
        show_number(influence.value, 6),
        influence.unit,
        _signed(influence.elasticity, 3),
        _signed(influence.derivative, 4),
        influence.derivative_unit,
        ", ".join(_remarks(influence)),
    ]
