"""Constructions and improvements: python -m tests.benchmarks.bench_core [--check]

It uses LHP's gardens where the reference data is present, and generated ones otherwise. With
--check, the reference checker is also run on every construction's plan for every LHP garden.
"""

import resource
import sys
from functools import partial
from statistics import median

from laubharktool import Parameters, Problem, compare, solve
from laubharktool.model.generator import Landscape, random_garden
from laubharktool.strategies.lhp_recipes import LHP_RECIPES, SUCCESSIVE
from laubharktool.strategies.table import CONSTRUCTIONS
from tests.benchmarks.timing import header, report, seconds
from tests.gardens import FIG17, check_independently, lhp_instances, lhp_problem

PLAIN = [name for name, construction in CONSTRUCTIONS.items() if not construction.search]
CENTRED = [f"{name} --centre {c}" for name in PLAIN for c in ("max,median,index", "median")]
CHAIN = "--improve swap,multi-swap,relocate,merge"


def generated(side):
    return Problem(random_garden(Landscape(side, side)), Parameters(capacity=25, diagonal=1.4142))


def problems(side):
    rows = [row for row in lhp_instances() if f"_{side}x{side}" in row["garden"]]
    return [lhp_problem(row, cost_model="manuscript") for row in rows] or [generated(side)]


def from_scratch(problem, *recipes):
    """The graph, the distances and the costs are all part of the time."""
    fresh = Problem(problem.garden, problem.parameters)
    return [solve(fresh, recipe) for recipe in recipes]


def slowest(problems, recipes, repeats=5):
    return max(seconds(partial(from_scratch, p, r), repeats) for p in problems for r in recipes)


def main():
    header()
    for side in (50, 100):
        for name, recipes in (("of the manuscript", CENTRED[:-4]), ("of LHP", CENTRED[-4:])):
            took = slowest(problems(side), recipes, 7)
            report(f"Slowest construction {name}, centred, {side}×{side}", f"{took:.3f} s")
    unit = 2**20 if sys.platform == "darwin" else 2**10
    report(
        "Peak memory for these",
        f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit:.0f} MB",
    )
    small, large = generated(32), generated(101)
    growth = max(
        # In turns, so that both sizes meet the machine at the same speed.
        median(slowest([large], [r], 1) / slowest([small], [r], 5) for _ in range(5))
        for r in CENTRED
    )
    report(
        "Ten times the cells (32×32 to 101×101), worst construction",
        f"{growth:.1f} times",
    )
    variants = max(seconds(partial(from_scratch, p, *LHP_RECIPES), 1) for p in problems(50))
    report("LHP's 83 variants together, 50×50", f"{variants:.1f} s")

    from laubharktool.compiled.trial_cost import _WARMUP

    _WARMUP.ready(600)  # Compiled code is cached for the figures below.
    chains = [f"{name} {CHAIN}" for name in PLAIN]
    report(
        "All four improvements, slowest start, Fig. 17",
        f"{slowest([Problem(FIG17)], chains, 3):.2f} s",
    )
    report(
        "All four improvements, slowest start, 25×25",
        f"{slowest(problems(25), chains, 1):.1f} s",
    )
    limited = slowest(problems(100), [f"zigzag {CHAIN} --time-limit 5"], 1)
    report("All four with `--time-limit 5`, 100×100", f"{limited:.1f} s")

    misses = []
    for row in lhp_instances():
        problem = lhp_problem(row)
        best = min(solve(problem, r.replace(centre="median")).costs.total for r in SUCCESSIVE)
        misses.append(100 * abs(best / row["classic"] - 1))
        if "--check" in sys.argv:
            problem = lhp_problem(row, cost_model="manuscript")
            for result in (*compare(problem).values(), *from_scratch(problem, *PLAIN[-2:])):
                check_independently(row, result)
    if misses:
        report(
            "Best successive variant against LHP's, greatest difference",
            f"{max(misses):.2f}%",
        )


if __name__ == "__main__":
    main()
