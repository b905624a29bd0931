"""A new rulebook's folder: the starter, under the author's id, with the schemas for editors."""

import json
import os
import re
import shutil
from pathlib import Path

from ...basics.errors import Place, refusal
from ...basics.files import package_folder
from ...basics.schemas import load_schema
from ...basics.text import quoted

_STARTER = Path(__file__).with_name("starter")
_STARTER_ID = "starter-id"
SCHEMA_FOLDER = ".schemas"


def write_starter(name: str, folder: Path) -> list[Path]:
    """Make `folder`, which must not be there or be empty, and return the files to edit."""
    if not re.fullmatch(load_schema("rulebook")["properties"]["id"]["pattern"], name):
        fix = "Use letters, digits, dots and dashes. --out says where it goes."
        raise refusal(None, f"{quoted(name)} cannot be a rulebook's id", fix)
    files = _files(name)
    try:
        if os.path.lexists(folder) and not (folder.is_dir() and not any(folder.iterdir())):
            fix = "Choose another id, or another folder with --out. Nothing was changed."
            raise refusal(Place(str(folder)), "this is there already", fix)
        was_there = folder.exists()
        try:
            for path, text in files.items():
                (folder / path).parent.mkdir(parents=True, exist_ok=True)
                with (folder / path).open("x", encoding="utf-8", newline="\n") as file:
                    file.write(text)
        except OSError:
            if not was_there:
                shutil.rmtree(folder, ignore_errors=True)
            raise
    except (OSError, ValueError) as error:
        cause = f"cannot write the folder: {str(getattr(error, 'strerror', error)).lower()}"
        raise refusal(Place(str(folder)), cause, "Check its name and permissions.") from None
    return [folder / path for path in files if path.parts[0] != SCHEMA_FOLDER]


def _files(name: str) -> dict[Path, str]:
    files = {}
    for path in sorted(_STARTER.rglob("*.*"), reverse=True):
        # In quotes where an editor would take the id for a number or a flag.
        plain = path.suffix == ".csv" or re.fullmatch(
            r"[A-Za-z]\w*[-.][\w.-]*|[A-Za-z]\w{5,}", name
        )
        text = path.read_text(encoding="utf-8")
        files[path.relative_to(_STARTER)] = text.replace(
            _STARTER_ID, name if plain else f'"{name}"'
        )
    for schema in ("rulebook", "vessel"):
        path = package_folder("schemas") / f"{schema}.schema.json"
        files[Path(SCHEMA_FOLDER, path.name)] = path.read_text(encoding="utf-8")
    chapter = {
        "$schema": load_schema("rulebook")["$schema"],
        "$ref": "rulebook.schema.json#/definitions/chapter",
    }
    files[Path(SCHEMA_FOLDER, "chapter.schema.json")] = json.dumps(chapter, indent=2) + "\n"
    return files
