"""Random fleets for the benchmarks, as polars frames with text ids."""

import numpy as np
import polars as pl
from numpy_baseline import PANELS_PER_VESSEL, Table

Frames = dict[str, pl.DataFrame]

VESSEL_HEADERS = {
    "L_WL": "length_waterline",
    "B_C": "beam_chine",
    "m_LDC": "displacement [kg]",
    "V": "speed",
    "beta": "deadrise",
}
PANEL_HEADERS = {
    "x": "x",
    "b": "short_side",
    "l": "long_side",
    "c": "camber",
    "sigma_d": "benchmark_stress",
    "t": "thickness",
}
CATEGORIES = ["A", "B", "C", "D"]
ZONES = {"bottom": 0.35, "side": 0.28, "deck": 0.15, "transom": 0.04, "keel": 0.03}
ZONES |= {"superstructure": 0.07, "bulkhead": 0.05, "tank": 0.03}
KINDS = {"frp": 0.45, "sandwich": 0.2, "aluminium": 0.15, "steel": 0.1, "plywood": 0.1}
MATERIALS = ["hull", "deck", "interior"]


def bottom_panels(vessels: Table, panels: Table) -> Frames:
    """Return the baseline's fleet by the names of the vocabulary."""
    ids = pl.Series([f"boat-{number}" for number in range(len(vessels["V"]))])
    particulars = {"id": ids, "design_category": pl.Series(CATEGORIES).gather(vessels["category"])}
    return {
        "vessels": pl.DataFrame(particulars | {h: vessels[n] for n, h in VESSEL_HEADERS.items()}),
        "panels": pl.DataFrame(
            {"vessel": ids.gather(panels["vessel"])}
            | {header: panels[name] for name, header in PANEL_HEADERS.items()}
        ),
    }


def mixed_panels(vessels: Table, panels: Table) -> Frames:
    """Return that fleet as motor and sailing craft, with named panels of every zone and material."""
    rng = np.random.default_rng(1)
    frames = bottom_panels(vessels, panels)
    ids, rows = frames["vessels"]["id"], frames["panels"].height

    def pick(shares: dict[str, float], count: int) -> pl.Series:
        return pl.Series(list(shares)).gather(rng.choice(len(shares), count, p=[*shares.values()]))

    def given(kind: str, value: object) -> pl.Expr:
        return pl.when(pl.col("kind") == kind).then(pl.lit(value))

    count = len(ids) * len(MATERIALS)
    materials = pl.DataFrame(
        {
            "vessel": ids.gather(np.arange(count) // len(MATERIALS)),
            "id": MATERIALS * len(ids),
            "kind": pick(KINDS, count),
        }
    ).with_columns(
        alloy=pl.coalesce(given("aluminium", "5083-H32"), given("steel", "E24")),
        density=given("plywood", 520.0),
        ply_count=given("plywood", 9),
        core=given("sandwich", "pvc_rigid_1"),
        core_density=given("sandwich", 100.0),
        core_thickness=given("sandwich", pl.Series(rng.uniform(12, 30, count))),
    )
    layups = pl.DataFrame(
        [
            ("frp", None, "mat", 1.8),
            ("frp", None, "roving", 2.4),
            ("sandwich", "outer", "multiaxial", 2.4),
            ("sandwich", "inner", "multiaxial", 1.8),
        ],
        schema=["kind", "skin", "fabric", "areal_mass"],
        orient="row",
    )
    plies = materials.join(layups, on="kind", maintain_order="left").select(
        "vessel", "skin", "fabric", "areal_mass", material="id"
    )
    freeboard = (0.4 + 0.06 * vessels["L_WL"])[panels["vessel"]]
    zone = pl.col("zone")
    return {
        "vessels": frames["vessels"].with_columns(
            propulsion=pick({"motor": 0.7, "sail": 0.3}, len(ids)),
            length_hull=1.08 * pl.col("length_waterline"),
            speed=pl.col("speed").clip(upper_bound=50),
            gz_max_to_60=0.08 * pl.col("length_waterline"),
        ),
        "materials": materials,
        "plies": plies,
        "panels": frames["panels"]
        .drop("benchmark_stress")
        .with_columns(
            id=pl.format("P{}", pl.int_range(rows) % PANELS_PER_VESSEL + 1),
            zone=pick(ZONES, rows),
            material=pick(dict(zip(MATERIALS, (0.6, 0.3, 0.1), strict=True)), rows),
            freeboard=freeboard,
            height_above_waterline=freeboard * rng.uniform(-0.2, 1, rows),
        )
        .with_columns(
            superstructure_face=pl.when(zone == "superstructure").then(pl.lit("side")),
            depth_below_top=pl.when(zone.is_in(["bulkhead", "tank"])).then(0.8),
        ),
    }
