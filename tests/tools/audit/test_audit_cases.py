"""Published calculations, sorted as their errata say."""

from functools import cache

import pytest

import hullrules
from support.cases import CASES, ROOT, read_rows

# By case: the own mistakes, and what only inherits them. Every other claim agrees.
ERRATA = {
    "caballero-stability": ("cockpit:F_2 cockpit:check:downflooding_height", "cockpit:h_DR"),
    "cruiser-14m-stability": ("engine-vent:h_DR arrival:check:wind_heel", ""),
    "holtrop-trawler-light": ("v12:R_T v12:w t", "v12:P_E v12:P_B"),
    "itc-roro-ferry": ("V_c k_draught NT_passengers", "NT_exact"),
    "lightship-megayacht": (
        "S W_remainder W_paint W_oil W_provisions W_machinery W_deadweight",
        "W_anodes W_lightship",
    ),
    "loadline-40m": ("F_table d_full c_sheer", ""),
    "outfit-14m-cruiser": ("bilge_capacity_req", ""),
    "outfit-coastguard-launch": ("anchor_mass_req", ""),
    "patrol-boat": (
        "I_hull deck:t_req bulkhead:t_req bottom-sea:sigma_static bottom-frame:SM_req "
        "side-frame:SM_req side-long:SM_req deck-beam:SM_req deck-long:SM_req",
        "SM_keel SM_deck",
    ),
    "propeller-coastguard-launch": ("d_line C_R_ahead Q_R_ahead k_stock d_stock", ""),
    "propeller-trawler": (
        "T_design A_rudder_req F_joessel Q_joessel "
        "clearance_post clearance_hull clearance_rudder clearance_heel",
        "",
    ),
    "savitsky-paper-general": ("design:lambda", "design:L_k design:L_c"),
    "trawler-freeboard": ("L", "F_min"),
    "trawler-scantlings": ("bottom:t_min side:t_min transom:w_built", ""),
    "trawler-tonnage": ("", ""),
}


@cache
def audit_of(case):
    return hullrules.audit(CASES / case / "vessel.yaml", CASES / case / "claimed.csv")


def figures_of(case):
    return {
        f"{figure.subject.partition('/')[2]}:{figure.name}".lstrip(":"): figure
        for figure in audit_of(case).figures
    }


def test_every_figure_of_the_thesis_is_sorted():
    rows = read_rows(CASES / "cruiser-14m" / "audit.csv")
    found = [(f.subject, f.name, f.status) for f in audit_of("cruiser-14m").figures]
    assert len(rows) == 666 and found == [tuple(row.values()) for row in rows]


def test_the_thesis_fits_a_couple_of_screens_with_first_mistakes_first():
    audit = audit_of("cruiser-14m")
    order = [mistake.name for mistake in audit.mistakes]
    assert order[0] == "n_CG" and order.index("P_BMP_base") < order.index("P_BMP") < order.index(
        "P"
    )
    assert len(audit.text().splitlines()) <= 120 < 666 < len(audit.text(True).splitlines())


@pytest.mark.parametrize("case", ERRATA)
def test_other_calculations_are_sorted(case):
    figures = figures_of(case)
    for status, names in zip(("own", "inherited"), ERRATA[case], strict=True):
        assert {name for name, f in figures.items() if f.status == status} == set(names.split())


@pytest.mark.parametrize(
    ("case", "name", "cause"),
    [
        ("cruiser-14m", "P_BMP_base", "2.8056 instead of 2.8506"),
        ("cruiser-14m", "S1:k_L_P", "clamp(n_CG, 3, 6) is left out"),
        ("cruiser-14m", "B24:P_BMP", "the upper limit 1 is not applied"),
        ("cruiser-14m", "S24:k_Z", "repeats the figure of panels/S1"),
        ("cruiser-14m", "S3:P", "P_SM_min is not applied"),
        ("cruiser-14m", "B13:k_2", "the lower limit 0.308 is not applied"),
        ("cruiser-14m", "side:sigma_uf", "k_EL is left out"),
        ("itc-roro-ferry", "k_draught", "the upper limit 1 is not applied"),
        ("lightship-megayacht", "W_provisions", "10 times too large"),
        ("patrol-boat", "I_hull", "twice"),
        ("propeller-coastguard-launch", "d_stock", "(C_R_ahead * l_b)^2 is left out"),
        ("propeller-coastguard-launch", "k_stock", "Y > 235 is treated as false"),
        ("trawler-scantlings", "bottom:t_min", "the factor V is left out"),
    ],
)
def test_the_cause_is_that_of_the_errata(case, name, cause):
    assert cause in figures_of(case)[name].cause.text


def test_no_cause_is_made_up_where_the_errata_found_none():
    figures = figures_of("cruiser-14m")
    assert [figures[name].cause for name in ("n_CG", "S24:t_strength")] == [None, None]


def test_a_plate_that_was_rounded_down_is_flagged():
    plate = figures_of("patrol-boat")["bottom:t_req"]
    assert plate.coarse and [(e.verdict, e.with_claim) for e in plate.flatters] == [
        ("fail", "pass")
    ]


def test_the_example_is_the_same_thesis():
    for name in ("claimed.csv", "panels.csv"):
        example = ROOT / "examples" / "cruiser-14m" / name
        assert read_rows(example) == read_rows(CASES / "cruiser-14m" / name)
