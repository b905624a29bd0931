"""Check boats and ships against marine rules, with every verdict traced to its clause.

The names in `__all__` are the whole public API. The modules behind them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import __version__

if TYPE_CHECKING:
    from .api.catalogue import list_rulebooks, names, show
    from .api.checking import check, load_rulebook
    from .api.explaining import explain
    from .api.fleets import check_fleet
    from .api.linting import lint
    from .api.new_rulebook import new
    from .api.solving import solve
    from .api.template import template
    from .basics.errors import HullrulesError, Problem
    from .basics.verdicts import Grade, Verdict
    from .compiler.compiled import Rulebook
    from .results.explain import Explanation
    from .results.model import CheckResult, RulebookResult, ValueResult
    from .results.result import Result
    from .results.steps import Step
    from .tools.catalogue.names import NameSearch
    from .tools.catalogue.result import RulebookContents, RulebookList
    from .tools.fleet.result import FleetResult
    from .tools.lint.result import LintResult
    from .tools.sensitivity.result import SensitivityResult
    from .tools.solve.result import SolveResult
    from .tools.template.blank_vessel import BlankVessel
    from .tools.template.new_rulebook import NewRulebook

__all__ = [
    "BlankVessel",
    "CheckResult",
    "Explanation",
    "FleetResult",
    "Grade",
    "HullrulesError",
    "LintResult",
    "NameSearch",
    "NewRulebook",
    "Problem",
    "Result",
    "Rulebook",
    "RulebookContents",
    "RulebookList",
    "RulebookResult",
    "SensitivityResult",
    "SolveResult",
    "Step",
    "ValueResult",
    "Verdict",
    "__version__",
    "check",
    "check_fleet",
    "explain",
    "lint",
    "list_rulebooks",
    "load_rulebook",
    "names",
    "new",
    "show",
    "solve",
    "template",
]

# Each is imported on first use, so that a command pays only for what it runs.
_HOMES = {
    ".api.catalogue": ("list_rulebooks", "names", "show"),
    ".api.checking": ("check", "load_rulebook"),
    ".api.explaining": ("explain",),
    ".api.fleets": ("check_fleet",),
    ".api.linting": ("lint",),
    ".api.new_rulebook": ("new",),
    ".api.solving": ("solve",),
    ".api.template": ("template",),
    ".basics.errors": ("HullrulesError", "Problem"),
    ".basics.verdicts": ("Grade", "Verdict"),
    ".compiler.compiled": ("Rulebook",),
    ".results.explain": ("Explanation",),
    ".results.model": ("CheckResult", "RulebookResult", "ValueResult"),
    ".results.result": ("Result",),
    ".results.steps": ("Step",),
    ".tools.catalogue.names": ("NameSearch",),
    ".tools.catalogue.result": ("RulebookContents", "RulebookList"),
    ".tools.fleet.result": ("FleetResult",),
    ".tools.lint.result": ("LintResult",),
    ".tools.sensitivity.result": ("SensitivityResult",),
    ".tools.solve.result": ("SolveResult",),
    ".tools.template.blank_vessel": ("BlankVessel",),
    ".tools.template.new_rulebook": ("NewRulebook",),
}


def __getattr__(name: str) -> Any:
    for home, exported in _HOMES.items():
        if name in exported:
            return getattr(import_module(home, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
