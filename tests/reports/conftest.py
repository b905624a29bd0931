"""A small vessel that reaches every part of a report, and a browser to read it in."""

import json
import subprocess

import pytest

from support.bench import Bench, run
from support.programs import require_program

AWKWARD_IDS = ["<script>", "</script>", "#panic()", "$x$", "=1+1", '"><img src=x>', "{{ 7*7 }}"]
RULEBOOK = """
not_covered: [Stiffeners]
requires_rows: [panels]
vocabulary:
  runs:
    pace: {type: number, unit: kn, title: Pace}
sections:
  - for: vessel
    source: CODE
    grade: primary
    inputs:
      L_H: {from: length_hull, unit: m}
      crew: {from: crew, default: 2}
    scope: [{clause: 1.10, require: L_H <= 24}]
    values:
      sigma_d:
        title: Design stress
        clause: 2.1
        unit: MPa
        formula: 10 * L_H + crew
        reading: The crew counts.
  - for: panels
    source: CODE
    grade: primary
    inputs:
      b: {from: short_side, unit: mm}
      t: {from: thickness, unit: mm}
      x: {from: x, unit: m, default: 1}
    values:
      k_AR:
        title: Area factor
        grade: secondary
        clause: 3.1
        formula: clamp(x^2 * b / 1000, 0.25, 1)
      t_req:
        title: Required thickness
        clause: 3.2
        unit: mm
        cases:
          - {when: b > 5000, formula: 50}
          - formula: b * sqrt(k_AR / sigma_d) / 10
    checks:
      thickness: {title: Plate thickness, clause: 3.3, require: t >= t_req}
  - for: gz_curves
    grade: convention
    inputs: {heel: {from: heel, unit: deg}, gz: {from: gz, unit: m}}
  - for: conditions
    grade: convention
    inputs: {phi_f: {from: flooding_angle, unit: deg}}
    curves:
      GZ: {title: Righting lever, unit: m, x_unit: deg, variable: phi, over: gz_curves,
           x: heel, y: gz, origin: 0}
    plots:
      levers:
        title: Levers
        curve: GZ
        levels: [{title: Heeling lever, y: 0.1 * cos(phi)}]
        areas: [{title: Reserve, from: 10, to: 30}, {title: Far area, from: 35, to: 60}]
        marks: [{title: Flooding, x: phi_f}, {title: Vanishing, x: 'falls(GZ, 0, 10)'}]
  - for: runs
    grade: convention
    inputs: {V: {from: pace, unit: kn}}
    values:
      R_T: {title: Resistance, unit: kN, when: V != 15, formula: V^2 / 100}
      P_E: {title: Power, unit: kW, formula: R_T * V}
    plots:
      resistance: {title: Resistance by speed, x: V, series: [R_T, P_E]}
"""


def write_vessel(bench, name="Trial", panels=None, conditions=("full", "light")):
    bench.rulebook(RULEBOOK)
    usual = [
        {"id": "P10", "short_side": 400, "thickness": 9, "x": -3},
        {"id": "P2", "short_side": 900, "thickness": 8},
        {"id": "P3", "short_side": 300, "thickness": 10},
        {"id": "open", "thickness": 10},
    ]
    vessel = {
        "name": name,
        "rulebooks": ["trial.yaml"],
        "vessel": {"length_hull": 9.8},
        "panels": panels or usual,
        "conditions": [{"id": conditions[0], "flooding_angle": 25}]
        + [{"id": other} for other in conditions[1:]],
        "gz_curves": [
            {"condition": condition, "heel": heel, "gz": heel / 100}
            for condition in conditions
            for heel in (10, 20, 40)
        ],
        "runs": [{"pace": pace} for pace in (20, 5, 10, 15, 25)],
    }
    return bench.write("vessel.json", json.dumps(vessel, indent=1))


class Desk(Bench):
    awkward_ids = AWKWARD_IDS
    vessel = write_vessel

    def awkward_vessel(self):
        panels = [{"id": text, "short_side": 400, "thickness": 9} for text in AWKWARD_IDS]
        return self.vessel(" ".join(AWKWARD_IDS), panels, AWKWARD_IDS)

    def report(self, vessel, suffix, *options):
        out = self.folder / f"report{suffix}"
        done = run("report", vessel, "--out", out, *options)
        assert done.exit_code != 2, done.stderr
        return out

    def pdf_text(self, vessel, *options):
        pytest.importorskip("typst")
        command = [require_program("pdftotext"), "-enc", "UTF-8", "-layout"]
        command += [self.report(vessel, ".pdf", *options), "-"]
        return subprocess.run(command, capture_output=True, check=True).stdout.decode()


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


@pytest.fixture(scope="module")
def browser():
    path = require_program("chromium", "chromium-browser", "google-chrome")
    playwright = pytest.importorskip("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def visit(browser):
    """Open a file. The test fails if the page errs, or asks for anything but itself."""
    context, trouble = browser.new_context(offline=True), []

    def opened(path):
        page = context.new_page()
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("console", lambda message: trouble.append(message.text))
        page.on("request", lambda asked: asked.url == path.as_uri() or trouble.append(asked.url))
        page.goto(path.as_uri())
        if page.locator("[data-table]").count():
            page.wait_for_selector("body[data-ready]")
        return page

    yield opened
    context.close()
    assert not trouble
