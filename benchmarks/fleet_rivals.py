"""The work of bottom-panel.yaml in two other rules engines. Each returns the required thickness."""

import json
from collections.abc import Callable

import numpy as np
from numpy_baseline import (
    ASPECT_RATIOS,
    K_2,
    K_DC,
    Table,
    required_thickness,
    vessel_factors,
)

Check = Callable[[], np.ndarray]


def openfisca(vessels: Table, panels: Table, by_id: bool = True) -> Check:
    """Panels are persons and vessels their groups, with a variable for each factor.

    Its builder joins the tables by their text ids, as hullrules must. Without `by_id` it is spared
    that, and handed each panel's vessel as an index.
    """
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    panel = entities.build_entity("panel", "panels", "Panel", is_person=True)
    vessel = entities.build_entity("vessel", "vessels", "Vessel", roles=[{"key": "plate"}])
    system = taxbenefitsystems.TaxBenefitSystem([panel, vessel])
    year = periods.period("2026")

    def define(name: str, entity: object, formula: Callable | None = None) -> None:
        members = {"value_type": float, "entity": entity, "definition_period": periods.YEAR}
        if formula:

            def read(rows, name):
                is_above = entity is panel and system.variables[name].entity.key == "vessel"
                return rows.vessel(name, year) if is_above else rows(name, year)

            names = formula.__code__.co_varnames[: formula.__code__.co_argcount]
            members["formula"] = lambda rows, period: formula(*(read(rows, n) for n in names))
        system.add_variable(type(name, (variables.Variable,), members | {"label": name}))

    def k_L(position, n):
        return np.where(position <= 0.6, (1 - 0.167 * n) / 0.6 * position + 0.167 * n, 1)

    of_vessel = {
        "k_DC": lambda category: K_DC[category.astype(int)],
        "n_1": lambda L_WL, B_C, beta, V, m_LDC: (
            0.32 * (L_WL / (10 * B_C) + 0.084) * (50 - beta) * V**2 * B_C**2 / m_LDC
        ),
        "n_CG": lambda n_1, V, m_LDC: np.minimum(np.where(n_1 <= 3, n_1, 0.5 * V / m_LDC**0.17), 7),
        "P_planing": lambda m_LDC, L_WL, B_C, k_DC, n_CG: (
            0.1 * m_LDC / (L_WL * B_C) * (1 + np.sqrt(k_DC) * n_CG)
        ),
        "P_displacement": lambda m_LDC, k_DC: (2.4 * m_LDC**0.33 + 20) * k_DC,
        "P_min": lambda m_LDC, L_WL, k_DC: 0.45 * m_LDC**0.33 + 0.9 * L_WL * k_DC,
        "k_AR_mass": lambda m_LDC: 0.1 * m_LDC**0.15,
    }
    of_panel = {
        "position": lambda x, L_WL: x / L_WL,
        "k_L_P": lambda position, n_CG: k_L(position, n_CG),
        "k_L_D": lambda position: k_L(position, 3),
        "k_AR": lambda k_AR_mass, long, b: (
            k_AR_mass / (np.minimum(long * b, 2.5 * b**2) * 1e-6) ** 0.3
        ),
        "P_P": lambda P_planing, k_AR, k_L_P: P_planing * np.clip(k_AR, 0.25, 1) * k_L_P,
        "P_D": lambda P_displacement, b, k_AR, k_L_D: (
            P_displacement * np.clip((1.5 - 3e-4 * b) * k_AR, 0.25, 1) * k_L_D
        ),
        "P": lambda P_P, P_D, P_min: np.maximum(np.maximum(P_P, P_D), P_min),
        "k_2": lambda long, b: np.interp(long / b, ASPECT_RATIOS, K_2, right=0.5),
        "k_C": lambda c, b: np.where(c / b > 0.18, 0.5, np.clip(1.1 - 3.33 * c / b, 0.5, 1)),
        "t_req": lambda b, k_C, P, k_2, sigma_d: b * k_C * np.sqrt(P * k_2 / (1000 * sigma_d)),
        "passes": lambda t, t_req: t >= t_req,
    }
    inputs = {"long" if name == "l" else name: cells for name, cells in panels.items()}
    owner = inputs.pop("vessel")
    for entity, given, formulas in ((vessel, vessels, of_vessel), (panel, inputs, of_panel)):
        for name in (*given, *formulas):
            define(name, entity, formulas.get(name))

    ids = np.array([f"boat-{number:06}" for number in range(len(vessels["V"]))])
    owner_ids, roles = ids[owner], np.zeros(len(owner), int)

    def check() -> np.ndarray:
        builder = simulations.SimulationBuilder()
        builder.create_entities(system)
        groups = builder.declare_entity("vessel", ids) if by_id else builder.populations["vessel"]
        if by_id:
            builder.declare_person_entity("panel", np.arange(len(owner)))
            builder.join_with_persons(groups, owner_ids, roles)
        else:
            builder.populations["panel"].count = len(owner)
            groups.count, groups.members_entity_id = len(ids), owner
        simulation = builder.build(system)
        for name, cells in (vessels | inputs).items():
            simulation.set_input(name, year, cells)
        simulation.calculate("passes", year)
        return simulation.calculate("t_req", year)

    return _verified(check, vessels, panels)


def zen_engine(vessels: Table, panels: Table) -> Check:
    """One expression node, and a request for each panel, all sent as one batch."""
    import zen

    def clamp(x: str, low: float) -> str:
        return f"min([max([{x}, {low}]), 1])"

    def k_L(n: str) -> str:
        return f"$.position <= 0.6 ? (1 - 0.167 * {n}) / 0.6 * $.position + 0.167 * {n} : 1"

    formulas = {
        "k_DC": f"{K_DC.tolist()}[category]",
        "n_1": "0.32 * (L_WL / (10 * B_C) + 0.084) * (50 - beta) * V * V * B_C * B_C / m_LDC",
        "n_CG": "min([$.n_1 <= 3 ? $.n_1 : 0.5 * V / m_LDC ^ 0.17, 7])",
        "m33": "m_LDC ^ 0.33",
        "position": "x / L_WL",
        "k_L_P": k_L("$.n_CG"),
        "k_L_D": k_L("3"),
        "k_AR": "0.1 * m_LDC ^ 0.15 / (min([l * b, 2.5 * b * b]) / 1000000) ^ 0.3",
        "P_P": f"0.1 * m_LDC / (L_WL * B_C) * (1 + $.k_DC ^ 0.5 * $.n_CG) * {clamp('$.k_AR', 0.25)}",
        "P_D": f"(2.4 * $.m33 + 20) * $.k_DC * {clamp('(1.5 - 0.0003 * b) * $.k_AR', 0.25)}",
        "P": "max([$.P_P * $.k_L_P, $.P_D * $.k_L_D, 0.45 * $.m33 + 0.9 * L_WL * $.k_DC])",
        "points": str(K_2.tolist()),
        "steps": "(l / b - 1) * 10",
        "at": "min([floor($.steps), 9])",
        "k_2": "l / b > 2 ? 0.5 : $.points[$.at] + ($.points[$.at + 1] - $.points[$.at]) * ($.steps - $.at)",
        "k_C": f"c / b > 0.18 ? 0.5 : {clamp('1.1 - 3.33 * c / b', 0.5)}",
        "t_req": "b * $.k_C * ($.P * $.k_2 / (1000 * sigma_d)) ^ 0.5",
        "passes": "t >= $.t_req",
    }
    content = {"expressions": [{"id": k, "key": k, "value": v} for k, v in formulas.items()]}
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "rule", "name": "rule", "type": "expressionNode", "content": content},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "1", "sourceId": "in", "targetId": "rule"},
            {"id": "2", "sourceId": "rule", "targetId": "out"},
        ],
    }
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"panel": graph}}})
    columns = panels | {name: cells[panels["vessel"]] for name, cells in vessels.items()}
    rows = zip(*(cells.tolist() for cells in columns.values()), strict=True)
    contexts = (json.dumps(dict(zip(columns, row, strict=True))) for row in rows)
    requests = [{"key": "panel", "context": context} for context in contexts]

    def check() -> np.ndarray:
        return np.array([r["data"]["result"]["t_req"] for r in engine.evaluate_batch(requests)])

    return _verified(check, vessels, panels)


def _verified(check: Check, vessels: Table, panels: Table) -> Check:
    # OpenFisca works in 32 bits, which puts a few panels on the other side of a branch.
    close = np.isclose(check(), required_thickness(vessel_factors(vessels), panels), rtol=1e-4)
    assert close.mean() > 0.9999, close.mean()
    return check
