#!/usr/bin/env python3
"""Run hullrules from a checkout, without installing it: python cli.py check vessel.yaml"""

import importlib.util
import sys
from pathlib import Path

# The folder is called `engine`, and the package `hullrules`.
spec = importlib.util.spec_from_file_location(
    "hullrules", Path(__file__).resolve().parent / "engine" / "__init__.py"
)
sys.modules["hullrules"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)

if __name__ == "__main__":
    from hullrules.commands.main import main

    main()
