"""Reading a rulebook's `display` and `plots`."""

from ..basics.errors import HullrulesError, Problem, refusal, suggest
from ..basics.text import quoted
from ..basics.vocabulary_files import is_set
from ..basics.yaml_nodes import Text
from .binding import Binder, Environment
from .display import Layout, Overlay, Plot
from .drafts import QUANTITY, Declaration, Draft, Entry, prose
from .nodes import Formula


def _named(draft: Draft, table: str, name: Text, curve: bool = False) -> Declaration:
    entries = {
        key[2]: entry
        for key, entry in draft.visible().items()
        if key[:2] == (QUANTITY, table) and (entry.group == "curves") == curve
    }
    if name not in entries:
        cause = f"{table} has no {'curve' if curve else 'input or value'} {quoted(name)}"
        raise refusal(name.place, cause, suggest(name, entries))
    return entries[name].in_force()


def read_display(binder: Binder, draft: Draft) -> dict[str, Layout]:
    layouts = {}
    for rulebook in draft.lineage():
        for table, entry in rulebook.head.get("display", {}).items():
            if table not in rulebook.vocabulary.tables:
                fix = suggest(table, rulebook.vocabulary.tables)
                binder.problems.append(Problem(table.place, f"unknown table {quoted(table)}", fix))
                continue
            try:
                shown = [
                    binder.index(_named(rulebook, table, name)) for name in entry.get("values", [])
                ]
                layouts[str(table)] = Layout(tuple(shown), is_set(entry, "blocks"))
            except HullrulesError as error:
                binder.problems += error.problems
    return layouts


def build_plot(binder: Binder, plot: Declaration) -> Plot:
    entry, env = plot.entry, Environment.of(plot)
    across = "x" in entry and "series" in entry and not entry.keys() & {"levels", "areas", "marks"}
    if across == ("curve" in entry):
        fix = "Give `curve`, with any `levels`, `areas` and `marks`; or give `x` and `series`."
        raise refusal(plot.name.place, f"the plot '{plot.name}' does not say what to draw", fix)
    curve = None if across else _named(plot.draft, plot.table, entry["curve"], curve=True)
    along = env.with_variables(str(curve.entry.get("variable", ""))) if curve else env

    def formula(part: Entry, key: str) -> Formula | None:
        return binder.formula(part[key], along if key == "y" else env) if key in part else None

    def overlays(group: str) -> tuple[Overlay, ...]:
        keys = ("when", "from" if group == "areas" else "x", "to", "y")
        return tuple(
            Overlay(prose(part["title"]), *(formula(part, key) for key in keys))
            for part in entry.get(group, [])
        )

    def index(name: Text) -> int:
        return binder.index(_named(plot.draft, plot.table, name))

    return Plot(
        table=plot.table,
        name=str(plot.name),
        title=prose(entry["title"]),
        citation=plot.citation(),
        when=formula(entry, "when"),
        curve=binder.index(curve) if curve else None,
        levels=overlays("levels"),
        areas=overlays("areas"),
        marks=overlays("marks"),
        x=index(entry["x"]) if across else None,
        series=tuple(map(index, entry["series"])) if across else (),
    )
