"""YAML read as texts, lists and mappings that remember their place.

Every scalar stays a text until its reader knows what it is. YAML's own typing would turn clause
`1.10` into 1.1 and `no` into false.
"""

import re
from dataclasses import dataclass
from typing import Any, Self

import yaml

from . import limits
from .errors import HullrulesError, Place, Problem, raise_if_any, refusal
from .text import quoted

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")


class Text(str):
    """A scalar. `plain` is true if it was written without quotes."""

    place: Place
    plain: bool

    @classmethod
    def at(cls, text: str, place: Place, plain: bool = True) -> Self:
        scalar = cls(text)
        scalar.place, scalar.plain = place, plain
        return scalar


class YamlList(list[Any]):
    place: Place


class YamlMap(dict[Text, Any]):
    place: Place


Node = Text | YamlList | YamlMap


@dataclass(slots=True)
class _OpenCollection:
    """A list or mapping whose end has not been read yet."""

    node: YamlList | YamlMap
    anchor: str | None
    flow: bool  # written inside [ ] or { }
    key: Text | None = None
    size: int = 1
    depth: int = 1


def read_yaml(text: str, file: str, problems: list[Problem] | None = None) -> Node:
    """Return the one document in `text`.

    Problems that leave the rest readable, such as a repeated key, go to `problems` if it is given.
    """
    # Each entry brings one of these characters, so counting them needs no parsing or memory.
    if sum(map(text.count, (",", ":", "- ", "-\n", "-\r", "[", "{", "?"))) > limits.YAML_ENTRIES:
        cause = f"the file holds more than the limit of {limits.YAML_ENTRIES:,} entries"
        raise refusal(
            Place(file), cause, "Split it, or keep long tables in CSV files of their own."
        )
    builder = _Builder(text, file)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.handle(event)
    except (yaml.YAMLError, UnicodeError) as error:
        raise HullrulesError(*builder.problems, builder.syntax_problem(error)) from None
    if builder.root is None:
        raise refusal(Place(file), "the file is empty", "Check that it was saved.")
    if problems is None:
        raise_if_any(builder.problems)
    else:
        problems += builder.problems
    return builder.root


class _Builder:
    """Builds nodes from the parser's events, and applies the limits on depth and aliases."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.lines = _LINE_BREAK.split(text)
        self.root: Node | None = None
        self.problems: list[Problem] = []
        self.open: list[_OpenCollection] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.aliased_nodes = 0

    def handle(self, event: Any) -> None:
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise refusal(place, f"the YAML tag {quoted(event.tag)} is not supported", "Remove it.")
        if isinstance(event, yaml.ScalarEvent):
            self.add(Text.at(event.value, place, not event.style), event.anchor, 1, 0)
        elif isinstance(event, yaml.CollectionStartEvent):
            node = YamlMap() if isinstance(event, yaml.MappingStartEvent) else YamlList()
            node.place = place
            self.check_depth(1, place)
            self.open.append(_OpenCollection(node, event.anchor, bool(event.flow_style)))
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self.open.pop()
            if isinstance(done.node, YamlMap):
                self.merge(done.node)
            self.add(done.node, done.anchor, done.size, done.depth)
        elif isinstance(event, yaml.AliasEvent):
            self.add_alias(str(event.anchor), place)

    def check_depth(self, depth: int, place: Place) -> None:
        if len(self.open) + depth > limits.YAML_DEPTH:
            cause = f"lists and mappings are nested deeper than the limit of {limits.YAML_DEPTH}"
            raise refusal(place, cause, "Flatten them.")

    def add_alias(self, anchor: str, place: Place) -> None:
        if anchor not in self.anchors:
            raise refusal(
                place,
                f"the alias {quoted('*' + anchor)} does not refer to a complete anchor",
                "Define it earlier with &, or put text that starts with * in quotes.",
            )
        node, size, depth = self.anchors[anchor]
        self.check_depth(depth, place)
        self.aliased_nodes += size
        if self.aliased_nodes > limits.YAML_ALIASED_NODES:
            cause = f"aliases repeat more than the limit of {limits.YAML_ALIASED_NODES:,} entries"
            raise refusal(place, cause, "Use fewer aliases.")
        self.add(node, None, size, depth)

    def add(self, node: Node, anchor: str | None, size: int, depth: int) -> None:
        if isinstance(node, Text):
            size += len(node) // 100  # so that repeating a long text also counts towards the limit
        if anchor:
            self.anchors[anchor] = node, size, depth
        if not self.open:
            if self.root is not None and node != "":
                raise refusal(
                    node.place, "this is a second YAML document", "Keep one in each file."
                )
            self.root = self.root if node == "" else node
            return
        parent = self.open[-1]
        parent.size += size
        parent.depth = max(parent.depth, depth + 1)
        if isinstance(parent.node, YamlList):
            parent.node.append(node)
        elif parent.key is not None:
            self.set_field(parent.node, parent.key, node, parent.flow)
            parent.key = None
        elif isinstance(node, Text):
            parent.key = node
        else:
            raise refusal(node.place, "a key must be a plain name", "Write `name: value`.")

    def set_field(self, fields: YamlMap, key: Text, value: Node, flow: bool) -> None:
        # YAML reads `{beam: 5,33}` as `beam: 5` and a key `33` with no value.
        if (
            flow
            and isinstance(value, Text)
            and value.plain
            and not value
            and self.has_no_colon(key)
        ):
            cause = (
                f"the value before {quoted(key)} was cut at its comma, because it is inside {{ }}"
            )
            fix = "Put the whole value in quotes, or write a decimal point."
            self.problems.append(Problem(key.place, cause, fix))
        elif key in fields:
            first = fields[key].place.line
            cause = f"{quoted(key)} is given twice; it is also on line {first}"
            self.problems.append(Problem(key.place, cause, "Keep one of them."))
        else:
            fields[key] = value

    def has_no_colon(self, key: Text) -> bool:
        start = key.place.column - 1 + len(key) + (0 if key.plain else 2)
        return not self.lines[key.place.line - 1][start : start + 80].lstrip().startswith(":")

    def merge(self, fields: YamlMap) -> None:
        """Apply YAML's `<<: *other`."""
        merged = fields.pop(Text("<<"), YamlList())
        for other in merged if isinstance(merged, YamlList) else [merged]:
            if not isinstance(other, YamlMap):
                raise refusal(other.place, "`<<` takes a mapping", "Write `<<: *name`.")
            for key, value in other.items():
                fields.setdefault(key, value)

    def syntax_problem(self, error: Exception) -> Problem:
        mark = getattr(error, "problem_mark", None)
        if mark is None:
            bad = (n for n, line in enumerate(self.lines, 1) if not line.expandtabs().isprintable())
            place = Place(self.file, next(bad, 0))
            return Problem(place, "there is a character that YAML does not allow", "Remove it.")
        line = self.lines[mark.line] if mark.line < len(self.lines) else ""
        return Problem(
            Place(self.file, mark.line + 1, mark.column + 1),
            f"this is not valid YAML: {getattr(error, 'problem', '')}",
            "Indent with spaces, close every bracket, and put quotes around text that contains "
            "': ' or starts with a quote or a bracket.",
            (line.strip()[:120],) if line.strip() else (),
        )
