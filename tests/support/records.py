"""Sealing, altering and verifying records."""

import json
from pathlib import Path

from hullrules.tools.seal.record import content_of, record_digest, sha256_of, stored_file
from support.bench import run


def seal(vessel, out, *options):
    result = run("seal", vessel, "--out", out, *options)
    assert result.exit_code != 2, result.stderr
    return json.loads(Path(out).read_text(encoding="utf-8"))


def verified(record, folder, *options):
    """Return the exit status, the JSON and the text of `verify`."""
    path = folder / "handed-in.json"
    path.write_text(json.dumps(record), encoding="utf-8")
    result, text = run("verify", path, "--format", "json", *options), run("verify", path, *options)
    assert text.exit_code == result.exit_code
    return result.exit_code, json.loads(result.stdout), " ".join(text.stdout.split())


def parts(found):
    return {each["part"] for each in found["differences"]} - {"replay", "digest"}


def cover(record, how_far):
    """Hide an alteration: 1 makes the digest match, and 2 every part's own SHA-256 too."""
    if how_far > 1:
        files = [
            f for rulebook in record["rulebooks"] for p in rulebook["parts"] for f in p["files"]
        ]
        for file in (*record["inputs"], *files):
            file |= stored_file(file["name"], content_of(file))
        record["results_sha256"] = sha256_of(record["results"])
    return record | {"digest": record_digest(record)} if how_far else record


def edit(file, old, new):
    assert old in "\n".join(file["lines"])
    file["lines"] = [line.replace(old, new) for line in file["lines"]]
