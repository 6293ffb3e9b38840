"""Random scenarios of each model, far from the presets, with large reforms in both directions."""
import math
import random
from collections.abc import Callable

Scenario = dict[str, object]


class Draws(random.Random):
    def spread(self, low: float, high: float) -> float:
        """Evenly in logs."""
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def some(self, options: dict[str, float], most: int) -> dict[str, float]:
        return dict(self.sample(list(options.items()), self.randint(1, most)))


def alessandria_choi(draw: Draws) -> Scenario:
    elasticity, persistence, startup = 1 + draw.spread(0.8, 19), draw.uniform(0, 0.97), draw.spread(0.005, 3)
    productivity_sd = draw.uniform(0.3, 3) / (elasticity - 1)
    baseline = dict(
        discount_factor=draw.uniform(0.85, 0.985), risk_aversion=draw.spread(0.3, 10), elasticity=elasticity,
        tradable_share=draw.uniform(0.05, 0.9), capital_share=draw.uniform(0.02, 0.55),
        materials_share=draw.uniform(0, 0.85), depreciation=draw.spread(0.02, 1), tariff=draw.uniform(-0.1, 0.5),
        iceberg=math.exp(draw.uniform(0, 3) / max(elasticity - 1, 2)), entry_cost=draw.spread(0.2, 10),
        export_startup_cost=startup, export_fixed_cost=startup * draw.spread(0.02, 1),
        export_cost_sd=draw.spread(0.2, 3), persistence=persistence,
        shock_sd=productivity_sd * math.sqrt(1 - persistence**2), entrant_mean=-draw.uniform(0, 1.5) * productivity_sd,
        death_rate=draw.spread(0.01, 0.3), death_slope=draw.uniform(0, 10), entry_adjustment=draw.spread(0.01, 2))
    side = draw.choice(["", "_home", "_foreign"])
    if side:
        baseline["labor_foreign"] = draw.spread(0.1, 10)
        if draw.chance(0.3):
            baseline.update(bond_trading=1, bond_fee=draw.spread(0.003, 1))
    reform = draw.some({
        f"tariff{side}": draw.spread(0.7, 3) - 1,
        f"iceberg{side}": baseline["iceberg"] ** draw.uniform(0, 2),
        "entry_cost": baseline["entry_cost"] * draw.spread(0.4, 2.5)}, 2)
    return dict(parameters=baseline, reform=reform, transition={})


def ghironi_melitz(draw: Draws) -> Scenario:
    curvature = draw.spread(0.5, 19)
    baseline = dict(
        discount_factor=draw.uniform(0.9, 0.998), risk_aversion=draw.spread(0.5, 10), elasticity=1 + curvature,
        pareto_shape=curvature * (1 + draw.spread(0.02, 3)), death_rate=draw.spread(0.003, 0.2),
        labor_home=draw.spread(0.1, 10), productivity_foreign=draw.spread(0.5, 2), entry_cost=draw.spread(0.2, 5),
        export_fixed_cost=draw.spread(1e-4, 0.3), iceberg=math.exp(draw.uniform(0, 3) / max(curvature, 2)),
        bond_trading=draw.randint(0, 1), bond_fee=draw.spread(3e-4, 0.3))
    side = draw.choice(["", "_home", "_foreign"])
    reform = draw.some({
        f"productivity{side}": draw.spread(0.5, 2),
        f"iceberg{side}": baseline["iceberg"] ** draw.uniform(0, 2),
        f"export_fixed_cost{side}": baseline["export_fixed_cost"] * draw.spread(0.05, 20),
        f"entry_cost{side}": baseline["entry_cost"] * draw.spread(0.3, 3)}, 3)
    return dict(parameters=baseline, reform=reform, transition={})


def atkeson_burstein(draw: Draws) -> Scenario:
    curvature = draw.spread(1.2, 14)
    baseline = dict(
        periods_per_year=draw.randint(1, 6), discount_factor=draw.uniform(0.85, 0.99),
        risk_aversion=draw.spread(0.5, 8), elasticity=1 + curvature, research_labor_share=draw.uniform(0.1, 1),
        production_subsidy=draw.uniform(1, 1.4), entry_cost=draw.spread(0.2, 5), operating_cost=draw.spread(0.005, 1),
        export_fixed_cost=draw.spread(0.02, 5), iceberg=math.exp(draw.uniform(0, 3) / max(curvature, 2)),
        death_rate=draw.spread(0.002, 0.1), shock_sd=draw.uniform(0.1, 0.5),
        innovation_curvature=draw.spread(8, 2000), tail_slope=-draw.spread(0.15, 2.5))
    side = draw.choice(["", "", "_home"])
    if side:
        baseline.update(labor_foreign=draw.spread(0.2, 5), risk_sharing=draw.randint(0, 1))
    reform = draw.some({
        f"iceberg{side}": baseline["iceberg"] ** draw.uniform(0.3, 2),
        f"export_fixed_cost{side}": baseline["export_fixed_cost"] * draw.spread(0.1, 10),
        f"operating_cost{side}": baseline["operating_cost"] * draw.spread(0.4, 2.5),
        f"entry_cost{side}": baseline["entry_cost"] * draw.spread(0.5, 2)}, 2)
    # A path needs identical countries.
    return dict(parameters=baseline, reform=reform) | ({} if side else dict(transition={}))


def cosar_guner_tybout(draw: Draws) -> Scenario:
    baseline = dict(
        discount_factor=draw.uniform(0.7, 0.97), elasticity=1 + draw.spread(0.5, 11),
        returns_to_labor=draw.uniform(0.4, 0.85), persistence=draw.uniform(0.4, 0.92),
        shock_sd=draw.uniform(0.15, 0.65), industrial_share=draw.uniform(0.1, 0.9),
        matching_curvature=draw.spread(0.5, 3), bargaining_power=draw.uniform(0.1, 0.9),
        vacancy_cost_curvature=draw.uniform(2, 6), entrant_size=draw.spread(0.3, 3),
        operating_cost=draw.spread(0.2, 5), vacancy_cost=draw.spread(1, 3000), home_production=draw.uniform(0, 0.9),
        entry_cost=draw.spread(0.1, 4), export_fixed_cost=draw.spread(0.02, 3), iceberg=draw.uniform(1, 2.2),
        tariff=draw.uniform(0, 0.5))
    reform = draw.some({
        "tariff": draw.spread(1, 3) - 1,
        "iceberg": baseline["iceberg"] ** draw.uniform(0, 2),
        "vacancy_cost": baseline["vacancy_cost"] * draw.spread(0.1, 10),
        "entry_cost": baseline["entry_cost"] * draw.spread(0.5, 2)}, 2)
    return dict(preset=draw.choice(["colombia-recalibrated", "symmetric"]), parameters=baseline, reform=reform)


MODELS: dict[str, Callable[[Draws], Scenario]] = {
    "alessandria-choi": alessandria_choi,
    "ghironi-melitz": ghironi_melitz,
    "atkeson-burstein": atkeson_burstein,
    "cosar-guner-tybout": cosar_guner_tybout,
}


def scenario(model: str, seed: int) -> Scenario:
    return {"model": model, **MODELS[model](Draws(seed))}
