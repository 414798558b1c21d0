"""Quick proofs and bare lawns: python -m tests.benchmarks.bench_proofs [small] [bare]

Each figure is one `laubharktool solve --strategy best --json`, start-up included. The bound for
bare lawns was tuned on `ONE_TREE` and on lawns with seeds under 100.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from laubharktool import Parameters, Problem, solve
from laubharktool.files.gardens.saving import save_garden
from laubharktool.model.generator import DISTRIBUTIONS, Landscape, random_garden
from tests.benchmarks.bench_search import line, table
from tests.best_plan.bound.bare_lawns import ONE_TREE, random_lawn
from tests.gardens import FIG17


def best(garden, *options):
    with tempfile.TemporaryDirectory() as folder:
        save_garden(path := Path(folder, "garden.csv"), garden)
        command = [sys.executable, "-m", "laubharktool", "solve", path, "--strategy", "best"]
        began = time.perf_counter()
        command += ["--json", *map(str, options)]
        printed = subprocess.run(command, check=True, capture_output=True).stdout
        return json.loads(printed), time.perf_counter() - began


def outcome(result):
    total, bound = result["cost"]["total"], result["lower_bound"]
    return f"{total:g}", f"{bound:g}", f"{1 - bound / total:.1%}"


def small(first_seed):
    table("6×8 garden", "Search of 1 s", "With a bound, limit 30 s", "Plan", "Bound", "Gap")
    for seed in range(first_seed, first_seed + 12):
        distribution = list(DISTRIBUTIONS)[seed % len(DISTRIBUTIONS)]
        garden = random_garden(Landscape(6, 8, distribution=distribution, seed=seed))
        _, searching = best(garden, "--time-limit", 1)
        result, proving = best(garden, "--bound", "--time-limit", 30)
        line(f"{distribution} {seed}", f"{searching:.1f} s", f"{proving:.1f} s", *outcome(result))


def bare(first_seed):
    table("Lawn", "Capacity", "Options", "Plan", "Bound", "Gap", "Seconds")
    lawns = {seed: random_lawn(seed) for seed in range(first_seed, first_seed + 8)}
    for name, problem in {"one tree": Problem(ONE_TREE), **lawns}.items():
        capacity = f"{problem.parameters.capacity:g}"
        for options in ([], ["--skip-empty"]):
            limit = "--bound", "--time-limit", 15
            result, seconds = best(problem.garden, *limit, "--capacity", capacity, *options)
            line(name, capacity, " ".join(options), *outcome(result), f"{seconds:.1f}")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (small, bare)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--first-seed", type=int, default=700, help="of the gardens")
    given = parser.parse_args()
    for problem in (Problem(FIG17), Problem(ONE_TREE, Parameters(skip_empty=True))):
        solve(problem, "best", time_limit=2, bound=True)  # Compile.
    for name in given.parts:
        parts[name](given.first_seed)
