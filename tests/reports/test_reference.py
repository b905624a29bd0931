"""`show --out`: a rulebook as a page to proof-read."""

import re

import pytest

import hullrules
from hullrules.reports.reference.entries import entries_of
from hullrules.reports.reference.graph import lay_out_graph
from hullrules.rulebook.library import shipped_rulebooks
from support.bench import run


@pytest.mark.parametrize("name", sorted(shipped_rulebooks()))
def test_every_shipped_rulebook_is_set_with_no_dead_link(name, tmp_path):
    assert run("show", name, "--out", tmp_path / "book.html").exit_code == 0
    page = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r' id="([^"]+)"', page))


def test_arrows_run_left_to_right_and_no_two_nodes_meet(desk):
    desk.vessel()
    entries = entries_of(hullrules.load_rulebook(desk.folder / "trial.yaml").model)
    places = lay_out_graph(entries).places
    assert len(set(places.values())) == len(entries)
    assert all(places[used][0] < places[e.anchor][0] for e in entries for used in e.uses)


def test_formulas_are_typeset_and_the_graph_narrows_to_one_entry(desk, visit):
    desk.vessel()
    run("show", desk.folder / "trial.yaml", "--out", desk.folder / "book.html")
    page = visit(desk.folder / "book.html")
    entry = page.locator(".step", has_text="Required thickness")
    assert entry.locator("msqrt mfrac msub").all_text_contents() == ["kAR", "σd"]
    assert "clause 3.2 · primary · CODE" in entry.text_content()
    entry.get_by_role("link", name="graph").click()
    shown = page.locator(".graph a:not(.away) text").all_text_contents()
    assert sorted(shown) == sorted(["treq", "b", "kAR", "x", "σd", "LH", "crew"])


def test_an_authors_text_stays_text(bench, visit):
    body = """
        tables: {pick: {clause: <img src=x>, rows: {<b>: 1}}}
        sections:
          - for: vessel
            source: CODE
            grade: primary
            values:
              a: {title: </script><img src=x>, clause: <img src=x>, formula: pick("<b>")}
              c: {clause: 1, formula: '"<img src=x>"', reading: <img src=x>}
    """
    run("show", bench.rulebook(body), "--out", bench.folder / "book.html")
    page = visit(bench.folder / "book.html")
    assert page.locator("img, math b, th b").count() == 0
    assert page.locator(".step b").first.text_content() == "</script><img src=x>"


def test_another_suffix_is_refused(desk):
    desk.vessel()
    before = (rulebook := desk.folder / "trial.yaml").read_bytes()
    done = run("show", rulebook, "--out", rulebook)
    assert (done.exit_code, rulebook.read_bytes()) == (2, before) and ".html" in done.stderr
