"""The best plan and its proven lower bound: `python -m tests.benchmarks.bench_bound [ROW ...]`."""

import argparse
import time

from laubharktool import Parameters, Problem, solve
from tests.gardens import FIG17, SHARED, check_independently, lhp_instances, lhp_problem

FIG17_ROWS = [
    {"garden": SHARED / "manuscript" / "fig17.csv", "options": f"--alpha {alpha}", "alpha": alpha}
    for alpha in ("1,1,1", "1,0.5,2")
]


def problem_of(row):
    if row in FIG17_ROWS:
        return Problem(FIG17, Parameters(alpha=tuple(map(float, row["alpha"].split(",")))))
    return lhp_problem(row)


def measure(number, row, seconds, seed):
    problem = problem_of(row)
    name = "Fig. 17" if row in FIG17_ROWS else row["garden"].removesuffix(".csv")
    limit = seconds or (20 if row in FIG17_ROWS else 60)
    began = time.monotonic()
    result = solve(problem, "best", time_limit=limit, seed=seed, bound=True)
    used = time.monotonic() - began
    if SHARED.is_dir():
        check_independently(row, result)
    return [
        number,
        name,
        ", ".join(f"{weight:g}" for weight in problem.parameters.alpha),
        problem.parameters.cost_model,
        f"{result.costs.total:.1f}",
        f"{result.lower_bound:.1f}",
        f"{result.gap:.2%}" if result.gap else "optimal",
        f"{used:.1f} of {limit:g}",
    ]


def main():
    rows = dict(enumerate(FIG17_ROWS + lhp_instances(), 1))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", type=int, help=f"1 to {len(rows)}; default: all")
    parser.add_argument("--time-limit", type=float, help="default: 20 s on Fig. 17, else 60 s")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    if not rows.keys() >= set(arguments.rows):
        parser.error(f"the rows are numbered from 1 to {len(rows)}")
    if not SHARED.is_dir():
        print("Without the reference data, plans are not checked independently.\n")
    solve(Problem(FIG17), "best", time_limit=2, bound=True)  # Compile, or load the compiled code.
    print("| Row | Garden | α | Cost model | Plan | Bound | Gap | Seconds |")
    print("|--:|---|---|---|--:|--:|--:|--:|")
    for number in arguments.rows or rows:
        cells = measure(number, rows[number], arguments.time_limit, arguments.seed)
        print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
