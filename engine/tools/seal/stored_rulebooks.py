"""Storing the text of rulebooks in a record, and building them again from it."""

import re
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from ...basics import limits
from ...basics.errors import Place, refusal
from ...basics.vocabulary_files import shared_vocabulary_texts
from ...compiler.compiled import Rulebook, from_bundle
from ...rulebook.bundle import Bundle, RulebookFiles
from ...rulebook.library import gather, known_rulebooks
from .record import Json, content_of, stored_file

_ID_LINE = re.compile(r"""^id:[ \t]*["']?([\w.-]+)""", re.MULTILINE)


def stored_names(bundle: Bundle) -> dict[str, str]:
    """Return for each file of a bundle a name that does not depend on its folder."""
    names = {}
    for documents in bundle.rulebooks:
        found = _ID_LINE.search(documents.files[0][1])
        for name, _ in documents.files:
            names[name] = f"{found[1] if found else 'rulebook'}/{PurePath(name).name}"
    return names


def store_rulebook(rulebook: Rulebook, checked: bool) -> Json:
    """`checked` is false for one that only defines names that the vessel file uses."""
    names = stored_names(rulebook.model.bundle)
    parts = [
        {
            "links": dict(documents.links),
            "files": [stored_file(names[name], text.encode()) for name, text in documents.files],
        }
        for documents in rulebook.model.bundle.rulebooks
    ]
    return {"id": rulebook.id, "checked": checked, "parts": parts}


def store_vocabulary(rulebook: Rulebook) -> list[Json]:
    return [stored_file(name, text.encode()) for name, text in rulebook.model.bundle.vocabulary]


def rulebook_files(record: Json) -> Iterator[Json]:
    for entry in record["rulebooks"]:
        yield from (file for part in entry["parts"] for file in part["files"])
    yield from record["vocabulary"]


def _texts(files: Sequence[Json]) -> tuple[tuple[str, str], ...]:
    if any(len(content_of(file)) > limits.YAML_BYTES for file in files):
        raise refusal(None, f"a rulebook exceeds the limit of {limits.YAML_BYTES / 1e6:g} MB")
    return tuple((file["name"], content_of(file).decode("utf-8", "replace")) for file in files)


def rebuild(entry: Json, vocabulary: Sequence[Json]) -> Rulebook:
    """Return a record's rulebook, built from the record's text and nothing else."""
    rulebooks: list[RulebookFiles] = []
    for part in entry["parts"]:
        links = tuple((name, int(index)) for name, index in part["links"].items())
        rulebooks.append(RulebookFiles(_texts(part["files"]), links, installed=False))
    missing_import = refusal(
        Place(rulebooks[-1].files[0][0]), "an imported rulebook is missing from the record"
    )
    if any(
        index >= number for number, rulebook in enumerate(rulebooks) for _, index in rulebook.links
    ):
        raise missing_import
    try:
        return from_bundle(Bundle(tuple(rulebooks), _texts(vocabulary)))
    except KeyError:  # an import that has no link
        raise missing_import from None


def with_installed_imports(rulebook: Rulebook) -> Rulebook:
    """Return a record's own rulebook, with the installed vocabulary and installed imports."""
    known = known_rulebooks()
    rulebooks: list[RulebookFiles] = []
    indices: dict[object, int] = {}

    def add(source: Sequence[RulebookFiles], index: int) -> int:
        if (part := source[index]).files not in indices:
            links = tuple(
                (name, add(gather(name).rulebooks, -1) if name in known else add(source, target))
                for name, target in part.links
            )
            indices[part.files] = len(rulebooks)
            rulebooks.append(part._replace(links=links))
        return indices[part.files]

    add(rulebook.model.bundle.rulebooks, -1)
    return from_bundle(Bundle(tuple(rulebooks), shared_vocabulary_texts()))
