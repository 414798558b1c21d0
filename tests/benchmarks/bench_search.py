"""The searches against their targets: python -m tests.benchmarks.bench_search [--help]

Every run gets a fresh process, so loading the compiled code counts against its time limit. The
reference checker recomputes the cost of every plan. It needs the reference data, and takes about
four minutes.
"""

import argparse
import multiprocessing
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from statistics import mean
from typing import NamedTuple

from laubharktool import Parameters, Problem, Recipe, solve
from laubharktool.strategies.observer import Observer
from laubharktool.strategies.pipeline import follow
from tests.gardens import FIG17, SHARED, check_independently, lhp_instances, lhp_problem

FIG17_FILE = "../../manuscript/fig17.csv"
FIG17_TARGETS = (("1,1,1", 299, 2, 10), ("1,0.5,2", 374.5, 10, 1))
"""α, the total to reach, the seconds and the number of seeds."""


class Outcome(NamedTuple):
    total: float
    seconds: float
    first_plan: float
    megabytes: float | None
    after_stop: float


class Stopwatch(Observer):
    """Presses Stop after some seconds."""

    def __init__(self, seconds):
        self.at = time.monotonic() + seconds

    def cancelled(self):
        return time.monotonic() >= self.at


def measure(row, recipe, stop_after=float("inf")):
    if row["garden"] == FIG17_FILE:
        alpha = tuple(map(float, row["options"].split()[1].split(",")))
        problem = Problem(FIG17, Parameters(alpha=alpha))
    else:
        problem = lhp_problem(row)
    stopwatch = Stopwatch(stop_after)
    result = follow(problem, recipe, stopwatch)
    after_stop, megabytes = time.monotonic() - stopwatch.at, peak_megabytes()
    check_independently(row, result)
    return Outcome(result.costs.total, result.seconds, result.curve[0][0], megabytes, after_stop)


def peak_megabytes():
    if sys.platform == "win32":
        return None
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def afresh(*arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(measure, *arguments).result()


def table(*titles):
    print("\n| " + " | ".join(titles) + " |\n|" + "---|" * len(titles))


def line(*values):
    print("| " + " | ".join(map(str, values)) + " |", flush=True)


def fig17(recipe):
    table("Fig. 17", "Time limit", "Totals", "Target", "Seeds that meet it")
    for alpha, target, seconds, seeds in FIG17_TARGETS:
        row = {"garden": FIG17_FILE, "options": f"--alpha {alpha}"}
        recipes = [recipe.replace(time_limit=seconds, seed=recipe.seed + k) for k in range(seeds)]
        totals = [afresh(row, each).total for each in recipes]
        met = f"{sum(total <= target for total in totals)} of {seeds}"
        shown = ", ".join(f"{total:g}" for total in sorted(set(totals)))
        line(f"α = {alpha}", f"{seconds} s", shown, target, met)


def lhp_gardens(rows, recipe):
    table("Garden", "α", "Model", "Total", "`annealed`", "Difference", "`lhp_bee`", "Time")
    changes = []
    for row in rows:
        outcome, words = afresh(row, recipe), row["options"].split()
        changes.append(outcome.total / row["annealed"] - 1)
        alpha, model = (words[words.index(flag) + 1] for flag in ("--alpha", "--cost-model"))
        line(
            row["garden"].removesuffix(".csv"),
            *(alpha, model, f"{outcome.total:.1f}", row["annealed"], f"{changes[-1]:+.2%}"),
            *(row.get("lhp_bee", ""), f"{outcome.seconds:.1f} s"),
        )
    line("Mean", "", "", "", "", f"{mean(changes):+.2%}", "", "")


def largest(row, recipe):
    table(row["garden"].removesuffix(".csv"), "Measured", "Target")
    outcomes = [afresh(row, recipe.replace(time_limit=60), after) for after in (0.7, 1.5, 3, 6)]
    line("First plan", f"{max(o.first_plan for o in outcomes):.2f} s", "2 s")
    if outcomes[-1].megabytes:
        line("Peak memory", f"{outcomes[-1].megabytes:.0f} MB", "1000 MB")
    line("From Stop to the result", f"{max(o.after_stop for o in outcomes):.2f} s", "0.2 s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts", nargs="*", help="fig17, largest, or a piece of a garden's name; by default all"
    )
    parser.add_argument("--strategy", default="best", help="or genetic, bee, annealing")
    parser.add_argument("--seconds", type=float, default=10, help="for each of LHP's gardens")
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    if not SHARED.is_dir():
        parser.error("the reference data is absent")
    parts, every_row = given.parts or ["fig17", ".csv", "largest"], lhp_instances()
    rows = [row for row in every_row if any(part in row["garden"] for part in parts)]
    if not rows and not {"fig17", "largest"} & set(parts):
        parser.error("no garden has such a name")
    recipe = Recipe(given.strategy, seed=given.seed, time_limit=given.seconds)
    solve(Problem(FIG17), "best --iterations 1")  # Fills the cache of compiled code.
    if "fig17" in parts:
        fig17(recipe)
    if rows:
        lhp_gardens(rows, recipe)
    if "largest" in parts:
        largest(max(every_row, key=lambda row: row["annealed"]), recipe)


if __name__ == "__main__":
    main()
