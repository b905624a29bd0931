"""`batch` and `check_fleet` as a program or a notebook calls them."""

import pickle
import re

import pytest

import hullrules

TABLES = {
    "vessels": {"id": ["good", "<bad>", "unread"], "length_hull": [10, 10, "x"]},
    "panels": {
        "vessel": ["good", "<bad>", "unread"],
        "short_side": [300, 900, 300],
        "thickness": [5, 5, 5],
    },
}


def test_batch_writes_tables_from_memory(yard):
    summary = hullrules.batch(TABLES, str(yard.out), yard.book, only="fail")
    assert (summary.verdict, summary.vessels, summary.errors, summary.rows) == ("fail", 3, 1, 1)
    assert yard.rows("vessel") == [("<bad>",)]
    assert yard.verdicts() == [("good", "pass"), ("<bad>", "fail"), ("unread", "incomplete")]
    assert "Fleet: FAIL; 1 error and 0 warnings in the input" in summary._repr_html_()


def test_progress_counts_up_to_the_whole_fleet(yard, small_parts):
    calls = []
    hullrules.batch(yard.many(40).source, yard.out, yard.book, progress=lambda *n: calls.append(n))
    assert (calls[0], calls[-1]) == ((0, 40), (40, 40))
    assert len(calls) > 3 and calls == sorted(set(calls))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"source": 5}, "is not a fleet"),
        ({"out": None}, "out cannot be None"),
        ({"out": "results.doc"}, "End its name with .csv"),
        ({"only": ["fial"]}, "Did you mean 'fail'"),
        ({"values": [1]}, "values cannot hold"),
        ({"workers": "2"}, "there cannot be '2' workers"),
        ({"progress": True}, "progress is not a function"),
        ({"resume": True}, "cannot resume from tables in memory"),
    ],
)
def test_a_bad_argument_is_named(yard, arguments, message):
    with pytest.raises(hullrules.HullrulesError, match=re.escape(message)):
        hullrules.batch(**{"source": TABLES, "out": yard.out, "rulebooks": yard.book} | arguments)
    assert not yard.out.exists()


def test_a_fleets_result_pickles_and_shows_the_worst_first(yard):
    result = hullrules.check_fleet(TABLES, yard.book)
    copy = pickle.loads(pickle.dumps(result))
    assert copy.verdict == "fail"
    for name in ("checks", "verdicts", "problems"):
        assert getattr(copy, name).equals(getattr(result, name))
        assert getattr(copy, name).schema == getattr(result, name).schema
    html = copy._repr_html_()
    assert re.findall("<tr><td>(.*?)</td>", html) == ["&lt;bad&gt;", "unread", "good"]
    assert "Fleet: FAIL; 1 error and 0 warnings in the input" in html


def test_a_pass_in_a_notebook_shows_its_qualifications(yard):
    tables = {
        "vessels": {"id": ["a"], "length_hull": [10]},
        "materials": {"vessel": ["a"], "id": ["m"], "yield_strength": [100]},
        "panels": {"vessel": ["a"], "short_side": [300], "thickness": [5], "material": ["m"]},
    }
    result = hullrules.check_fleet(tables, yard.book)
    title = f"Fleet: PASS, with {result.verdicts['qualifications'].item()} qualification"
    assert title in result._repr_html_()
    assert title in hullrules.batch(tables, yard.out, yard.book)._repr_html_()
