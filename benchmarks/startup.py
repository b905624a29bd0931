"""Time a warm `check` of Caballero against importing numpy: `python benchmarks/startup.py`."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

CABALLERO = Path(__file__).parent.parent / "tests" / "cases" / "caballero" / "vessel.yaml"


def side_by_side(jobs: Sequence[Callable[[], object]], rounds: int) -> list[float]:
    """Return the median wall time of each job. They run in turn, after one round to warm up."""
    seconds: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, samples in zip(jobs, seconds, strict=True):
            start = time.perf_counter()
            result = job()
            samples.append(time.perf_counter() - start)
            del result
    return [statistics.median(samples[1:]) for samples in seconds]


def startup(rounds: int = 15) -> list[float]:
    """Return the seconds that each whole process takes: the check, then the import."""
    # Warm means with Python's own cache of compiled modules too, as after any installation.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}

    def run(*arguments: object) -> None:
        command = [sys.executable, *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, env=environment, check=False)
        assert done.returncode in (0, 1, 3) and b"Traceback" not in done.stderr, done.stderr

    return side_by_side(
        [lambda: run("-m", "hullrules", "check", CABALLERO), lambda: run("-c", "import numpy")],
        rounds,
    )


if __name__ == "__main__":
    ours, theirs = startup()
    print(
        f"check {ours * 1e3:.0f} ms, import numpy {theirs * 1e3:.0f} ms: {ours / theirs:.2f} times"
    )
