"""Describes what a release promises to keep, using only its commands and its public API.

    python tests/released/surface.py tests/released/VERSION

Run this with the released version installed. It writes `surface.json`, and the files that the
release itself makes, into that folder. test_released.py holds today's code against every such folder.
"""

import contextlib
import dataclasses
import inspect
import json
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

import click
import openpyxl
from click.testing import CliRunner

import hullrules
from hullrules.commands.main import cli

RULES = "--rulebook ./harbour-code"
INPUTS = {
    "thin.yaml": "vessel: {design_category: A, length_hull: 8}\n"
    "panels: [{id: B1, zone: bottom, short_side: 400, thickness: 3}]\n",
    "lacking.yaml": "vessel: {length_hull: 8}\npanels: [{id: B1, zone: bottom}]\n",
    "long.yaml": "vessel: {design_category: A, length_hull: 30}\n",
    "bad.yaml": "vessel: {length_hull: long}\n",
    "claimed.csv": "subject,name,claimed\nvessel,P,28.8\npanels/B1,t_req,4.29\n",
    "right.csv": "subject,name,claimed\nvessel,P,36\n",
    "fleet/vessels.csv": "id,design_category,length_hull\na,A,8\nb,A,8\nc,,x\n",
    "fleet/panels.csv": "vessel,zone,short_side,thickness\na,bottom,400,5\nb,bottom,400,3\nc,side,400,3\n",
    "stricter.yaml": "format: 1\nid: stricter\ntitle: Stricter\nextends: ./harbour-code\nsections:\n"
    "  - for: vessel\n    grade: convention\n    values:\n"
    "      P: {replaces: true, unit: kPa, formula: 2 * imported.P}\n      spare: {formula: 1}\n",
}
# Each runs in a copy of the folder. They use its own rulebook, whose results no release corrects.
RUNS = [
    "check vessel.yaml",
    "check vessel.xlsx",
    f"check vessel.yaml {RULES} --rulebook stricter.yaml --min-grade primary --all",
    f"check thin.yaml {RULES}",
    f"check lacking.yaml {RULES}",
    f"check long.yaml {RULES}",
    f"check bad.yaml {RULES}",
    f"check fleet --vessel a {RULES} --decimal point --ignore-column paint --allow-folder .",
    "check thin.yaml",
    "explain vessel.yaml panels/B1 check:thickness --depth 3",
    "explain vessel.yaml panels/B1 t_req --sensitivity --all",
    "report vessel.yaml --out r.html",
    "report vessel.yaml --out r.xlsx --claimed claimed.csv",
    "audit vessel.yaml claimed.csv --tolerance 1 --last-digit 0 --claimed-decimal point --all",
    "audit vessel.yaml right.csv",
    "solve vessel.yaml --for panels.short_side --subject panels/B1 --from 100 --to 900 --all",
    "seal vessel.yaml --out new.json",
    "verify record.json --all",
    "verify workbook-record.json",
    f"verify record.json --digest {'0' * 64}",
    "verify thin.yaml",
    f"batch fleet {RULES} --values t_req --only fail,incomplete --out results.csv --resume",
    "rulebooks ./harbour-code",
    "show ./harbour-code --out reference.html",
    "lint ./harbour-code",
    "lint stricter.yaml --strict",
    "lint bad.yaml",
    "test ./harbour-code --all",
    "diff ./harbour-code stricter.yaml fleet --all",
    "diff ./harbour-code stricter.yaml vessel.yaml",
]
WITHOUT_JSON = [
    "template ./harbour-code --out blank.xlsx --force",
    "new other --out other",
    "nothing",
]
# Their figures come from the shipped rulebooks, so only their fields are kept.
FIELDS_ONLY = ("check thin.yaml", "rulebooks ./harbour-code")
FLEET_FILES = ["results.csv", "results.verdicts.csv", "results.problems.csv"]


def run(line):
    return CliRunner().invoke(cli, shlex.split(line), catch_exceptions=False)


def commands():
    found, context = {}, click.Context(cli)
    for name in cli.list_commands(context):
        found[name] = {"arguments": [], "options": {}}
        for each in cli.get_command(context, name).params:
            choices = dict.fromkeys(getattr(each.type, "choices", ()), True)
            if isinstance(each, click.Option):
                about = {"flag": each.is_flag, "repeats": each.multiple, "required": each.required}
                found[name]["options"] |= dict.fromkeys(each.opts, about | {"choices": choices})
            else:
                found[name]["arguments"].append({"count": each.nargs, "required": each.required})
    return found


def signature(function):
    """Return each parameter's position (None if it is a keyword only) and its default."""
    return {
        name: {
            "position": None if each.kind is each.KEYWORD_ONLY else position,
            "default": None if each.default is each.empty else repr(each.default),
        }
        for position, (name, each) in enumerate(inspect.signature(function).parameters.items())
        if each.kind is not each.VAR_KEYWORD
    }


def python_api():
    found = {}
    for name in hullrules.__all__:
        thing = getattr(hullrules, name)
        found[name] = signature(thing) if inspect.isfunction(thing) else {}
        if inspect.isclass(thing):
            members = {
                key: None
                for base in thing.__mro__
                for key in vars(base)
                if "hullrules" in base.__module__
            }
            members |= (
                dict.fromkeys(f.name for f in dataclasses.fields(thing))
                if dataclasses.is_dataclass(thing)
                else {}
            )
            for key in (key for key in members if not key.startswith("_")):
                member = getattr(thing, key, None)
                found[name][key] = signature(member) if inspect.isfunction(member) else {}
    # The documented attributes of a rulebook are these three.
    found["Rulebook"] = {key: found["Rulebook"][key] for key in ("id", "title", "edition")}
    return found


def rulebooks():
    found = {}
    for home in sorted(_rulebook_folder().glob("*/rulebook.yaml")):
        shown = json.loads(run(f"show {home.parent.name} --format json").stdout)
        found[shown["id"]] = {
            group: {f"{e.get('table', '')}.{e['name']}": e.get("unit", "") for e in shown[group]}
            for group in ("inputs", "values", "checks", "tables", "functions", "limits")
        }
        found[shown["id"]]["vocabulary"] = {
            f"{entry['table']}.{entry['from']}": dict.fromkeys(
                [entry["type"], *entry["choices"]], True
            )
            for entry in shown["inputs"]
        }
    return found


def _rulebook_folder():
    package = Path(hullrules.__file__).resolve().parent
    return (
        package / "rulebooks" if (package / "rulebooks").is_dir() else package.parent / "rulebooks"
    )


def fields(data, figures, path=""):
    """Yield the path of each field with its type; and with `figures`, each figure and verdict."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield from fields(value, figures, f"{path}.{key}")
    elif isinstance(data, list):
        yield f"{path}: list"
        for item in data:
            yield from fields(item, figures, f"{path}[]")
    elif isinstance(data, str):
        yield f"{path}: {data if figures and path.endswith('verdict') else 'text'}"
    elif isinstance(data, bool | None):
        yield f"{path}: {json.dumps(data) if figures or data is None else 'flag'}"
    else:
        yield f"{path}: {f'{data:.5g}' if figures else 'number'}"


def runs(folder):
    found = {}
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(folder, Path(scratch, "copy"))
        with contextlib.chdir(Path(scratch, "copy")):
            for line in RUNS:
                done = run(f"{line} --format json")
                paths = sorted(fields(json.loads(done.stdout), line not in FIELDS_ONLY))
                statuses = [done.exit_code, run(line).exit_code]
                found[line] = {"status": statuses, "fields": dict.fromkeys(paths, True)}
            found |= {line: {"status": run(line).exit_code} for line in WITHOUT_JSON}
            for name in FLEET_FILES:
                header = Path(name).read_text(encoding="utf-8-sig").splitlines()[0]
                found[name] = {
                    column: position for position, column in enumerate(header.split(","))
                }
    return found


def write_files(folder):
    """Have the release write a rulebook, a vessel in both forms, and a record of each."""
    for name, text in INPUTS.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    cells = {"design_category": "A", "length_hull": 8, "id": "B1", "zone": "bottom"}
    cells |= {"short_side": 400, "thickness": 5}
    with contextlib.chdir(folder):
        run("new harbour-code")
        shutil.rmtree("harbour-code/.schemas")
        for name in ("vessel.yaml", "vessel.xlsx"):
            run(f"template ./harbour-code --out {name}")
        text = Path("vessel.yaml").read_text(encoding="utf-8")
        for key, value in cells.items():
            text = text.replace(f" {key}: ", f" {key}: {value} ", 1)
        Path("vessel.yaml").write_text(text, encoding="utf-8")
        workbook = openpyxl.load_workbook("vessel.xlsx")
        for sheet, step in ((workbook.worksheets[0], (0, 1)), (workbook["panels"], (1, 0))):
            for cell in [cell for row in sheet.iter_rows() for cell in row]:
                if (key := str(cell.value).partition(" [")[0]) in cells:
                    cell.offset(*step).value = cells[key]
        workbook.save("vessel.xlsx")
        run("seal vessel.yaml --out record.json")
        run("seal vessel.xlsx --out workbook-record.json")


if __name__ == "__main__":
    write_files(home := Path(sys.argv[1]).resolve())
    surface = {
        "commands": commands(),
        "python": python_api(),
        "runs": runs(home),
        "rulebooks": rulebooks(),
    }
    lines = [
        f'"{part}": {{\n'
        + ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in entries.items())
        + "\n}"
        for part, entries in surface.items()
    ]
    (home / "surface.json").write_text("{" + ",\n".join(lines) + "}\n", encoding="utf-8")
