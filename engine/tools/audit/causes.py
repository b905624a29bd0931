"""Looking for the one slip that reproduces an own mistake."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

from ...basics.figures import show_number
from ...evaluation.tracing.cells import Address, Cell
from ...evaluation.tracing.interpreter import Interpreter
from ...rulebook.model import Check, Input, Value
from .matching import Matched
from .recompute import Closeness, Fed
from .results import Cause
from .slips import other_units, slips_in, transposed

# A cause must come much nearer than a figure must, or some slip would fit by chance.
_REPRODUCES = Closeness(share=5e-4, last_digit=0.5)
_TO_THE_DIGIT = Closeness(share=1e-5, last_digit=0.5)
_FARTHEST = 40  # values behind the claim
_MOST_SLIPS = 200  # in one formula
_MOST_SEARCHES = 100  # behind the claims of one value; after that only its own formula is tried
_DIGITS_TO_LOOK_BEHIND, _DIGITS_TO_FIND_SWAPS = 3, 5
_RANKS = ("limit", "branch", "factor", "table", "term", "unit")

Trial = tuple[Cause, Address, Cell]  # the slip, and the figure that it gives there


class CauseFinder:
    def __init__(self, fed: Fed, truth: Interpreter, sound: Sequence[Matched]) -> None:
        """`sound` are the claims that agree, from which a wrong one may have been copied."""
        self._fed, self._truth = fed, truth
        self._sound: dict[object, list[str]] = defaultdict(list)
        for claim in sound:
            if claim.target:
                subject = claim.explainer.label(claim.target)[0]
                self._sound[claim.target[0], claim.value].append(subject)
        self._slips: dict[Address, list[Trial]] = {}
        self._searches: Counter[int] = Counter()

    def of(self, claim: Matched) -> Cause | None:
        if claim.target is None or isinstance(claim.target[0], Check):
            return None
        address = claim.target[0], claim.target[1]
        if not isinstance(claim.value, float):
            return None
        digits = len(f"{abs(claim.value) / claim.last_digit:.0f}") if claim.last_digit else 15
        return next(self._causes(claim, address, digits), None)

    def _causes(self, claim: Matched, address: Address, digits: int) -> Iterator[Cause]:
        working = self._fed.derive(address)
        for cause, _, cell in self._slips_at(address):
            # With a single digit, leaving almost anything out would fit.
            if _REPRODUCES.holds(claim, cell) and (digits > 1 or cell.value == claim.value):
                yield cause
        if not working.cell.state:
            yield from self._in_the_result(claim, address, working.cell.value, digits)
        if digits < _DIGITS_TO_LOOK_BEHIND or self._searches[address[0]] >= _MOST_SEARCHES:
            return
        self._searches[address[0]] += 1
        behind = list(islice(self._fed.upstream(working), _FARTHEST))
        # Only a hand calculation, with its four or five digits, rounds on the way.
        closeness = _REPRODUCES if digits in (4, 5) else _TO_THE_DIGIT
        for cause, there, cell in self._trials(behind, digits):
            needed = _TO_THE_DIGIT if cause.kind == "digits" else closeness
            if needed.holds(claim, self._fed.varied(there, cell).derive(address).cell):
                yield cause
        unit = self._fed.model.quantities[address[0]].unit
        for there in behind:
            other, cell = self._fed.model.quantities[there[0]], self._fed.get(there).cell
            if other.kind == "number" and other.unit == unit and _TO_THE_DIGIT.holds(claim, cell):
                yield Cause("copied", f"it is the figure of {other.name}")
        twins = self._sound.get((address[0], claim.value), [])
        if len(twins) == 1 and digits > _DIGITS_TO_LOOK_BEHIND:
            yield Cause("copied", f"it repeats that of {twins[0]}")

    def _slips_at(self, address: Address) -> list[Trial]:
        """Return what each slip in a value's formula makes of it, the likeliest first."""
        if address not in self._slips:
            value, trials = self._fed.model.quantities[address[0]], []
            if isinstance(value, Value) and value.kind == "number":
                right = self._fed.derive(address).cell.value
                at = self._fed.position(value.table, address[1], value.citation)._replace(
                    quiet=True
                )
                for cause, formula in islice(slips_in(value.body, at), _MOST_SLIPS):
                    cell = at.evaluate(formula)
                    if not cell.state and cell.value != right:
                        trials.append((cause, address, cell))
            self._slips[address] = sorted(trials, key=lambda trial: _RANKS.index(trial[0].kind))
        return self._slips[address]

    def _in_the_result(
        self, claim: Matched, address: Address, right: float, digits: int
    ) -> Iterator[Cause]:
        quantity = self._fed.model.quantities[address[0]]
        if not claim.value:
            return
        for unit, factor in other_units(quantity.unit):
            if _REPRODUCES.holds(claim, Cell(right * factor)) and digits > 1:
                yield Cause("unit", f"the figure is in {unit}, not in {quantity.unit}")
        for power in (1, 2, 3, 6):
            for factor, size in ((10.0**power, "large"), (10.0**-power, "small")):
                if _REPRODUCES.holds(claim, Cell(right * factor)):
                    yield Cause("unit", f"the figure is {10**power:,} times too {size}")
        if _REPRODUCES.holds(claim, Cell(-right)):
            yield Cause("term", "the figure has the wrong sign")
        if digits >= _DIGITS_TO_LOOK_BEHIND:
            for factor, word in ((2, "twice"), (0.5, "half")):
                if _REPRODUCES.holds(claim, Cell(right * factor)):
                    yield Cause("factor", f"the figure is {word} what it should be")
            for swapped in transposed(show_number(right, digits)):
                if _TO_THE_DIGIT.holds(claim, Cell(swapped)):
                    yield Cause("digits", "two of its digits are swapped")

    def _trials(self, behind: Sequence[Address], digits: int) -> Iterator[Trial]:
        fed = self._fed
        named = [(address, fed.model.quantities[address[0]]) for address in behind]
        for address, quantity in named:
            if address in fed.figures and not (right := self._truth.get(address).cell).state:
                text = f"it is worked with the rule's {quantity.name}, not with the claimed one"
                yield Cause("mixed", text), address, right
        slips = [
            (Cause(cause.kind, f"in {quantity.name}, {cause.text}"), address, cell)
            for address, quantity in named
            if address not in fed.figures
            for cause, _, cell in self._slips_at(address)
        ]
        yield from sorted(slips, key=lambda trial: _RANKS.index(trial[0].kind))
        for address, quantity in named:
            figure = fed.get(address).cell.value
            if not isinstance(figure, float) or not isinstance(quantity, Input):
                continue
            for unit, factor in other_units(quantity.unit):
                text = f"{quantity.name} is entered in {unit}, not in {quantity.unit}"
                yield Cause("unit", text), address, Cell(figure * factor)
            written = show_number(figure, 8)
            for swapped in transposed(written) if digits >= _DIGITS_TO_FIND_SWAPS else ():
                text = f"{quantity.name} is entered as {show_number(swapped, 8)} for {written}"
                yield Cause("digits", text), address, Cell(swapped)
