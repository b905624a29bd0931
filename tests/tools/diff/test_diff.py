import pytest

import hullrules
from support.bench import HEAD, run, run_json

OLD = """
tables:
  k: {clause: Table 1, rows: {A: 1.0, B: 0.8, C: 0.6, D: 0.4}}
sections:
  - for: vessel
    source: CODE
    grade: primary
    inputs:
      L: {from: length_hull, unit: m}
      B: {from: beam, unit: m}
      category: {from: design_category}
    scope:
      - {clause: 1.1, require: L <= 24}
    values:
      base: {clause: 2.1, unit: kPa, formula: 0.2 * L}
      need: {clause: 2.2, unit: m, formula: base * k(category)}
    checks:
      wide: {clause: 3.1, require: B >= need}
"""


@pytest.fixture
def editions(bench):
    def write(*replacements):
        text = OLD
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        head = HEAD.format(id="code")
        return bench.write("old.yaml", head + OLD), bench.write("new.yaml", head + text)

    return write


@pytest.fixture
def vessel(bench):
    return bench.write("boat.yaml", "vessel: {length_hull: 10, beam: 2.3, design_category: A}")


def changes(*rulebooks):
    return {
        f"{c['change']} {c['entry']}": {d["aspect"]: (d["old"], d["new"]) for d in c["details"]}
        for c in run_json("diff", *rulebooks)["changes"]
    }


def verdict_changes(*arguments):
    return [
        (each["vessel"], check["new"], check["causes"], check["together"])
        for each in run_json("diff", *arguments)["vessels"]
        for check in each["checks"]
    ]


def test_layout_is_no_change(editions):
    rulebooks = editions(
        ("0.2 * L", "(0.20*L)"),
        ("A: 1.0, B: 0.8", "B: .8, A: 1"),
        ("unit: kPa", "unit: kN/m^2"),
        ("{from: beam, unit: m}", "{from: beam}"),
        ("formula: base * k(category)", "cases: [{formula: base * k( category )}]"),
        ("{clause: 3.1,", "{grade: primary, clause: '3.1',"),
    )
    assert changes(*rulebooks) == {}
    assert "no differences" in run("diff", *rulebooks).stdout


def test_each_kind_of_change_is_listed(editions):
    rulebooks = editions(
        ("C: 0.6", "C: 0.65"),
        ("L <= 24", "L <= 20"),
        ("length_hull, unit: m", "length_waterline, unit: ft"),
        ("{clause: 2.1,", "{clause: 2.10, grade: secondary,"),
        ("wide: {", "broad: {"),
    )
    found = changes(*rulebooks)
    assert set(found.pop("added check broad (vessel)")) == set(
        found.pop("removed check wide (vessel)")
    )
    assert found == {
        "changed scope 1.1 (vessel)": {"formula": (["L <= 24"], ["L <= 20"])},
        "changed input L (vessel)": {
            "unit": (["m"], ["ft"]),
            "from": (["length_hull"], ["length_waterline"]),
        },
        "changed table k": {"rows": (["C: 0.6"], ["C: 0.65"])},
        "changed value base (vessel)": {
            "clause": (["2.1"], ["2.10"]),
            "grade": (["primary"], ["secondary"]),
        },
    }


BASE, TABLE = "value base (vessel)", "table k"


@pytest.mark.parametrize(
    ("replacements", "expected"),
    [
        ([("0.2 * L", "0.3 * L"), ("A: 1.0", "A: 1.01")], ("fail", [BASE], False)),
        ([("0.2 * L", "0.3 * L"), ("A: 1.0", "A: 1.5")], ("fail", [TABLE, BASE], False)),
        (
            [("0.2 * L", "0.22 * L"), ("A: 1.0", "A: 1.1"), ("L <= 24", "L <= 20")],
            ("fail", [TABLE, BASE], True),
        ),
        (
            [("L <= 24", "L <= 9"), ("A: 1.0", "A: 2")],
            ("out_of_scope", ["scope 1.1 (vessel)"], False),
        ),
        (
            [("0.2 * L}", "0.2 * L + extra}\n      extra: {clause: 9, formula: 1}")],
            ("fail", [BASE], False),
        ),
        (
            [("sections:", "requires_rows: [panels]\nsections:")],
            ("incomplete", ["requires_rows"], False),
        ),
    ],
)
def test_the_cause_of_a_new_verdict(editions, vessel, replacements, expected):
    assert verdict_changes(*editions(*replacements), vessel) == [("boat", *expected)]


def test_an_amendment_is_compared_with_what_it_extends(bench, editions, vessel):
    old, _ = editions()
    amendment = """
        extends: old.yaml
        sections:
          - for: vessel
            grade: convention
            values: {base: {replaces: true, unit: kPa, formula: imported.base + 1}}
            checks: {short: {require: L < 5}}
    """
    new = bench.rulebook(amendment)
    assert list(changes(old, new)) == [f"changed {BASE}", "added check short (vessel)"]
    assert [cause for _, _, cause, _ in verdict_changes(old, new, vessel)] == [
        [BASE],
        ["check short (vessel)"],
    ]
    assert [verdict for _, verdict, _, _ in verdict_changes(new, old, vessel)] == ["pass", None]


def test_a_change_under_an_amendment_is_not_hidden_by_it(bench, editions, vessel):
    editions(("0.2 * L", "0.3 * L"))
    entry = (
        "{for: vessel, grade: convention, values: {base: {replaces: true, formula: imported.base}}}"
    )
    rulebooks = [
        bench.rulebook(f"extends: {n}.yaml\nsections: [{entry}]", f"on-{n}") for n in ("old", "new")
    ]
    assert changes(*rulebooks) == {
        f"changed {BASE}": {"original formula": (["0.2 * L"], ["0.3 * L"])}
    }
    assert verdict_changes(*rulebooks, vessel) == [("boat", "fail", [BASE], False)]


@pytest.mark.parametrize("copies", [1, 60])
def test_each_vessel_of_a_fleet_has_its_own_cause(bench, editions, copies):
    rows = {"a": "10,2.1,A", "b": "10,1.9,B", "c": "10,1.4,C", "d": "10,9,D"}
    lines = [f"{name}{n},{row}" for n in range(copies) for name, row in rows.items()]
    fleet = bench.write("fleet.csv", "\n".join(["id,length_hull,beam,design_category", *lines]))
    rulebooks = editions(("0.2 * L", "0.22 * L"), ("B: 0.8, C: 0.6", "B: 1, C: 0.66"))
    causes = {"a": ([BASE], False), "b": ([TABLE], False), "c": ([TABLE, BASE], True)}
    assert verdict_changes(*rulebooks, fleet) == [
        (f"{name}{n}", "fail", *cause) for n in range(copies) for name, cause in causes.items()
    ]
    assert f"on {3 * copies} of {4 * copies} vessels" in run("diff", *rulebooks, fleet).stdout


def test_a_vessel_that_cannot_be_read_is_not_passed_over(bench, editions):
    bench.write("fleet/good.yaml", "vessel: {beam: 2}")
    bad = bench.write("fleet/bad.yaml", "vessel: {beam: wide}")
    done = run("diff", *editions(), bad.parent)
    assert done.exit_code == 2 and "Not compared: 1 vessel" in done.stdout
    assert "bad.yaml:1" in done.stderr
    assert run("diff", *editions(), bad).exit_code == 2


def test_both_ways_beyond_a_tables_points_are_named(bench):
    text = HEAD.format(id="code") + "tables: {k: {points: [[1, 2], [3, 4]], outside: %s}}"
    rulebooks = [bench.write(f"{way}.yaml", text % way) for way in ("hold", "missing")]
    assert changes(*rulebooks) == {"changed table k": {"outside": (["hold"], ["missing"])}}


FIGURES = {"length_hull": 10, "beam": 2.3, "design_category": "A"}


@pytest.mark.parametrize(
    "source",
    [
        {"name": "boat", "vessel": FIGURES},
        {"vessels": {name: [value] for name, value in {"id": "boat", **FIGURES}.items()}},
    ],
)
def test_a_dict_of_a_vessel_or_a_fleet_is_compared_as_a_file_is(editions, vessel, source):
    old, new = editions(("0.2 * L", "0.3 * L"))
    found = hullrules.diff(hullrules.load_rulebook(old), new, source)
    assert [(each.vessel, each.old, each.new) for each in found.vessels] == [
        ("boat", "pass", "fail")
    ]
    assert found.to_dict() == run_json("diff", old, new, vessel)


@pytest.mark.parametrize(
    "options", [{"new": None}, {"source": 3}, {"decimal": ","}, {"allow_folders": [1]}]
)
def test_a_bad_argument_is_refused_with_its_fix(editions, options):
    old, new = editions()
    with pytest.raises(hullrules.HullrulesError) as raised:
        hullrules.diff(old, **{"new": new} | options)
    assert raised.value.problems[0].mend
