"""What each release of hullrules wrote into a record, and the rules that it shipped.

A record names the release that sealed it. That is not taken on trust: the record is compared with
what that release would have written.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ...basics.text import quoted
from ...basics.verdicts import Verdict
from ...basics.vocabulary import CONFIRMED
from ...basics.vocabulary_files import shared_vocabulary_texts
from ...compiler.compiled import Rulebook
from ...language import tree
from ...results.job import Job
from ...results.model import DefaultValue, RulebookResult
from ...rulebook import nodes
from ...rulebook.dependencies import every_formula
from ...rulebook.library import shipped_rulebooks, yaml_files
from ...version import __version__
from .record import ABOUT, Json
from .stored_results import SINCE_DOUBTS, figures_as_read, stored_result

BEFORE_DOUBTS = "0.1.0"
_FINGERPRINTS = Path(__file__).with_name("releases.json")


def is_later(engine: str) -> bool:
    def numbers(version: str) -> list[int]:
        found = re.match(r"[0-9]{1,9}(\.[0-9]{1,9})+", version)
        return [*map(int, found[0].split(".")), 0][:3] if found else []

    return numbers(engine) > numbers(__version__)


def fingerprint(files: Iterable[tuple[str, str]]) -> str:
    """Return the SHA-256 of some files' texts. A checkout may have changed their line ends."""
    texts = sorted(text.replace("\r\n", "\n") for _, text in files)
    return hashlib.sha256(json.dumps(texts).encode()).hexdigest()


def shipped_fingerprints() -> Json:
    """Return this release's entry for `releases.json`."""
    rulebooks = {
        name: [(file.name, file.read_text(encoding="utf-8")) for file in yaml_files(folder)]
        for name, folder in shipped_rulebooks().items()
    }
    return {
        "vocabulary": fingerprint(shared_vocabulary_texts()),
        "rulebooks": {name: fingerprint(files) for name, files in rulebooks.items()},
    }


def fingerprints_of(engine: str) -> Json | None:
    """Return the fingerprints of what a release shipped; None if it is not known here."""
    if engine == __version__:
        return shipped_fingerprints()
    found: Json | None = json.loads(_FINGERPRINTS.read_text(encoding="utf-8")).get(engine)
    return found


def not_as_shipped(rulebook: Rulebook, shipped: Json) -> Iterator[str]:
    """Yield the id of each part of a rulebook that has a shipped id but a different text."""
    parts = rulebook.model.bundle.rulebooks
    for name, index in [(rulebook.id, -1), *(link for part in parts for link in part.links)]:
        own = fingerprint(parts[index].files)
        if shipped["rulebooks"].get(name, own) != own:
            yield str(name)


def signs_of_another_release(record: Json, rulebooks: Sequence[Rulebook]) -> Iterator[str]:
    """Yield each thing in a record that the release it names would not have written."""
    engine = record["engine"]
    if record["about"] != ABOUT and not is_later(engine):
        yield "the text under `about` is not the one that it writes"
    for sealed in record["results"]:
        wrong = [key for key in SINCE_DOUBTS if (key in sealed) == (engine == BEFORE_DOUBTS)]
        if wrong:
            how = "have" if engine == BEFORE_DOUBTS else "do not have"
            yield f"the results of {quoted(sealed['rulebook'])} {how} {', '.join(wrong)}"
    if engine != BEFORE_DOUBTS:
        return
    for rulebook in rulebooks:
        if rulebook.model.remarks() or any(entry.favours for entry in rulebook.model.inputs()):
            yield f"{rulebook.id} uses doubts, qualifications or `favours`, which it could not read"
    installed = fingerprint(shared_vocabulary_texts())
    if rulebooks and fingerprint(rulebooks[0].model.bundle.vocabulary) == installed:
        yield f"the vocabulary is that of hullrules {__version__}"


def figures_before_doubts(job: Job) -> list[Json]:
    """Return the figures as 0.1.0 read them: it ignored strike-through and confirmations."""
    rows = [row for row in figures_as_read(job) if not row["subject"].startswith(f"{CONFIRMED}/")]
    return [{"subject": row["subject"], "given": row["given"]} for row in rows]


def result_before_doubts(result: RulebookResult, sealed: Json) -> Json:
    """Return a result as 0.1.0 gave it: doubts did not prevent a pass, and fewer defaults were listed."""
    model = result._run.model
    declared = {
        DefaultValue(*entry.default_taken())
        for entry in model.inputs()
        if entry.default is not None
    }
    of_formulas = {
        DefaultValue(*node.default)
        for formula in every_formula(model)
        for node in tree.walk(formula)
        if isinstance(node, tree.Constant | nodes.Aggregate) and node.default
    }
    # A formula's constant may look just like an input's default. Then either list is true.
    defaults = {
        default.name
        for default in declared.intersection(result.default_values)
        if default not in of_formulas or default.name in sealed["defaults"]
    }
    fields = {k: v for k, v in stored_result(result).items() if k not in SINCE_DOUBTS}
    without_doubts = {"verdict": Verdict.PASS, "causes": []} if result.doubted else {}
    return fields | without_doubts | {"defaults": sorted(defaults)}
