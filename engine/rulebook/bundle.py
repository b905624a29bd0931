"""All the text that a rulebook is built from. The same bundle always builds the same rulebook."""

import hashlib
import json
from pathlib import Path
from typing import NamedTuple


class RulebookFiles(NamedTuple):
    """One rulebook's files, and the rulebooks that it imports or extends."""

    files: tuple[tuple[str, str], ...]  # name as messages show it, and text; the main file first
    links: tuple[tuple[str, int], ...]  # an id or path as written, and its index in the bundle
    installed: bool  # whether it is one that hullrules ships


class Bundle(NamedTuple):
    rulebooks: tuple[
        RulebookFiles, ...
    ]  # each after those that it links to; the last is the rulebook
    vocabulary: tuple[tuple[str, str], ...]

    def own_files(self) -> list[Path]:
        """Return the files that are the user's, and not shipped."""
        return [
            Path(name)
            for rulebook in self.rulebooks
            if not rulebook.installed
            for name, _ in rulebook.files
        ]

    def digest(self) -> str:
        return hashlib.sha256(json.dumps(self).encode()).hexdigest()
