"""The reference page of one rulebook."""

from collections import defaultdict
from pathlib import Path

from markupsafe import Markup

from ...basics.vocabulary import VESSEL
from ...language.tree import Node
from ...results import words
from ...rulebook.model import Model
from ...tools.catalogue.contents import table_rows
from ...version import __version__
from ..document.basis import GRADE_MEANINGS, cautions, sources_of
from ..document.drawing import shortened
from ..document.formatting import citation_text
from ..document.notation import lay_out, name_layout
from ..document.svg import text_svg
from ..document.symbols import symbol, unit_text, with_symbols
from ..html.mathml import math_html, text_html
from ..html.page import render
from . import graph
from .entries import Entry, entries_of, function_entries, remark_entries

_HERE = Path(__file__).parent


def _formula(node: Node, bracketed: bool = False) -> Markup:
    return Markup(math_html(lay_out(node, bracketed=bracketed)))


def reference_bytes(model: Model) -> bytes:
    entries = entries_of(model)
    by_anchor = {entry.anchor: entry for entry in entries}
    used: dict[str, list[Entry]] = defaultdict(list)
    users: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        for anchor in entry.uses:
            used[entry.anchor].append(by_anchor[anchor])
            users[anchor].append(entry)
    names = {entry.name for entry in entries}
    remarks = list(remark_entries(model))
    tables = {entry.table for entry in (*entries, *remarks)}
    return render(
        _HERE / "reference.html",
        [_HERE / "reference.css"],
        [_HERE / "graph.js"],
        model=model,
        version=__version__,
        cautions=[paragraph.text for paragraph in cautions(model)],
        sources=sources_of(model),
        grades=words.grade_words({str(grade): n for grade, n in model.grade_counts().items()}),
        grade_meanings=GRADE_MEANINGS,
        disclaimer="" if model.path else words.DISCLAIMER,
        tables=[
            name for name in dict.fromkeys([VESSEL, *model.vocabulary.tables]) if name in tables
        ],
        entries=entries,
        remarks=remarks,
        used=used,
        users=users,
        functions=list(function_entries(model)),
        graph=graph.lay_out_graph(entries),
        sizes=graph,
        formula=_formula,
        math_name=lambda name: Markup(math_html(name_layout(name))),
        symbol=lambda name: Markup(text_html((symbol(name),))),
        with_symbols=lambda text: Markup(text_html(with_symbols(text, names))),
        node_label=lambda name: Markup(text_svg((symbol(shortened(name, 20)),), 12)),
        citation_text=citation_text,
        unit_text=unit_text,
        table_rows=table_rows,
    )
