"""Solve a ghironi-melitz scenario with Dynare 5.3 under Octave and print it in Entrepot's result format.

    python3 run.py SCENARIO.toml [--repeat N] [--frequencies N]

Needs Python 3.11 and the Debian packages `dynare` and `octave`. Works from any folder and writes only to a
temporary one. The JSON on standard output has an extra "timing" block, also summarized on standard error:
CPU seconds of the whole Octave process, and of each solver call alone ("first" includes Octave reading the
function files; "best" is the fastest of --repeat runs). --frequencies sets the grid of the HP filter
(512 is Dynare's default).
"""
import argparse
import json
import math
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
import tomllib
from pathlib import Path
from typing import Any

Table = dict[str, Any]

COMMON: Table = dict(discount_factor=0.99, risk_aversion=2.0, elasticity=3.8, pareto_shape=3.4, death_rate=0.025,
                     bond_trading=0, bond_fee=0.0025)
BY_COUNTRY = dict(productivity=1.0, entry_cost=1.0, export_fixed_cost=0.235 * 0.03475 / 0.96525, iceberg=1.3,
                  labor=1.0, pareto_minimum=1.0)
SHOCKS: Table = dict(variable="productivity", persistence=0.9, spillover=0.0, shock_sd=0.01, correlation=0.0)
PRESETS: dict[str, tuple[Table, Table]] = {
    "financial-autarky": ({}, {}),
    "bonds": (dict(bond_trading=1), {}),
    "business-cycle": (dict(bond_trading=1),
                       dict(persistence=0.906, spillover=0.088, shock_sd=0.00852, correlation=0.258)),
}
IN_LEVELS = ("interest_rate", "nontraded_share", "trade_balance_share", "current_account_share", "foreign_assets_share")
INTERNAL = ("shock", "firms_next", "bonds_in")
SCALE = 1e3  # Dynare rounds covariances below 1e-12 to zero, so innovations are scaled up and results down


def override(values: Table, changes: Table) -> Table:
    """`x` sets both countries; `x_home` or `x_foreign` wins over it."""
    values = dict(values)
    for key in sorted(changes, key=lambda k: k in values):
        targets = [key] if key in values else [key + "_home", key + "_foreign"]
        if targets[0] not in values:
            sys.exit(f"unknown key: {key}")
        values.update(dict.fromkeys(targets, changes[key]))
    return values


def both(values: Table) -> Table:
    return {f"{key}_{c}": value for key, value in values.items() for c in ("home", "foreign")}


def run_dynare(job: Table, switches: Table) -> tuple[Table, float]:
    with tempfile.TemporaryDirectory() as folder:
        for source in Path(__file__).resolve().parent.glob("ghironi_melitz*"):
            shutil.copy(source, folder)
        Path(folder, "scenario.m").write_text(
            "function job = scenario()\n" + "".join(f"job.{k} = {v};\n" for k, v in job.items()) + "end\n")
        defines = "".join(f", '-D{k}={json.dumps(v)}'" for k, v in switches.items())
        started = time.perf_counter()
        done = subprocess.run(
            ["octave-cli", "--quiet", "--no-history", "--eval", f"dynare('ghironi_melitz', 'nolog'{defines})"],
            cwd=folder, capture_output=True, text=True, stdin=subprocess.DEVNULL, timeout=600,
            env=os.environ | dict(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1"))
        wall = time.perf_counter() - started
        if not Path(folder, "answer.json").exists():
            sys.exit("Dynare failed:\n" + done.stdout[-2000:] + done.stderr[-2000:])
        return json.loads(Path(folder, "answer.json").read_text()), wall


def consumption_equivalent(path: list[float], final: float, p: Table) -> float:
    beta, power = p["discount_factor"], 1 - p["risk_aversion"]

    def utility(c: float) -> float:
        return math.log(c) if power == 0 else math.pow(c, power)

    mean = (1 - beta) * sum(beta ** t * utility(c / path[0]) for t, c in enumerate(path[1:]))
    mean += beta ** (len(path) - 1) * utility(final / path[0])
    return 100 * ((math.exp(mean) if power == 0 else math.pow(mean, 1 / power)) - 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scenario", type=Path)
    parser.add_argument("--repeat", type=int, default=1)
    parser.add_argument("--frequencies", type=int, default=512)
    args = parser.parse_args()
    scenario = tomllib.loads(args.scenario.read_text())
    if scenario.get("model") != "ghironi-melitz":
        sys.exit("this script solves only model = \"ghironi-melitz\"")
    preset = PRESETS.get(scenario.get("preset", "financial-autarky")) or sys.exit("unknown preset")
    if "transition" in scenario and "reform" not in scenario:
        sys.exit("[transition] needs [reform]")
    points = {"baseline": override(COMMON | both(BY_COUNTRY) | preset[0], scenario.get("parameters", {}))}
    if "reform" in scenario:
        points["reform"] = override(points["baseline"], scenario["reform"])
    shocks = SHOCKS | preset[1]
    shocks = override(both({"shock_sd": shocks.pop("shock_sd")}) | shocks, scenario.get("shocks", {}))
    impulse: Table = dict(country="home", size=0.01, periods=100) | scenario.get("impulse_response", {})
    sd = [SCALE * shocks["shock_sd_home"], SCALE * shocks["shock_sd_foreign"]]
    cross = shocks["correlation"] * sd[0] * sd[1]

    job: Table = {f"{point}.{key}": float(value) for point, p in points.items()
                  for key, value in (p | {k: shocks[k] for k in ("persistence", "spillover")}).items()}
    job |= dict(repeat=args.repeat, frequencies=args.frequencies,
                impulse=f"{float(impulse['size'])}*"
                + dict(home="[1; 0]", foreign="[0; 1]", both="[1; 1]")[impulse["country"]],
                impulse_periods=int(impulse["periods"]), covariance=f"[{sd[0] ** 2} {cross}; {cross} {sd[1] ** 2}]",
                hp_lambda=float(scenario.get("moments", {}).get("hp_lambda", 1600)),
                transition_periods=int(scenario.get("transition", {}).get("periods", 1000)))
    if shocks["variable"] not in ("productivity", "entry_cost", "export_fixed_cost", "iceberg"):
        sys.exit("unknown shock variable")
    switches: Table = dict(BONDS=int(points["baseline"]["bond_trading"]), DRIVEN=shocks["variable"],
                           IMPULSE=0, MOMENTS=0, TRANSITION=0)
    linear = dict(IMPULSE=int("impulse_response" in scenario), MOMENTS=int("moments" in scenario))
    nonlinear = dict(TRANSITION=int("transition" in scenario))
    answer: Table = dict(seconds={}, residuals={})
    wall = 0.0
    # Dynare refuses stochastic and perfect-foresight commands in one file, so asking for both costs two processes.
    for tasks in [t for t in (linear, nonlinear) if any(t.values())] or [{}]:
        part, elapsed = run_dynare(job, switches | tasks)
        answer |= part | {key: answer[key] | part[key] for key in ("seconds", "residuals")}
        wall += elapsed

    rows = {name: i for i, name in enumerate(answer["names"]) if not name.startswith(INTERNAL)}
    result: Table = {"model": "ghironi-melitz", "parameters": points["baseline"]}
    for point, p in points.items():
        result[point] = {name: answer[point][i] for name, i in rows.items()} | {"exit_rate": p["death_rate"]}
    old = result["baseline"]
    if "reform" in points:
        result["change_pct"] = {n: 100 * (result["reform"][n] / x - 1) for n, x in old.items() if abs(x) > 1e-13}
        result["welfare"] = {f"steady_state_pct{s}": result["change_pct"]["consumption" + s] for s in ("", "_foreign")}
    if "transition" in scenario:
        result["transition"] = {name: answer["transition"][i] for name, i in rows.items()}
        for s in ("", "_foreign"):
            result["welfare"][f"transition_pct{s}"] = consumption_equivalent(
                result["transition"]["consumption" + s], result["reform"]["consumption" + s], points["baseline"])

    unit = {name: 1 if name.startswith(IN_LEVELS) else old[name] for name in rows} | {"shock": 1, "shock_foreign": 1}
    rows = {name: answer["names"].index(name) for name in unit}
    if "impulse_response" in scenario:
        result["impulse_response"] = {n: [0.0] + [x / unit[n] for x in answer["impulse"][i]] for n, i in rows.items()}
    if "moments" in scenario:
        result["moments"] = {}
        for kind in ("raw", "hp"):
            cov, auto = answer[kind]["covariance"], answer[kind]["autocorrelation"]
            if any(cov[i][i] is None for i in rows.values()):
                sys.exit("moments need a stationary process")
            spread = {n: math.sqrt(max(cov[i][i], 0)) / (SCALE * unit[n]) for n, i in rows.items()}
            moving = {n: i for n, i in rows.items() if spread[n] > 1e-9}
            result["moments"][kind] = dict(
                sd=spread, autocorrelation={n: auto[i] for n, i in moving.items()},
                correlation={n: {m: cov[i][j] / math.sqrt(cov[i][i] * cov[j][j]) for m, j in moving.items()}
                             for n, i in moving.items()})
    result["diagnostics"] = {"max_residual": max(answer["residuals"].values())}
    if "roots" in answer:
        result["diagnostics"]["roots"] = answer["roots"]

    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    runs = {task: s if isinstance(s, list) else [s] for task, s in answer["seconds"].items()}
    result["timing"] = dict(process_cpu_seconds=used.ru_utime + used.ru_stime, process_wall_seconds=wall,
                            solver_seconds={task: dict(first=s[0], best=min(s)) for task, s in runs.items()})
    print(json.dumps(result))
    print(f"process {used.ru_utime + used.ru_stime:.2f} s CPU; solver only: "
          + ", ".join(f"{task} {min(s):.4f} s" for task, s in runs.items()), file=sys.stderr)


if __name__ == "__main__":
    main()
