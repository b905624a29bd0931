"""What a blank vessel file asks for: the inputs that some rulebooks read, table by table."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...basics.figures import show_number
from ...basics.vocabulary import VESSEL, Field, TableDefinition, Vocabulary
from ...language.tree import walk
from ...rulebook import nodes
from ...rulebook.dependencies import every_formula, named_in
from ...rulebook.model import Input, Model

_MOST_CLAUSES = 3
CONFIRMED_HELP = (
    "A figure that looks like a slip gets a warning, and holds a pass back. Correct it. If it is "
    "right, name it here as the warning does, with your reason. Every report prints the reason."
)


@dataclass(slots=True)
class Blank:
    """One name to fill in. Defaults and clauses name their rulebook if there are several."""

    word: Field
    defaults: list[str] = field(default_factory=list)
    clauses: list[str] = field(default_factory=list)

    @property
    def unit(self) -> str:
        """The unit that it is asked for in. Unless that is a bare number's, a label must state it."""
        return self.word.asked_in or self.word.unit

    @property
    def label(self) -> str:
        return f"{self.word.name} [{self.unit}]" if self.unit else self.word.name

    @property
    def allowed(self) -> str:
        """What may be written, for a name that is not a number."""
        if self.word.type == "reference":
            return f"an id of {self.word.refers_to}"
        return "yes or no" if self.word.type == "flag" else ", ".join(self.word.choices)

    @property
    def default(self) -> str:
        return "; ".join(dict.fromkeys(self.defaults))

    @property
    def clause(self) -> str:
        return "; ".join(dict.fromkeys(self.clauses))

    @property
    def remarks(self) -> list[str]:
        word = self.word
        parts = [
            f"{word.title} [{self.unit}]" if self.unit else word.title,
            self.allowed,
            self.default and f"default: {self.default}",
            self.clause and f"clause: {self.clause}",
        ]
        return list(filter(None, parts))


@dataclass(frozen=True, slots=True)
class BlankTable:
    words: TableDefinition
    blanks: Sequence[Blank]
    has_ids: bool


def blank_tables(models: Sequence[Model]) -> list[BlankTable]:
    """Return the vessel and each table that the rulebooks read, in the vocabulary's order."""
    vocabulary = Vocabulary({})
    for model in models:
        vocabulary = vocabulary.overlaid(model.vocabulary).overlaid(model.own_vocabulary)
    wanted: dict[str, dict[str, Blank]] = {VESSEL: {}}

    def want(word: Field) -> Blank:
        if word.refers_to:
            wanted.setdefault(word.refers_to, {})
        return wanted.setdefault(word.table, {}).setdefault(word.name, Blank(word))

    for model in models:
        suffix = f" ({model.id})" if len(models) > 1 else ""
        clauses = _clauses(model)
        for index, quantity in enumerate(model.quantities):
            if isinstance(quantity, Input):
                blank = want(quantity.field)
                if default := _default(quantity):
                    blank.defaults.append(default + suffix)
                if cited := list(clauses.get(index, ()))[:_MOST_CLAUSES]:
                    blank.clauses.append("; ".join(cited) + suffix)
        for table in (*model.tables(), *model.requires_rows):
            wanted.setdefault(table, {})
        for node in (node for formula in every_formula(model) for node in walk(formula)):
            if isinstance(node, nodes.Aggregate | nodes.Points):
                wanted.setdefault(node.relation.table, {})
                if link := vocabulary.find(node.relation.table, node.relation.link):
                    want(link)
    # A required reference may bring in a table, with required names of its own.
    while lacking := [
        word
        for word in vocabulary.all_fields()
        if word.required and word.table in wanted and word.name not in wanted[word.table]
    ]:
        for word in lacking:
            want(word)
    named = {blank.word.refers_to for blanks in wanted.values() for blank in blanks.values()}
    named |= {check.table for model in models for check in model.checks}
    return [
        BlankTable(
            words,
            [wanted[table][name] for name in words.fields if name in wanted[table]],
            table != VESSEL and (table in named or len(wanted[table]) < 2),
        )
        for table, words in sorted(vocabulary.tables.items(), key=lambda item: item[0] != VESSEL)
        if table in wanted
    ]


def _default(quantity: Input) -> str:
    if isinstance(quantity.default, bool):
        return "yes" if quantity.default else "no"
    if isinstance(quantity.default, float):
        return f"{show_number(quantity.default, 6)} {quantity.unit}".rstrip()
    if quantity.overrides:
        return "worked out by the rule"
    return quantity.default or ("none needed" if quantity.optional else "")


def _clauses(model: Model) -> dict[int, dict[str, None]]:
    """Return, for each quantity, the clauses that use it, directly or through bare definitions."""
    clauses: dict[int, dict[str, None]] = {}
    arms = [
        node for root in every_formula(model) for node in walk(root) if isinstance(node, nodes.Arm)
    ]
    cited = [(arm.citation.clause, named_in([arm])) for arm in arms]
    cited += [(check.citation.clause, named_in(check.formulas())) for check in model.checks]
    for clause, used in cited:
        for index in used if clause else ():
            clauses.setdefault(index, {})[clause] = None
    waiting = list(clauses)
    for user in waiting:
        for index in model.uses[user]:
            if index not in clauses:
                clauses[index] = clauses[user]
                waiting.append(index)
    return clauses
