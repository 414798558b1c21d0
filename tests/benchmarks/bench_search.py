"""The searches: python -m tests.benchmarks.bench_search [--help]

Every run gets a fresh process, so loading the compiled code counts against its time limit. All
parts together take about eight minutes. LHP's gardens need the reference data, whose checker then
recomputes the cost of every plan.
"""

import argparse
import multiprocessing
import os
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from statistics import mean
from unittest import mock

from laubharktool import Parameters, Problem, Recipe, sample_garden, solve
from laubharktool.algorithms.observer import Observer
from laubharktool.best_plan.search.driver import COMPILED_VARIANTS
from laubharktool.model.generator import Landscape, random_garden
from laubharktool.strategies.pipeline import follow
from tests.gardens import check_independently, lhp_instances, lhp_problem

SAVINGS = {"transport": "savings"}
SAMPLES = (
    ("fig17", {}, {}, 2),
    ("fig17", {}, {"working-order": "nearest"}, 2),
    ("fig17", {"alpha": (1, 0.5, 2)}, {}, 2),
    ("fig17", {"alpha": (1, 5, 1)}, {}, 3),
    ("fig17", {"critical_amount": 5}, {}, 3),
    ("fig17", SAVINGS, {}, 3),
    ("orchard", SAVINGS, {}, 10),
)
"""The garden, its parameters, the options of Best plan and the seconds."""
VARIANTS = ({}, SAVINGS, {"cost_model": "lhp", "diagonal": 1.4142})


class Stopwatch(Observer):
    """Presses Stop after some seconds."""

    def __init__(self, seconds):
        self.at = time.perf_counter() + seconds

    def cancelled(self):
        return time.perf_counter() >= self.at


def afresh(function, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def table(*titles):
    print("\n| " + " | ".join(titles) + " |\n|" + "---|" * len(titles))


def line(*values):
    print("| " + " | ".join(map(str, values)) + " |", flush=True)


def sample_total(name, parameters, recipe):
    return solve(Problem(sample_garden(name), Parameters(**parameters)), recipe).costs.total


def samples(recipe, seeds):
    table("Garden", "Variant", "Time limit", "Totals")
    for name, parameters, options, seconds in SAMPLES:
        if options and recipe.strategy != "best":
            continue
        limited = recipe.replace(options=options, time_limit=seconds)
        recipes = [limited.replace(seed=recipe.seed + k) for k in range(seeds)]
        totals = sorted(afresh(sample_total, name, parameters, each) for each in recipes)
        line(name, parameters | options, f"{seconds} s", ", ".join(f"{t:g}" for t in totals))


def lhp_total(row, recipe):
    result = solve(lhp_problem(row), recipe)
    check_independently(row, result)
    return result.costs.total


def lhp_gardens(rows, recipe):
    table("Garden", "α", "Model", "Total", "Successive", "Difference", "Annealed", "LHP's bees")
    gains = []
    for row in rows:
        total, words = afresh(lhp_total, row, recipe), row["options"].split()
        gains.append((total / row["classic"] - 1, total / row["annealed"] - 1))
        alpha, model = (words[words.index(flag) + 1] for flag in ("--alpha", "--cost-model"))
        line(
            row["garden"].removesuffix(".csv"),
            *(alpha, model, f"{total:.1f}", row["classic"], f"{gains[-1][0]:+.1%}"),
            *(row["annealed"], row.get("lhp_bee", "")),
        )
    classic, annealed = map(mean, zip(*gains, strict=True))
    line("Mean", "", "", "", "", f"{classic:+.1%}", f"{annealed:+.1%}", "")


def generated(side, parameters):
    return Problem(random_garden(Landscape(side, side)), Parameters(capacity=60, **parameters))


def timed(side, parameters, recipe, stop_after):
    """Seconds to the first plan, to the result and from Stop to it; and the peak memory."""
    problem = generated(side, parameters)
    stopwatch = Stopwatch(stop_after)
    result = follow(problem, recipe, stopwatch)
    return result.curve[0][0], result.seconds, time.perf_counter() - stopwatch.at, peak_megabytes()


def peak_megabytes():
    if sys.platform == "win32":
        return float("nan")
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def limits(recipe):
    table("Garden", "Variant", "First plan", "`--time-limit 5`", "Stop", "Peak memory")
    limited = recipe.replace(time_limit=5)
    for side in (100, 316):
        for parameters in VARIANTS:
            first, took, _, memory = afresh(timed, side, parameters, limited, float("inf"))
            stops = [afresh(timed, side, parameters, limited, at)[2] for at in (1, 3) if side < 316]
            stop = f"{max(stops):.2f} s" if stops else ""
            figures = f"{first:.2f} s", f"{took:.1f} s", stop, f"{memory:.0f} MB"
            line(f"{side}×{side}", parameters, *figures)


def first_search(parameters, bound):
    began = time.perf_counter()
    problem = Problem(sample_garden("fig17"), Parameters(**parameters))
    solve(problem, "best", time_limit=1, bound=bound)
    return time.perf_counter() - began - 1


def compiling():
    table("First search on Fig. 17", "Wait for the compiler")
    for title, parameters, bound in (
        ("Plain", {}, False),
        ("With a bound", {}, True),
        ("With tours", SAVINGS, False),
    ):
        with (
            tempfile.TemporaryDirectory() as folder,
            mock.patch.dict(os.environ, NUMBA_CACHE_DIR=folder),
        ):
            line(title, f"{afresh(first_search, parameters, bound):.0f} s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts",
        nargs="*",
        help="samples, limits, compiling, or a piece of the name of LHP's gardens; by default all",
    )
    parser.add_argument("--strategy", default="best", help="or genetic, bee, annealing")
    parser.add_argument("--seconds", type=float, default=10, help="for each of LHP's gardens")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--seeds", type=int, default=3, help="how many, for each sample")
    given = parser.parse_args()
    parts = given.parts or ["samples", ".csv", "limits", "compiling"]
    rows = [row for row in lhp_instances() if any(part in row["garden"] for part in parts)]
    if not rows and not {"samples", "limits", "compiling"} & set(parts):
        parser.error("no garden has such a name, or the reference data is absent")
    recipe = Recipe(given.strategy, seed=given.seed, time_limit=given.seconds)
    COMPILED_VARIANTS.ready(3600)  # Fills the cache of compiled code.
    if "samples" in parts:
        samples(recipe, given.seeds)
    if rows:
        lhp_gardens(rows, recipe)
    if "limits" in parts:
        limits(recipe)
    if "compiling" in parts:
        compiling()


if __name__ == "__main__":
    main()
