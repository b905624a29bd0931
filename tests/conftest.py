import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from support.bench import Bench

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# Tests neither read the user's own rulebooks nor fill the user's cache.
os.environ.pop("HULLRULES_PATH", None)
os.environ.pop("HULLRULES_DEBUG", None)
os.environ["HULLRULES_CACHE"] = str(Path(__file__).parent.parent / ".pytest_cache" / "rulebooks")


@pytest.fixture
def bench(tmp_path):
    return Bench(tmp_path)
