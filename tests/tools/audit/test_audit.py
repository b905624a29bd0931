"""Claims against a small rulebook: how they are read, sorted and explained."""

import pickle

import pytest
import xlsxwriter

import hullrules
from support.bench import Bench, run, run_json

RULEBOOK = """
tables:
  factor: {clause: T1, source: CODE, grade: primary, rows: {A: 1.0, B: 0.8, C: 0.63}}
sections:
  - for: vessel
    source: CODE
    grade: primary
    inputs:
      L: {from: length_hull, unit: m}
      V: {from: speed}
      category: {from: design_category}
      D: {from: depth}
    values:
      k: {clause: 1, formula: 0.549 * L}
      P: {clause: 2, unit: kPa, formula: (17 + k * L) * factor(category)}
      fast: {clause: 3, formula: V > 20}
      deep: {clause: 4, unit: m, formula: 2 * D}
      deeper: {clause: 4, unit: m, formula: deep + 1}
      cube: {clause: 5, formula: x^3}
      x: {clause: 5, formula: 'root(cube - k, 0, 9)'}
  - for: panels
    source: CODE
    grade: primary
    inputs:
      b: {from: short_side, unit: mm}
      t: {from: thickness, unit: mm}
    values:
      share: {clause: 6, formula: 'clamp(b / 330, 0.5, 1)'}
      t_req:
        unit: mm
        cases:
          - {when: fast, clause: 7.1, formula: 0.0021 * b * share * sqrt(P)}
          - {clause: 7.2, formula: 0.0013 * b + 1.9}
    checks:
      thickness: {clause: 8, require: t >= t_req}
  - for: conditions
    grade: convention
    curves: {GZ: {over: gz_curves, x: heel, y: gz}}
    values: {vanishing: {unit: deg, formula: 'falls(GZ, 0, 10)'}}
  - for: gz_curves
    grade: convention
    inputs: {heel: {from: heel}, gz: {from: gz}}
"""
# k = 5.49, P = 57.52 kPa; t_req is 6.3707 mm on A, and 3.0164 mm on 007.
VESSEL = """
rulebooks: [trial.yaml]
vessel: {length_hull: 10, speed: 25, design_category: B}
panels: [{id: A, short_side: 400, thickness: 6}, {id: "007", short_side: 250}]
conditions: [{id: full}]
gz_curves: [{condition: full, heel: 0, gz: 0}, {condition: full, heel: 60, gz: 0.3}]
"""
HEAD = "subject,name,claimed\n"


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    """One folder for all, so that the rulebook is compiled once."""
    return Bench(tmp_path_factory.mktemp("audit"))


@pytest.fixture
def files(bench):
    bench.rulebook(RULEBOOK)
    vessel = bench.write("vessel.yaml", VESSEL)
    return lambda text: (vessel, bench.write("claimed.csv", text))


@pytest.fixture
def audit(files):
    return lambda text, *options: run_json("audit", *files(text), *options)["figures"]


def statuses(figures):
    return [figure["status"] + " coarsely" * figure["coarse"] for figure in figures]


@pytest.mark.parametrize(
    ("claim", "status"),
    [
        ("5.49", "agrees"),
        ("5.51", "agrees"),
        ("5.52", "own"),
        ("5", "agrees coarsely"),
        ("5.0", "own"),
        ("5.", "agrees coarsely"),
        ("0.5e1", "agrees coarsely"),
        ("5.00E+00", "own"),
        ("10", "own"),
        ("1e1", "agrees coarsely"),
        ("0e999", "own"),
        ("549 %", "agrees"),
    ],
)
def test_a_claim_is_as_exact_as_its_printed_digits(audit, claim, status):
    assert statuses(audit(f"{HEAD}vessel,k,{claim}\n")) == [status]


def test_both_tolerances_can_be_set(audit, files):
    assert statuses(audit(HEAD + "vessel,k,5.52\n", "--tolerance", 1)) == ["agrees"]
    assert statuses(audit(HEAD + "vessel,k,5\n", "--last-digit", 0)) == ["own"]
    assert run("audit", *files(HEAD + "vessel,k,5\n"), "--tolerance", "nan").exit_code == 2


def test_a_mistake_is_distinguished_from_what_inherits_it(files):
    paths = files(HEAD + "panels/A,t_req,5.672\nvessel,k,4.00\npanels/A,check:thickness,pass\n")
    found = run_json("audit", *paths)
    assert statuses(found["figures"]) == ["inherited", "own", "inherited"]
    assert found["figures"][0]["follows"] == ["vessel:k"]
    (mistake,) = found["mistakes"]
    assert (mistake["name"], mistake["side"], mistake["inherited_by"]) == ("k", "unsafe", 2)
    result = run("audit", *paths)
    assert result.exit_code == 1 and "k = 0.549 * L = 0.549 * 10" in result.stdout
    assert "CHANGES panels/A thickness from fail to pass" in result.stdout
    assert run("audit", *files(HEAD + "vessel,k,5.49\n")).exit_code == 0


def test_a_claim_that_is_being_solved_for_does_not_stop_the_search(audit):
    claims = HEAD + "vessel,k,8.00\nvessel,x,2.000\nvessel,cube,8.000\n"
    assert statuses(audit(claims)) == ["own", "inherited", "inherited"]


@pytest.mark.parametrize(
    ("claim", "side"),
    [
        ("vessel,P,80.0", "safe"),
        ("vessel,x,1.00", "neutral"),
        ("panels/007,t_req,2.00", "unsafe"),  # though no thickness is chosen yet
        ("panels/A,t,7.0", "unsafe"),
        ("panels/A,t_req,6", "unsafe"),  # it agrees, but only by rounding down
        ("panels/007,check:thickness,pass", "unsafe"),
        ("vessel,verdict,pass", "unsafe"),
        ("vessel,fast,no", "unsafe"),
    ],
)
def test_the_side_of_a_wrong_claim(audit, claim, side):
    assert audit(HEAD + claim)[0]["side"] == side


@pytest.mark.parametrize(
    ("claim", "cause"),
    [
        ("panels/A,share,1.212", "the upper limit 1 is not applied"),
        ("panels/A,t_req,7.722", "in share, the upper limit 1 is not applied"),
        ("panels/A,t_req,2.42", "the general case is used, although fast"),
        ("panels/007,t_req,3.982", "the factor share is left out"),
        ("vessel,P,45.30", "the table factor is read at C, not at B"),
        ("vessel,P,57520", "the figure is in Pa, not in kPa"),
        ("vessel,P,55.72", "two of its digits are swapped"),
        ("vessel,k,18.01", "L is entered in ft, not in m"),
        ("vessel,k,7.77", None),
    ],
)
def test_a_simple_cause_is_named(audit, claim, cause):
    assert (audit(HEAD + claim)[0]["cause"] or {}).get("text") == cause


def test_what_the_rule_cannot_compute_never_agrees(audit, files):
    claims = HEAD + "vessel,deep,3.0\nvessel,deeper,4.0\nconditions/full,vanishing,60\n"
    deep, deeper, bound = audit(claims)
    assert statuses([deep, deeper, bound]) == ["own", "inherited", "own"]
    assert deep["computed"] is None and "missing: vessel.depth" in deep["unchecked"]
    assert "only 60 or more" in bound["unchecked"]
    result = run("audit", *files(claims))
    assert result.exit_code == 1 and "3 cannot be checked" in result.stdout
    assert "own mistake" not in result.stdout.lower()
    assert audit(HEAD + "conditions/full,vanishing,40\n")[0]["unchecked"] == ""


@pytest.mark.parametrize(
    "text",
    [
        "id,t_req,check:thickness\nA,6.37,fail\n007,3.02,\n",
        "Panel,t_req [in],thickness,Remarks\nA,0.2508,NOT OK,thin\n007,0.1188,-,\n",
        "Plating\nsubject;t_req;check:thickness\n;cm;\npanels/A;0,637;fail\npanels/007;0,302;\n",
        "subject\tname\tclaimed\tunit\tpage\nA\tt_req\t0.00637\tm\t4\nA\tcheck:thickness\tfail\t\t4\n"
        "007\tt_req\t3.02 mm\t\t5\n",
    ],
)
def test_every_layout_gives_the_same_claims(audit, text):
    figures = audit(text)
    assert [(f["subject"], f["name"], f["status"]) for f in figures] == [
        ("panels/A", "t_req", "agrees"),
        ("panels/A", "check:thickness", "agrees"),
        ("panels/007", "t_req", "agrees"),
    ]
    assert figures[0]["claimed"] == pytest.approx(6.37, abs=0.001)


def test_the_last_digit_is_in_the_unit_of_the_header(audit):
    assert statuses(audit("id,t_req [in]\nA,0.3\n007,0.2\n")) == ["agrees coarsely", "own"]


def test_a_wide_row_may_repeat_inputs_and_figures_of_the_vessel(audit):
    figures = audit("id,short_side [m],P\nA,0.400,57.5\n007,0.260,57.5\n")
    assert [(f["name"], f["status"]) for f in figures] == [
        ("b", "agrees"),
        ("P", "agrees"),
        ("b", "own"),
    ]


def test_a_figure_that_is_claimed_twice_is_audited_twice(files):
    found = run_json("audit", *files(HEAD + "vessel,k,5.49\nvessel,k,6.49\n"))
    assert statuses(found["figures"]) == ["agrees", "own"]
    assert "claimed with a different value" in found["warnings"][-1]["cause"]


def test_a_workbook_cell_has_the_digits_that_it_shows_or_stores(files, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "claimed.xlsx") as workbook:
        two, none = (workbook.add_format({"num_format": code}) for code in ("0.00", "0"))
        workbook.add_worksheet("Cover").write(0, 0, "Calculation book")
        sheet = workbook.add_worksheet("General")
        sheet.write_row(0, 0, ["name", "value"])
        for row, cell in enumerate([(5, None), (5, two), (5.2, none), (5.4899, none)], 1):
            sheet.write(row, 0, "k")
            sheet.write(row, 1, *cell)
        sheet = workbook.add_worksheet("Panels")
        sheet.write_row(0, 0, ["id", "share"])
        sheet.write(1, 0, "007")
        sheet.write(1, 1, 0.76, workbook.add_format({"num_format": "0%"}))
    found = run_json("audit", files("")[0], tmp_path / "claimed.xlsx")
    assert statuses(found["figures"]) == ["agrees coarsely", "own", "own", "agrees", "agrees"]
    assert found["figures"][1]["origin"] == "claimed.xlsx:General!B3"
    assert "'Cover'" in found["warnings"][0]["cause"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "panels/A,t_reg,6", "Did you mean 't_req'?"),
        (HEAD + "panel/A,t_req,6", "Did you mean 'panels/A'?"),
        (HEAD + "vessel,t_req,6", "it belongs to panels"),
        (HEAD + "panels/A,check:thickness,passt", "Did you mean 'pass'?"),
        (HEAD + "vessel,k,high", "claimed.csv:2: k: 'high' is not a number"),
        (HEAD + "vessel,k,5,49", "the row has 4 cells"),
        (HEAD + 'vessel,k,"5,490"', "--claimed-decimal"),
        (HEAD + "conditions/full,GZ,1", "is a curve"),
        ("rulebook," + HEAD + "trail,vessel,k,5", "Did you mean 'trial'?"),
        ("id,t_req,shore\nA,6,1", "Did you mean 'share'?"),
        ("id,t_req [kg]\nA,6", "kg cannot be converted to mm"),
        ("subject,name,claimd\nvessel,k,5", "no column has the claims"),
        ("subject,name,claimed,unit\npanels/A,t_req [mm],6.37,in", "Keep one unit"),
        ("id,verdict\nA,pass", "claimed as `check:NAME`"),
        (HEAD, "has no claims"),
        ("", "empty"),
    ],
)
def test_a_bad_claim_is_refused_with_its_fix(files, text, message):
    result = run("audit", *files(text))
    assert result.exit_code == 2 and message in result.stderr, result.output


def test_options_settle_a_doubtful_file(audit):
    options = ("--skip", "weight", "--claimed-decimal", "comma")
    assert statuses(audit("id;t_req;weight\nA;6,371;12\n", *options)) == ["agrees"]


def test_an_id_reaches_the_terminal_as_text(bench, files):
    paths = files("id,t_req\nA\x1b[2J,9.0\n")
    bench.write("vessel.yaml", VESSEL.replace("id: A", 'id: "A\\e[2J"'))
    result = run("audit", *paths, "--all")
    assert "\x1b" not in result.output and "\\x1b" in result.output


def test_a_dict_is_audited_as_its_file_is(files):
    vessel, claimed = files(HEAD + "vessel,k,4.00\nvessel,P,45.60\n")
    figures = {
        "vessel": {"length_hull": 10, "speed": 25, "design_category": "B"},
        "panels": {"id": ["A", "007"], "short_side": [400, 250], "thickness": [6, None]},
    }
    found = hullrules.audit(figures, claimed, vessel.with_name("trial.yaml"))
    assert [figure.status for figure in found.figures] == ["own", "inherited"]
    assert found.figures == hullrules.audit(vessel, claimed).figures


def test_an_audit_uses_and_names_the_figures_that_were_set(files):
    found = hullrules.audit(*files(HEAD + "vessel,k,10.98\n"), set={"length_hull": 20})
    assert found.agrees and found.to_dict()["set"][0]["value"] == 20
    for shown in (str(found), found._repr_html_()):
        assert "vessel.length_hull = 20 m" in shown


def test_a_pickled_audit_still_explains_its_figures(files):
    found = hullrules.audit(*files(HEAD + "A,t_req,5.672\nA,check:thickness,pass\n"))
    for figure, copy in zip(found.figures, pickle.loads(pickle.dumps(found)).figures, strict=True):
        assert figure.explain().steps and str(copy.explain()) == str(figure.explain())


@pytest.mark.parametrize(
    "options",
    [
        {"claimed": None},
        {"tolerance": "1"},
        {"tolerance": 100},
        {"last_digit": None},
        {"sheet": 1},
        {"claimed_decimal": ","},
        {"skip": [1]},
        {"tolerence": 1},
    ],
)
def test_a_bad_argument_is_refused_with_its_fix(files, options):
    vessel, claimed = files(HEAD + "vessel,k,5.49\n")
    with pytest.raises(hullrules.HullrulesError) as raised:
        hullrules.audit(vessel, **{"claimed": claimed} | options)
    assert raised.value.problems[0].mend
