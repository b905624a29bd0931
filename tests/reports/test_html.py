"""The HTML report, read in a browser."""

import json
import random
import subprocess

import pytest

from support.bench import run
from support.programs import require_program

expect = pytest.importorskip("playwright.sync_api").expect


def table(page, caption):
    return page.locator(".table", has=page.locator(".caption", has_text=caption))


def column(box, number):
    return box.locator(f"tbody td:nth-child({number})").all_text_contents()


def many_panels(count):
    figures = random.Random(1)
    return [
        {"id": f"P{n}", "short_side": figures.uniform(200, 900), "thickness": 12}
        for n in range(count)
    ]


def test_the_verdict_and_the_governing_checks_come_first(desk, visit):
    page = visit(desk.report(desk.vessel(), ".html"))
    assert page.locator("header .stamps").text_content().split()[0] == "fail"
    governing = table(page, "Governing checks")
    assert column(governing, 2) == ["panels/P2", "panels/open"]
    assert column(governing, 5) == ["≥ 8.538", ""]
    text = page.locator("main").text_content()
    said = ["Governing", "Add panels.short_side", "Utilisation under", "Levers", "Given: vessel"]
    said += ["Defaults taken", "Readings chosen", "Stiffeners", "An invented code", "Approved"]
    places = [text.index(words, text.index("Summary")) for words in said]
    assert places == sorted(places)


def test_a_figure_opens_its_derivation_down_to_the_inputs(desk, visit):
    page = visit(desk.report(desk.vessel(), ".html"))
    table(page, "Governing checks").get_by_role("link", name="8.538").click()
    dialog = page.get_by_role("dialog")
    expect(dialog.locator(".result")).to_have_text(["8.538 mm", "0.9", "100 MPa"])
    formula, numbers = dialog.locator(".step").first.locator("mfrac:has(msqrt)").all()
    assert formula.locator("msub").all_text_contents() == ["kAR", "σd"]
    assert numbers.locator("mn").all_text_contents() == ["900", "0.9", "100", "10"]
    inputs = [row.locator("td").all_text_contents() for row in dialog.locator("tbody tr").all()]
    origins = {row[0]: row[4].partition(":")[0] for row in inputs}
    assert origins == {"b": "vessel.json", "x": "default", "LH": "vessel.json", "crew": "default"}
    dialog.get_by_role("link", name="100 MPa").click()
    expect(dialog.locator(".result")).to_have_text(["100 MPa"])
    dialog.get_by_role("button", name="Back").click()
    expect(dialog.locator(".result")).to_have_count(3)


def test_a_negative_figure_keeps_its_brackets(desk, visit):
    page = visit(desk.report(desk.vessel(), ".html"))
    page.locator("tr:has(a)", has_text="panels/P10").first.get_by_role("link").first.click()
    expect(page.locator("dialog msup:has(mo)")).to_have_text("(−3)2")


def test_it_works_by_keyboard(desk, visit):
    page = visit(desk.report(desk.vessel(), ".html"))
    figure = table(page, "Governing checks").get_by_role("link").first
    for _ in range(60):
        page.keyboard.press("Tab")
        if figure.evaluate("link => link === document.activeElement"):
            break
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("Plate thickness")
    page.keyboard.press("Escape")
    expect(figure).to_be_focused()
    checks = table(page, "most severe first")
    checks.get_by_role("button", name="Subject").press("Enter")
    assert column(checks, 2) == ["panels/open", "panels/P2", "panels/P3", "panels/P10"]


def test_figures_sort_as_numbers_with_gaps_last(desk, visit):
    checks = table(visit(desk.report(desk.vessel(), ".html")), "most severe first")
    written, orders = column(checks, 4), []
    for heading in ("Actual", "Required", "Required", "Required"):
        checks.get_by_role("button", name=heading).click()
        orders.append(column(checks, 4 if heading == "Actual" else 5))
    assert orders[0] == ["8", "9", "10", "10"]
    assert orders[1:3] == [["≥ 1.643", "≥ 4", "≥ 8.538", ""], ["≥ 8.538", "≥ 4", "≥ 1.643", ""]]
    assert column(checks, 4) == written


def test_a_least_grade_holds_in_the_derivation_too(desk, visit):
    vessel = desk.vessel(panels=many_panels(1))
    page = visit(desk.report(vessel, ".html", "--min-grade", "primary"))
    table(page, "Governing checks").get_by_role("link").first.click()
    expect(page.locator("dialog .verdict")).to_have_text("incomplete")
    expect(page.get_by_role("dialog")).to_contain_text("below the minimum grade")


def test_ids_stay_text(desk, visit):
    page = visit(desk.report(desk.awkward_vessel(), ".html"))
    assert page.locator("h1").text_content() == " ".join(desk.awkward_ids)
    checks, drawn = table(page, "most severe first"), page.locator("svg text").all_text_contents()
    for number, text in enumerate(desk.awkward_ids):
        assert column(checks, 2)[number] == f"panels/{text}"
        assert f"Plate thickness, panels/{text}" in drawn
        checks.locator("tbody tr").nth(number).get_by_role("link").first.click()
        expect(page.locator("dialog h2 span")).to_have_text(f"panels/{text}")
        page.keyboard.press("Escape")
    assert (page.locator("script").count(), page.locator("img").count()) == (3, 0)


def test_2000_elements_are_small_searchable_and_printed_whole(desk, visit):
    out = desk.report(desk.vessel(panels=many_panels(2000)), ".html")
    assert out.stat().st_size < 1_500_000
    page = visit(out)
    given = table(page, "Given: panels")
    assert given.locator("tbody tr").count() == 250
    given.get_by_role("searchbox").focus()
    for key in ("Tab", "Enter", "Tab", "Enter"):  # past the rows, to "Show more"
        page.keyboard.press(key)
    assert given.locator("tbody tr").count() == 500
    given.get_by_role("searchbox").fill("p1999")
    assert column(given, 1) == ["P1999"]
    given.get_by_role("link").first.click()
    expect(page.locator("dialog h2")).to_contain_text("panels/P1999")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert given.locator("tbody tr").count() == 2000
    assert page.locator("details:not([open])").count() == 0
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert column(given, 1) == ["P1999"]


def test_a_wide_table_is_printed_whole_with_its_headings_on_every_page(bench, visit):
    values = {f"wide_value_{n}": {"formula": f"x + {n}000.5"} for n in range(10, 30)}
    section = {"for": "panels", "grade": "convention", "inputs": {"x": {"from": "x"}}}
    rulebook = bench.rulebook(f"sections: [{json.dumps(section | {'values': values})}]")
    vessel = bench.write("vessel.json", json.dumps({"vessel": {}, "panels": [{"x": 0.5}] * 70}))
    run("report", vessel, "--rulebook", rulebook, "--out", bench.folder / "wide.html")
    visit(bench.folder / "wide.html").pdf(path=bench.folder / "wide.pdf", format="A4")
    command = [require_program("pdftotext"), "-layout", bench.folder / "wide.pdf", "-"]
    text = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    assert [text.count(f"{n}001") for n in range(10, 30)] == [70] * 20
    assert all(text.count(name) > 1 for name in values)


def test_the_audit_leads_with_own_mistakes(desk, visit):
    rows = "subject,name,claimed\nvessel,sigma_d,400\npanels/P2,t_req,4.269\npanels/P2,k_AR,0.90\n"
    page = visit(desk.report(desk.vessel(), ".html", "--claimed", desk.write("claims.csv", rows)))
    assert column(table(page, "Values with own mistakes"), 4) == ["UNSAFE"]
    assert column(table(page, "Inherited"), 4) == ["8.538"]
    assert column(table(page, "Claims that agree"), 2) == ["kAR"]
    expect(page.locator("#s2 .derivation")).to_contain_text("panels/P2 from fail to pass")
    expect(page.locator("#s2 .result")).to_have_text("100 MPa")
