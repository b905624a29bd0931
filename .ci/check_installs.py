"""Install the committed project outside the checkout, from a wheel and from a git URL, and run it."""

import os
import shutil
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOMES = {"engine": "hullrules", "rulebooks": "hullrules/rulebooks", "schemas": "hullrules/schemas"}


def run(*command: object, folder: Path) -> str:
    environment = os.environ | {"HULLRULES_CACHE": str(folder / "cache")}
    words = [str(word) for word in command]
    return subprocess.run(
        words, cwd=folder, env=environment, check=True, stdout=subprocess.PIPE, text=True
    ).stdout


def check_contents(wheel: Path) -> None:
    tracked = [
        name.partition("/") for name in run("git", "ls-files", *HOMES, folder=ROOT).splitlines()
    ]
    wanted = {f"{HOMES[top]}/{rest}" for top, _, rest in tracked}
    with zipfile.ZipFile(wheel) as archive:
        held = {name for name in archive.namelist() if ".dist-info/" not in name}
    if held != wanted:
        sys.exit(
            f"The wheel lacks {sorted(wanted - held)} and should not hold {sorted(held - wanted)}."
        )


def check_install(source: object, folder: Path) -> None:
    venv.create(folder / "env", with_pip=True)
    programs = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    run(programs / "python", "-m", "pip", "install", "-q", "--no-compile", source, folder=folder)
    shutil.copytree(ROOT / "examples" / "caballero", folder / "boat")
    printed = run(programs / "hullrules", "check", "boat/vessel.yaml", folder=folder)
    if "34 pass" not in printed:
        sys.exit(f"Installed from {source}, it printed:\n{printed}")
    run(programs / "hullrules", "report", "boat/vessel.yaml", "--out", "boat.html", folder=folder)
    print(f"Installed from {folder.name}: {printed.splitlines()[0]}")


with tempfile.TemporaryDirectory() as scratch:
    work = Path(scratch)
    run("git", "clone", "-q", ROOT, "clone", folder=work)
    run(
        sys.executable,
        "-m",
        "pip",
        "wheel",
        "-q",
        "--no-deps",
        "-w",
        work,
        work / "clone",
        folder=work,
    )
    (built,) = work.glob("*.whl")
    check_contents(built)
    check_install(built, work / "wheel")
    check_install(f"git+{(work / 'clone').as_uri()}", work / "git")
