"""Checks that the schema accepts the scenarios that the program does, and refuses the usual mistakes as it does."""

import json
import re
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jsonschema import Draft7Validator  # type: ignore[import]

CHECKOUT = Path(__file__).resolve().parent.parent
MODEL = 'model = "alessandria-choi"\n'
FIT = 'reform.tariff = 0\n[calibrate]\nparameters = ["iceberg"]\n'
SPELLINGS = [
    'model = "ghironi-melitz"\nsweep.shocks.variable = ["entry_cost"]',
    *(MODEL + spelling for spelling in [
        "sweep.reform.tariff = { from = 0, to = 0.1, count = 2 }",
        'sweep.reform."tariff_home.to" = 0.1',
        'sweep."reform.tariff" = { times = [0.5] }',
        'sweep.surprise.1.tariff = 0.1\nsweep."surprise.1.period" = 3\n[[surprise]]\nperiod = 2',
        FIT + "targets.change_pct.trade_share = 90",
        FIT + 'targets."baseline.exporter_share" = 0.2\n[sweep."calibrate.targets"]\nbaseline.exporter_share = [0.2]',
    ]),
]
MISTAKES = [
    'preset = "sunk-cost"',
    'model = "alessandria"',
    'model = "cosar-guner-tybout"\n[transition]',
    'model = "ghironi-melitz"\n[impulse_response]\ncountry = "abroad"',
    *(MODEL + mistake for mistake in [
        'preset = "sunk"',
        "tariff = 0",
        "transition = []",
        "[reforms]",
        "[moments]",
        "[parameters]\nelasticity = 1",
        "[parameters]\nelasticity_home = 4",
        "[parameters]\ntariff = [0.1, 0.2]",
        "[reform]\ntarif = 0",
        '[reform]\ntariff = "8%"',
        "[reform]\ntariff = []",
        "[reform]\ntariff = [0.1, -2]",
        "[reform]\ntariff = { to = 0, times = 2 }",
        "[reform]\ntariff = { to = 0, over = 2.5 }",
        "[transition]\nperiods = 10.5",
        "[[surprise]]\ntariff = 0",
        "[surprise]\nperiod = 5\ntariff = 0",
        "[numerics]\ntolerance = 1e-16",
        '[optimize]\ngame = "cournot"',
        "[optimize]\nbounds = [0]",
        '[calibrate]\nparameters = ["export_cost"]\ntargets = { exporter_share = 0.2 }',
        '[calibrate]\nparameters = ["export_fixed_cost"]\ntargets = { exporter_rate = 0.2 }',
        '[calibrate]\nparameters = ["export_fixed_cost"]\npanel = { moments = ["exporter_share"] }',
        FIT + 'targets."change_pct.trade_shar" = 50',
        FIT + "targets.change_pct.trade_shar = 50",
        FIT + 'targets.exporter_share = 0.2\n[sweep]\n"calibrate.targets.exporter_shar" = [0.2]',
        "[sweep]",
        "[sweep]\nreform.tarif = [0, 0.1]",
        "[sweep]\nreform.tariff.tims = [0, 0.1]",
        "[sweep]\nreform.tariff = { from = 0, to = 0.1, cuont = 3 }",
        "[sweep]\nsurprise.1.perod = [3, 4]\n[[surprise]]\nperiod = 2\ntariff = 0",
        '[sweep]\n"parameters.elasticity" = [5, 0.5]',
        '[sweep]\n"reform.tarif" = [0, 0.1]',
        '[sweep]\n"reform.tariff" = { from = 0, count = 3 }',
        '[sweep]\n"reform.tariff" = { from = 0, to = 0.1, steps = 3 }',
        '[sweep]\nsamples = 0\n"reform.tariff" = { from = 0, to = 0.1 }',
    ]),
]


def run(*arguments: str, scenario: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run([sys.argv[1], *arguments], input=scenario, capture_output=True, encoding="utf-8")


def valid_scenarios() -> Iterator[tuple[str, dict[str, Any]]]:
    """The examples, the stored scenarios, the docs' blocks, and each preset's template with every line in force."""
    models = json.loads(run("models", "--json").stdout)["models"]
    for path in [*CHECKOUT.glob("examples/**/*.toml"), *CHECKOUT.glob("tests/*/Stored/**/scenario.toml")]:
        if "closed-melitz" not in path.parts:
            yield str(path), tomllib.loads(path.read_text())
    for path in [CHECKOUT / "README.md", *CHECKOUT.glob("docs/*.md")]:
        for block in re.findall(r"```toml\n(model = .*?)```", path.read_text(), re.DOTALL):
            yield str(path), tomllib.loads(block)
    for text in SPELLINGS:
        yield text, tomllib.loads(text)
    for model in models:
        for preset in model["presets"]:
            command = ["new", model["name"], "--preset", preset["name"]]
            yield str(command), json.loads(run(*command, "--json").stdout)
            yield str(command), tomllib.loads(re.sub(r"(?m)^# (?=\w+ = |\[\w+\]$)", "", run(*command).stdout))


def main() -> None:
    schema = json.loads(run("schema").stdout)
    Draft7Validator.check_schema(schema)
    validator = Draft7Validator(schema)
    valid = list(valid_scenarios())
    faults = [f"{source}: {error.message}" for source, each in valid for error in validator.iter_errors(each)]
    faults += [f"the schema accepts {text!r}" for text in MISTAKES if validator.is_valid(tomllib.loads(text))]
    faults += [f"the program accepts {text!r}" for text in MISTAKES if run("run", "-", scenario=text).returncode != 2]
    faults += [f"the program refuses {text!r}" for text in SPELLINGS if run("run", "-", scenario=text).returncode != 0]
    if faults:
        sys.exit("\n".join(faults))
    print(f"ok: the schema accepts {len(valid)} scenarios and refuses {len(MISTAKES)} mistakes")


if __name__ == "__main__":
    main()
