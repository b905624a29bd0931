"""What `make demo` runs: two real boats, and a report on each in out/."""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Each command with the exit status that it should have. The trawler's failures are real.
COMMANDS = [
    ("check examples/trawler/vessel.yaml", 1),
    ("report examples/trawler/vessel.yaml --out out/trawler.html", 1),
    ("check examples/caballero/vessel.yaml", 0),
    ("report examples/caballero/vessel.yaml --out out/caballero.html", 0),
]

for command, expected in COMMANDS:
    print(f"\n$ hullrules {command}", flush=True)
    done = subprocess.run(
        [sys.executable, "-m", "hullrules", *command.split()], cwd=ROOT, check=False
    )
    if done.returncode != expected:
        sys.exit(f"That gave exit status {done.returncode}, where {expected} was expected.")
