"""`rulebooks` and `show` from Python."""

import pytest

import hullrules

RULES = "sections: [{for: vessel, grade: convention, values: {two: {formula: 1 + 1}}}]"


def test_a_path_is_listed_with_the_installed_rulebooks(bench):
    path = bench.rulebook(RULES)
    paths = {each["id"]: each["path"] for each in hullrules.list_rulebooks(path).rulebooks}
    assert (paths["trial"], paths["itc-1969"]) == (str(path), None)


@pytest.mark.parametrize("function", ["list_rulebooks", "names"])
def test_a_broken_rulebook_on_the_path_only_adds_a_warning(bench, monkeypatch, function):
    bench.rulebook(RULES.replace("1 + 1", "1 +"))
    monkeypatch.setenv("HULLRULES_PATH", str(bench.folder))
    (warning,) = getattr(hullrules, function)().to_dict()["warnings"]
    assert "trial" in warning["cause"]


def test_show_takes_a_loaded_rulebook_and_its_dict_is_a_copy(bench):
    shown = hullrules.show(hullrules.load_rulebook(bench.rulebook(RULES)))
    shown.to_dict()["values"].clear()
    assert shown.contents["values"][0]["cases"][0]["formula"] == "1 + 1"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: hullrules.show(None), "cannot be None"),
        (lambda: hullrules.show("itc-1969", out=3), "cannot be of type int"),
        (lambda: hullrules.show("itc-1969", out="page.pdf"), "in this format"),
        (lambda: hullrules.list_rulebooks(3), "cannot be of type int"),
        (lambda: hullrules.names(3), "cannot be of type int"),
        (lambda: hullrules.names("beam", rulebooks="no-such"), "unknown rulebook"),
    ],
)
def test_a_bad_argument_is_refused(call, cause):
    with pytest.raises(hullrules.HullrulesError, match=cause):
        call()
