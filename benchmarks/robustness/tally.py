"""Runs seeded random scenarios of a model, and counts how they end."""
import argparse
import json
import re
import subprocess
from collections import Counter
from pathlib import Path

from scenarios import MODELS, scenario

REASON_LENGTH = 110


def reason(message: str) -> str:
    """The start of a message without its numbers, so that like messages count together."""
    return re.sub(r"-?\d[\d.,]*(e[-+]?\d+)?", "#", " ".join(message.split()))[:REASON_LENGTH]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("model", choices=MODELS)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=400)
    parser.add_argument("--seconds", type=int, default=120, help="a longer run is stopped, and counts as exit 124")
    parser.add_argument("--keep", type=Path, help="a folder for each scenario and what it printed")
    options = parser.parse_args()

    seeds: dict[str, list[int]] = {}
    warnings: Counter[str] = Counter()
    residual = 0.0
    for seed in range(options.first, options.first + options.count):
        text = json.dumps(scenario(options.model, seed))
        command = ["timeout", str(options.seconds), options.program, "run", "-", "--json"]
        run = subprocess.run(command, input=text, capture_output=True, text=True)
        if options.keep:
            options.keep.mkdir(parents=True, exist_ok=True)
            (options.keep / f"{seed}.json").write_text(text)
            (options.keep / f"{seed}.out").write_text(run.stdout or run.stderr)
        ending = f"exit {run.returncode}: {reason(run.stderr)}" if run.returncode else "solved"
        seeds.setdefault(ending, []).append(seed)
        if not run.returncode:
            result = json.loads(run.stdout)
            residual = max(residual, result["diagnostics"]["max_residual"])
            warnings.update({reason(warning) for warning in result["warnings"]})

    for ending, found in sorted(seeds.items()):
        print(f"{len(found):5}  {ending}  (seeds {', '.join(map(str, found[:8]))})")
    for warning, count in warnings.most_common():
        print(f"{count:5}  warning: {warning}")
    print(f"The largest residual is {residual:.1e}.")


if __name__ == "__main__":
    main()
