import pytest

from hullrules.tools.testing.running import run_tests
from support.bench import assert_traces_agree
from support.cases import CASES, agrees, expected_figures, figures_of

EXPECTED = expected_figures()


@pytest.mark.parametrize("case", dict.fromkeys(case for case, _ in EXPECTED))
def test_every_figure_agrees_by_both_ways(case):
    results = []
    outcome = run_tests([str(CASES / case)], inspect=results.append)
    assert [str(problem) for problem in outcome.problems] == []
    assert [str(d.problem()) for tested in outcome.rulebooks for d in tested.disagreements] == []
    # The rows are also read and compared here, so that a slip in `test` cannot hide one.
    rows = {rulebook: rows for (name, rulebook), rows in EXPECTED.items() if name == case}
    assert {t.rulebook: len(t.comparisons) for t in outcome.rulebooks} == {
        rulebook: len(rows[rulebook]) for rulebook in rows
    }
    for result in results:
        found = figures_of(result)
        assert all(agrees(found[row["subject"], row["name"]], row) for row in rows[result.rulebook])
        assert_traces_agree(result)
