"""The what-if questions: python -m tests.benchmarks.bench_what_if [weights] [compost] [parameter]

All parts together take about 10 minutes. The numbers were tuned on Fig. 17 and the random gardens
with seeds 1 and 31 to 33, at other weights than those drawn here.
"""

import argparse
import time
from itertools import pairwise

import numpy as np

from laubharktool import Parameters, Problem, compare, sample_garden, solve
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.search.driver import COMPILED_SEARCH
from laubharktool.model.generator import DISTRIBUTIONS, Landscape, random_garden
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import VariedParameter
from tests.benchmarks.bench_search import line, table

FIRST_MAP = 5
"""The positions that must be searched before a map counts as one."""


def generated(rows, columns, seed):
    distribution = list(DISTRIBUTIONS)[seed % len(DISTRIBUTIONS)]
    garden = random_garden(Landscape(rows, columns, distribution=distribution, seed=seed))
    return f"{rows} × {columns}, {distribution}, seed {seed}", garden


def sample(name):
    return name, sample_garden(name)


def own_search(problem, seconds):
    return solve(problem, "best", time_limit=seconds).costs.total


def excess(totals, references):
    return 100 * (np.array(totals) / references - 1)


def weights(arguments):
    """Half of the weights lie evenly in the triangle, and half evenly in log from 0.1 to 10."""
    table("Garden", "Plans", "Mean excess", "Greatest", "Ten recipes: mean excess")
    rng = np.random.default_rng(arguments.seed)
    others = [
        generated(6, 13, 21),
        generated(7, 11, 22),
        generated(8, 10, 23),
        generated(6, 13, 25),
    ]
    for name, garden in (sample("fig17"), *others):
        answer = AllWeights(garden, Parameters()).explored(Run(time_limit=20))
        drawn = np.vstack([3 * rng.dirichlet([1, 1, 1], 15), 10 ** rng.uniform(-1, 1, (15, 3))])
        alphas = list(map(tuple, drawn.round(3).tolist()))
        own = [own_search(answer.problem_at(alpha), arguments.reference) for alpha in alphas]
        above = excess([answer.best_for(alpha).costs.total for alpha in alphas], own)
        recipes = [result.costs for result in compare(garden).values()]
        ten = excess([min(costs.weighted(alpha) for costs in recipes) for alpha in alphas], own)
        line(
            name,
            len(answer.plans),
            *(f"{x:+.2f}%" for x in (above.mean(), above.max(), ten.mean())),
        )


def compost(arguments):
    """The errors are those at twelve random positions, against a search of their own."""
    titles = "First map", "Its error: mean, greatest", "Searched in the end", "Error then", "K"
    table("Garden", *titles)
    rng = np.random.default_rng(arguments.seed)
    for name, garden in (
        sample("fig17"),
        generated(7, 11, 22),
        sample("campus"),
        generated(50, 50, 24),
    ):
        began, first = time.perf_counter(), None
        for answer in CompostMap.of(garden, Parameters()).explore(Run()):
            if first is None and len(answer.plans) == FIRST_MAP:
                first, seconds = answer.totals, time.perf_counter() - began
        cells = rng.choice(answer.positions, 12, replace=False).tolist()
        limit = arguments.reference * (1 if len(answer.positions) < 200 else 4)
        own = [own_search(answer.problem_at(cell), limit) for cell in cells]
        errors = [abs(excess(totals[cells], own)) for totals in (first, answer.totals)]
        early, late = (f"{error.mean():.1f}%, {error.max():.1f}%" for error in errors)
        searched = f"{len(answer.plans)} of {len(answer.positions)} in {answer.seconds:.0f} s"
        span = f"{np.nanmin(answer.totals):.0f}–{np.nanmax(answer.totals):.0f}"
        line(name, f"{seconds:.1f} s", early, searched, late, span)


def parameter(arguments):
    table("Garden", "Capacity", "Seconds", "K", "Greatest excess", "Greatest gap", "Ever rising")
    for name, garden in (sample("fig17"), generated(8, 10, 23), sample("orchard")):
        rising = False
        for answer in VariedParameter(garden, Parameters(), "capacity", (10, 20, 40)).explore(
            Run()
        ):
            totals = [plan.costs.total for plan in answer.plans.values()]
            rising |= any(looser > tighter for tighter, looser in pairwise(totals))
        problems = [Problem(garden, Parameters(capacity=value)) for value in answer.plans]
        above = excess(totals, [own_search(problem, arguments.reference) for problem in problems])
        gap = max(answer.result_at(value).gap for value in answer.plans)
        values, costs = (" ".join(f"{x:g}" for x in xs) for xs in (answer.plans, totals))
        line(
            name,
            values,
            f"{answer.seconds:.0f}",
            costs,
            f"{above.max():+.1f}%",
            f"{gap:.1%}",
            rising,
        )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (weights, compost, parameter)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--reference", type=float, default=0.7, help="seconds of an own search")
    parser.add_argument("--seed", type=int, default=2, help="of the weights and positions")
    given = parser.parse_args()
    COMPILED_SEARCH.ready(600)
    for name in given.parts:
        parts[name](given)
