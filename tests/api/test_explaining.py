import subprocess
import sys

import pytest

import hullrules
from support.bench import run, run_json
from support.cases import ROOT

VESSEL = ROOT / "tests" / "released" / "0.1.0" / "vessel.yaml"


def test_a_figure_that_is_set_is_used_and_named():
    arguments = "explain", VESSEL, "panels/B1", "t_req", "--set", "panels/B1.short_side=0.5 m"
    found = run_json(*arguments)
    assert [s["value"] for s in found["steps"] if s["input"] == "panels.short_side"] == [500]
    assert [(each["subject"], each["value"]) for each in found["set"]] == [("panels/B1", 500)]
    assert "Set for this run" in run(*arguments).stdout


@pytest.mark.parametrize("sensitivity", [False, True])
def test_the_result_has_the_warnings_of_check(sensitivity):
    slip = {"panels/B1.short_side": 0.4}
    found = hullrules.explain(VESSEL, "panels/B1", "t_req", sensitivity=sensitivity, set=slip)
    assert found.warnings and found.warnings == hullrules.check(VESSEL, set=slip).warnings


@pytest.mark.parametrize(
    "arguments", [{"depth": -1}, {"depth": 1.5}, {"depth": "2"}, {"subject": None}, {"name": 3}]
)
def test_a_bad_argument_is_refused(arguments):
    with pytest.raises(hullrules.HullrulesError):
        hullrules.explain(VESSEL, **{"subject": "panels/B1", "name": "t_req"} | arguments)


def test_only_sensitivity_imports_sympy():
    code = (
        f"import sys, hullrules; hullrules.explain({str(VESSEL)!r}, 'panels/B1', 't_req');"
        "hullrules.SensitivityResult; print('sympy' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "False"
