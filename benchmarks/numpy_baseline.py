# Model-written, after the worked example in L. Soto's thesis on the launch Caballero (2019).
"""Plain numpy yardstick: ISO 12215-5:2008 bottom panels, single-skin FRP, motor craft.

This is the speed to compare an engine with, not a reference for the standard. It follows the
worked example of the 5.33 m launch as printed there, and has no scope, missing-input or NaN
handling. Run it to check that example and to time both versions: python numpy_baseline.py [ROWS]
"""

import statistics
import sys
import time

import numpy as np

Table = dict[str, np.ndarray]

PANELS_PER_VESSEL = 100
BLOCK_ROWS = 32_768  # 16,384 to 65,536 measured alike; smaller blocks were slower

K_DC = np.array([1.0, 0.8, 0.6, 0.4])  # design categories A to D, coded 0 to 3
ASPECT_RATIOS = np.linspace(1.0, 2.0, 11)
K_2 = np.array([0.308, 0.349, 0.383, 0.412, 0.436, 0.454, 0.468, 0.479, 0.487, 0.493, 0.497])
K_2_LONG_PANEL = 0.5


def make_fleet(rows: int, seed: int = 0) -> tuple[Table, Table]:
    """Return random vessels and their panels, spread so that every branch is taken."""
    rng = np.random.default_rng(seed)
    count = rows // PANELS_PER_VESSEL
    length = rng.uniform(5, 22, count)
    vessels = {
        "category": rng.integers(0, 4, count),
        "L_WL": length,  # m
        "B_C": length * rng.uniform(0.24, 0.36, count),  # m
        "m_LDC": length**3 * rng.uniform(4, 9, count),  # kg
        "V": rng.uniform(12, 55, count),  # kn
        "beta": rng.uniform(10, 30, count),  # deg
    }
    owner = np.repeat(np.arange(count), PANELS_PER_VESSEL)
    short_side = rng.uniform(150, 900, owner.size)
    panels = {
        "vessel": owner,
        "x": length[owner] * rng.uniform(0, 1, owner.size),  # m
        "b": short_side,  # mm
        "l": short_side * rng.uniform(1, 3.5, owner.size),  # mm
        "c": short_side * rng.uniform(0, 0.22, owner.size),  # mm
        "sigma_d": rng.uniform(60, 110, owner.size),  # MPa
        "t": rng.uniform(3, 14, owner.size),  # mm, as built
    }
    return vessels, panels


def vessel_factors(vessels: Table) -> Table:
    """Work out once a vessel all that does not depend on the panel."""
    L_WL, B_C, m_LDC, V = (vessels[name] for name in ("L_WL", "B_C", "m_LDC", "V"))
    k_DC = K_DC[vessels["category"]]
    n_1 = 0.32 * (L_WL / (10 * B_C) + 0.084) * (50 - vessels["beta"]) * V**2 * B_C**2 / m_LDC
    n_CG = np.minimum(np.where(n_1 <= 3, n_1, 0.5 * V / m_LDC**0.17), 7)
    mass_term = m_LDC**0.33
    return {
        "L_WL": L_WL,
        "n_CG": n_CG,
        "k_AR_mass": 0.1 * m_LDC**0.15,
        "P_planing": 0.1 * m_LDC / (L_WL * B_C) * (1 + np.sqrt(k_DC) * n_CG),
        "P_displacement": (2.4 * mass_term + 20) * k_DC,
        "P_min": 0.45 * mass_term + 0.9 * L_WL * k_DC,
    }


def longitudinal_factor(position: np.ndarray, n_CG: np.ndarray | float) -> np.ndarray:
    """Return k_L at `position`, a fraction of the waterline length from aft."""
    at_stern = 0.167 * n_CG
    return np.where(position <= 0.6, (1 - at_stern) / 0.6 * position + at_stern, 1.0)


def required_thickness(factors: Table, panels: Table) -> np.ndarray:
    """Return t_req in mm for each panel."""
    vessel = {name: column[panels["vessel"]] for name, column in factors.items()}
    short_side, long_side = panels["b"], panels["l"]

    position = panels["x"] / vessel["L_WL"]
    A_D = np.minimum(long_side * short_side, 2.5 * short_side**2) * 1e-6
    k_AR = vessel["k_AR_mass"] / A_D**0.3
    planing = (
        vessel["P_planing"] * np.clip(k_AR, 0.25, 1) * longitudinal_factor(position, vessel["n_CG"])
    )
    displacement = (
        vessel["P_displacement"]
        * np.clip((1.5 - 3e-4 * short_side) * k_AR, 0.25, 1)
        * longitudinal_factor(position, 3.0)
    )
    P = np.maximum(np.maximum(planing, displacement), vessel["P_min"])

    k_2 = np.interp(long_side / short_side, ASPECT_RATIOS, K_2, right=K_2_LONG_PANEL)
    curvature = panels["c"] / short_side
    k_C = np.where(curvature > 0.18, 0.5, np.clip(1.1 - 3.33 * curvature, 0.5, 1))
    return short_side * k_C * np.sqrt(P * k_2 / (1000 * panels["sigma_d"]))


def check_plain(vessels: Table, panels: Table) -> tuple[np.ndarray, np.ndarray]:
    """Return t_req and the verdicts, a whole column at a time."""
    t_req = required_thickness(vessel_factors(vessels), panels)
    return t_req, panels["t"] >= t_req


def check_blocked(
    vessels: Table, panels: Table, block_rows: int = BLOCK_ROWS
) -> tuple[np.ndarray, np.ndarray]:
    """Return the same as `check_plain`, in blocks whose temporaries stay in cache."""
    factors = vessel_factors(vessels)
    t_req = np.empty_like(panels["t"])
    for start in range(0, t_req.size, block_rows):
        rows = slice(start, start + block_rows)
        block = {name: column[rows] for name, column in panels.items()}
        t_req[rows] = required_thickness(factors, block)
    return t_req, panels["t"] >= t_req


def check_worked_example() -> None:
    """Reproduce panel A1 of the launch, printed as n_CG = 4.34 and t_req = 3.59 mm."""
    launch = {"category": 2, "L_WL": 5.33, "B_C": 1.56, "m_LDC": 793.8, "V": 27.0, "beta": 14.01}
    a1 = {"vessel": 0, "x": 0.28, "b": 412.75, "l": 508.0, "c": 0.0, "sigma_d": 70.28}
    vessels, panels = ({k: np.array([v]) for k, v in row.items()} for row in (launch, a1))
    factors = vessel_factors(vessels)
    np.testing.assert_allclose(factors["n_CG"], 4.34, atol=0.005)
    np.testing.assert_allclose(required_thickness(factors, panels), 3.59, atol=0.005)


def main(rows: int = 1_000_000, rounds: int = 9) -> None:
    """Print the median rows per CPU second of both versions, run in turn."""
    check_worked_example()
    fleet = make_fleet(rows)
    seconds = {check_plain: [], check_blocked: []}
    for _ in range(rounds):
        for check, samples in seconds.items():
            start = time.process_time()
            check(*fleet)
            samples.append(time.process_time() - start)
    for check, samples in seconds.items():
        print(f"{check.__name__}: {rows / statistics.median(samples):,.0f} rows per CPU second")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
