"""Time the IMO code on 10,000 loading conditions: `python benchmarks/stability.py`.

The yardstick is a loop over scipy's CubicSpline that decides the six general criteria, with exact
areas and peaks. hullrules runs the whole rulebook through `check_fleet`, from frames to a frame of
verdicts: once on the same inputs, which leave the weather criterion incomplete, and once with its
inputs too. All are timed in turn, and must give the same figures and verdicts.
"""

from functools import partial

import numpy as np
import polars as pl
from scipy.interpolate import CubicSpline
from startup import side_by_side

import hullrules

VESSELS, CONDITIONS_PER_VESSEL = 1_000, 10
HEELS = np.arange(0.0, 61, 5)
REQUIRED = {
    "area_30": 0.055,
    "area_40": 0.090,
    "area_30_40": 0.030,
    "gz_30": 0.20,
    "angle_gz_max": 25,
    "gm": 0.15,
}
TARGET = 20
ROUNDS = 3


def make_conditions(count: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return GM, the flooding angle and the levers of conditions that pass and fail every way."""
    random = np.random.default_rng(2008)
    gm, flooding = random.uniform(0.05, 1.5, count), random.uniform(25, 70, count)
    vanishing, form = random.uniform(35, 110, (count, 1)), random.uniform(0, 1.2, (count, 1))
    sine = np.sin(np.radians(HEELS))
    return gm, flooding, sine * (gm[:, None] + form * sine**2) * (1 - (HEELS / vanishing) ** 2)


def as_frames(gm: np.ndarray, flooding: np.ndarray, levers: np.ndarray) -> dict[str, pl.DataFrame]:
    vessel, condition = np.divmod(np.arange(len(gm)), CONDITIONS_PER_VESSEL)
    vessels = {"id": np.unique(vessel), "ship_type": "cargo", "length_pp": 90.0}
    points = {
        "vessel": vessel.repeat(len(HEELS)),
        "condition": condition.repeat(len(HEELS)),
        "heel": np.tile(HEELS, len(gm)),
        "gz": levers.ravel(),
    }
    conditions = {"vessel": vessel, "id": condition, "gm": gm, "flooding_angle": flooding}
    tables = {"vessels": vessels, "conditions": conditions, "gz_curves": points}
    return {name: pl.DataFrame(columns) for name, columns in tables.items()}


def scipy_loop(
    gm: np.ndarray, flooding: np.ndarray, levers: np.ndarray
) -> tuple[np.ndarray, list[list[str]]]:
    """Return the figure and the verdict of each criterion, for each condition."""
    heels, end = np.concatenate([-HEELS[:0:-1], HEELS]), HEELS[-1]
    figures, verdicts = [], []
    for height, floods, points in zip(gm, flooding, levers, strict=True):
        curve = CubicSpline(heels, np.concatenate([-points[:0:-1], points]))
        top = min(40, floods)
        areas = [curve.integrate(a, max(a, b)) for a, b in ((0, 30), (0, top), (30, top))]
        turning = curve.derivative().roots(extrapolate=False)
        # Levers beyond the flooding angle do not count.
        angles = np.minimum(np.concatenate([[0, 30, end], turning[turning > 0]]), floods)
        heights = curve(angles)
        peak, late = heights.argmax(), np.where(angles >= 30, heights, -np.inf).argmax()
        own = [*np.radians(areas), heights[late] if floods >= 30 else 0, angles[peak], height]
        # A lever that is still rising where the curve ends may yet be enough.
        short = [False] * 3 + [angles[late] == end, angles[peak] == end, False]
        figures.append(own)
        verdicts.append(
            [
                "pass" if figure >= least else "incomplete" if rising else "fail"
                for figure, least, rising in zip(own, REQUIRED.values(), short, strict=True)
            ]
        )
    return np.array(figures), verdicts


def assert_same(checks: pl.DataFrame, figures: np.ndarray, verdicts: list[list[str]]) -> None:
    for column, name in enumerate(REQUIRED):
        ours = checks.filter(pl.col("check") == name)
        theirs = [each[column] for each in verdicts]
        assert {"pass", "fail"} <= set(theirs), name
        assert ours["verdict"].cast(pl.String).to_list() == theirs, name
        np.testing.assert_allclose(ours["actual"], figures[:, column], rtol=1e-7, atol=1e-9)


def with_weather(frames: dict[str, pl.DataFrame]) -> dict[str, pl.DataFrame]:
    ship = {"beam": 15.0, "depth": 8.0, "length_waterline": 92.0}
    condition = {"displacement": 5800.0, "draught": 5.5, "vcg": 5.6}
    wind = {"windage_area": 600.0, "windage_height": 4.0}
    return frames | {
        "vessels": frames["vessels"].with_columns(**ship),
        "conditions": frames["conditions"].with_columns(**condition, **wind),
    }


def main() -> None:
    conditions = make_conditions(VESSELS * CONDITIONS_PER_VESSEL)
    check = partial(hullrules.check_fleet, rulebooks=hullrules.load_rulebook("imo-is-2008"))
    general = as_frames(*conditions)
    whole, expected = with_weather(general), scipy_loop(*conditions)
    for frames in (general, whole):
        assert_same(check(frames).checks, *expected)
    weather = check(whole).checks.filter(pl.col("check") == "weather_energy")
    assert {"pass", "fail"} <= set(weather["verdict"])
    jobs = [partial(scipy_loop, *conditions), partial(check, general), partial(check, whole)]
    theirs, ours, more = side_by_side(jobs, ROUNDS)
    outcome = "met" if theirs / ours >= TARGET else "missed"
    print(f"{len(conditions[0]):,} conditions of {len(HEELS)} points, with the same verdicts")
    print(f"scipy loop, general criteria  {theirs * 1e3:7,.0f} ms")
    print(f"hullrules, general criteria   {ours * 1e3:7,.0f} ms  {theirs / ours:.1f} times faster")
    print(f"hullrules, and the weather    {more * 1e3:7,.0f} ms  {theirs / more:.1f} times faster")
    print(f"Target, {TARGET} times on the general criteria: {outcome}")


if __name__ == "__main__":
    main()
