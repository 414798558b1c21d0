"""The named gardens that tests share, and access to the reference data where it is present."""

import csv
import importlib.util
import json
import random
import shlex
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from laubharktool import Garden, GardenError, Kind, Parameters, Problem

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"
SHARED = ROOT.parent / "shared"


def reference_file(name):
    """The path of a file in the reference data. The test that asks is skipped if it is absent."""
    if not (SHARED / name).is_file():
        pytest.skip(f"the reference file {name} is absent")
    return SHARED / name


def plain_csv(path, start=None):
    with open(path, newline="", encoding="utf-8") as file:
        return Garden.from_rows([row for row in csv.reader(file) if row], start)


FIG17 = plain_csv(ROOT / "sample_gardens" / "fig17.csv")
FIG03 = plain_csv(ROOT / "sample_gardens" / "fig03.csv")
RULES = json.loads((DATA / "rule_results.json").read_text())
PRINTED = json.loads((ROOT / "resources" / "printed_plans.json").read_text())


def parts(result):
    return [result.costs.raking, result.costs.walking, result.costs.transport]


def random_problem(seed, most_rows=5, most_columns=6, **fixed):
    """A solvable problem with a random mix of all model variants; `fixed` pins parameters."""
    rng = random.Random(seed)
    while True:
        shape = rng.randint(1, most_rows), rng.randint(2, most_columns)

        def layer(*values, shape=shape):
            return np.reshape(rng.choices(values, k=shape[0] * shape[1]), shape)

        kinds = layer(*[Kind.LAWN] * 12, Kind.EXCLUDED, Kind.TREE, Kind.PATH, Kind.SHED)
        for _ in range(rng.choice([1, 1, 2])):
            kinds.flat[rng.randrange(kinds.size)] = Kind.COMPOST
        garden = Garden(
            layer(0, 0, 1, 2, 3, 5) if rng.random() < 0.7 else layer(0, 0.1, 0.2, 1.5, 2.7, 4),
            kinds,
            ground=1 if rng.random() < 0.7 else layer(0.5, 1, 1, 2),
            capacity=np.nan if rng.random() < 0.7 else layer(np.nan, np.nan, 5, 7, 30),
            start=rng.choice([None, (rng.randint(1, shape[0]), rng.randint(1, shape[1]))]),
        )
        drawn = {
            "capacity": rng.choice([5, 8, 12.5, 20]),
            "cart": rng.choice([None, None, 3, 7.5, 25]),
            "alpha": rng.choice([(1, 1, 1), (1, 0.5, 2), (0.2, 1, 5), (1, 3, 0.5), (1, 0, 1)]),
            "neighbourhood": rng.choice([8, 8, 4, 6]),
            "diagonal": rng.choice([1, 1, 1.4142, 2.5]),
            "transport": rng.choice(["shuttle", "shuttle", "nearest", "savings"]),
            "cost_model": rng.choice(["manuscript"] * 3 + ["lhp"]),
            "critical_amount": rng.choice([None, None, None, 2, 1.5]),
            "gamma": rng.choice([0, 0, 0.25]),
            "sigma": rng.choice([0, 0, 3]),
            "skip_empty": rng.random() < 0.3,
            "rake_to_compost": rng.random() < 0.3,
        }
        try:
            return Problem(garden, Parameters(**drawn | fixed))
        except GardenError:
            continue


def lhp_instances(name="instances.json"):
    """The rows of a table in the LHP reference data; none if it is absent."""
    path = SHARED / "lhp" / name
    return json.loads(path.read_text()) if path.exists() else []


def lhp_problem(row, **changes):
    """The problem of such a row, with some parameters changed."""
    words = shlex.split(row["options"])
    flags = dict(zip(words[::2], words[1::2], strict=True))
    start = tuple(map(int, flags["--start"].split(",")))
    parameters = Parameters(
        capacity=float(flags["--capacity"]),
        cart=float(flags["--cart"]),
        diagonal=float(flags["--diagonal"]),
        alpha=tuple(map(float, flags.get("--alpha", "1,1,1").split(","))),
        cost_model=flags["--cost-model"],
    )
    garden = plain_csv(reference_file(f"lhp/gardens/{row['garden']}"), start)
    return Problem(garden, parameters.replace(**changes))


@cache
def _checker():
    spec = importlib.util.spec_from_file_location("check_plan", reference_file("check_plan.py"))
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def check_independently(row, result):
    """Raise unless the reference checker accepts a result on this row's garden, costs included."""
    arguments = [str(SHARED / "lhp" / "gardens" / row["garden"]), *shlex.split(row["options"])]
    arguments += ["--cost-model", result.problem.parameters.cost_model]
    return _checker().verify(_checker().parse_instance(arguments), result.to_dict())
