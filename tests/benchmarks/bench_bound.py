"""The best plan and its proven lower bound: `python -m tests.benchmarks.bench_bound [ROW ...]`."""

import argparse
import time

from laubharktool import Parameters, Problem, sample_garden, solve
from tests.gardens import FIG17, check_independently, lhp_instances, lhp_problem

SAMPLE_ROWS = [
    ("fig17", {}),
    ("fig17", {"alpha": (1, 0.5, 2)}),
    ("fig17", {"transport": "savings"}),
    ("fig17", {"cart": 60, "transport": "savings"}),
    ("fig17", {"alpha": (1, 5, 1)}),
    ("fig17", {"critical_amount": 5}),
    ("fig17", {"alpha": (0.1, 1, 1)}),
    ("orchard", {"transport": "savings"}),
    ("cottage", {}),
    ("fig03", {}),
    ("orchard", {}),
    ("campus", {}),
]


def flag(name, value):
    text = ",".join(f"{weight:g}" for weight in value) if name == "alpha" else value
    return f"--{name.replace('_', '-')} {text}"


def measure(number, row, seconds, seed):
    if row in SAMPLE_ROWS:
        name, settings = row
        problem = Problem(sample_garden(name), Parameters(**settings))
    else:
        name, problem = row["garden"].removesuffix(".csv"), lhp_problem(row)
        settings = {
            setting: getattr(problem.parameters, setting)
            for setting in ("alpha", "cost_model")
            if getattr(problem.parameters, setting) != getattr(Parameters(), setting)
        }
    began = time.perf_counter()
    result = solve(problem, "best", time_limit=seconds, seed=seed, bound=True)
    used = time.perf_counter() - began
    if row not in SAMPLE_ROWS:
        check_independently(row, result)
    return [
        number,
        name,
        " ".join(flag(*setting) for setting in settings.items()),
        f"{result.costs.total:.1f}",
        f"{result.lower_bound:.1f}",
        f"{result.gap:.2%}" if result.gap else "optimal",
        f"{used:.1f}",
    ]


def main():
    rows = dict(enumerate(SAMPLE_ROWS + lhp_instances(), 1))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", type=int, help=f"1 to {len(rows)}; default: all")
    parser.add_argument("--time-limit", type=float, default=15)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    if not rows.keys() >= set(arguments.rows):
        parser.error(f"the rows are numbered from 1 to {len(rows)}")
    for transport in ("shuttle", "savings"):  # Compile, or load the compiled code.
        solve(Problem(FIG17, Parameters(transport=transport)), "best", time_limit=1, bound=True)
    print("| Row | Garden | Options | Plan | Bound | Gap | Seconds |")
    print("|--:|---|---|--:|--:|--:|--:|")
    for number in arguments.rows or rows:
        cells = measure(number, rows[number], arguments.time_limit, arguments.seed)
        print("|", " | ".join(map(str, cells)), "|", flush=True)


if __name__ == "__main__":
    main()
