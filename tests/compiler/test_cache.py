import sys

import pytest

import hullrules
from hullrules.compiler import compiled

BODY = "sections: [{for: vessel, grade: convention, values: {k: {formula: 2 * 3}}}]"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("HULLRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def compilations(monkeypatch):
    seen, original = [], compiled.compile_bundle
    monkeypatch.setattr(compiled, "compile_bundle", lambda b: seen.append(b) or original(b))
    return seen


def value_of(bench, book):
    return hullrules.check(bench.write("v.yaml", "name: x"), book).results[0].values[0].value


def test_a_rulebook_is_compiled_once_for_each_text(bench, cache, compilations):
    book = bench.rulebook(BODY)
    assert (value_of(bench, book), value_of(bench, book), len(compilations)) == (6, 6, 1)
    assert value_of(bench, bench.rulebook(BODY.replace("3", "4"))) == 8
    assert [path.suffix for path in cache.iterdir()] == [".compiled"] * 2


def test_a_change_in_an_import_is_seen(bench, cache):
    bench.rulebook(BODY, id="base")
    book = bench.rulebook("imports: [base.yaml]")
    assert value_of(bench, book) == 6
    bench.rulebook(BODY.replace("3", "4"), id="base")
    assert value_of(bench, book) == 8


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data.replace(b"2 * 3", b"2 * 4"),
    ],
)
def test_a_damaged_entry_only_costs_time(bench, cache, compilations, damage):
    book = bench.rulebook(BODY)
    value_of(bench, book)
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert (value_of(bench, book), value_of(bench, book), len(compilations)) == (6, 6, 2)


def test_a_cache_that_cannot_be_written_only_costs_time(bench, cache, compilations):
    cache.write_text("A file stands where the folder should be.", encoding="utf-8")
    book = bench.rulebook(BODY)
    assert (value_of(bench, book), value_of(bench, book), len(compilations)) == (6, 6, 2)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such permission bits")
def test_an_entry_that_others_can_write_is_not_run(bench, cache, compilations):
    book = bench.rulebook(BODY)
    value_of(bench, book)
    next(cache.iterdir()).chmod(0o666)
    assert (value_of(bench, book), len(compilations)) == (6, 2)


def test_no_text_of_a_rulebook_is_in_its_code(bench):
    body = """
        sections:
          - for: vessel
            grade: convention
            values: {marker: {formula: '"marker" if 2 * 3 > 1 else "marker too"'}}
    """
    source = hullrules.load_rulebook(bench.rulebook(body)).source
    assert "xp.multiply(2.0, 3.0)" in source and "marker" not in source
