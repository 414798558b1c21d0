"""The named gardens that tests share, and access to the reference data where it is present."""

import csv
import importlib.util
import json
import random
import shlex
from dataclasses import fields
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from laubharktool import Garden, GardenError, InputError, Kind, Parameters, Problem
from laubharktool.model.parameters import CHOICES, number_type
from laubharktool.model.scope import KRUSE_AND_LHP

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


TELLING_VALUES = {
    "capacity": [5, 8, 12.5, 20],
    "cart": [None, None, 3, 7.5, 25],
    "alpha": [(1, 1, 1), (1, 0.5, 2), (0.2, 1, 5), (1, 3, 0.5), (1, 0, 1)],
    "diagonal": [1, 1, 1.4142, 2.5],
    "critical_amount": [None, None, None, 2, 1.5],
    "gamma": [0, 0, 0.25],
    "sigma": [0, 0, 3],
}
"""Numbers that suit the random gardens. Any other number is drawn around its default."""


def drawn_value(field, rng):
    """For any field of `Parameters`; often its default, and otherwise a value that it accepts."""
    if field.name in TELLING_VALUES:
        return rng.choice(TELLING_VALUES[field.name])
    if field.name in CHOICES:
        choices = list(CHOICES[field.name])
        return rng.choice([field.default] * max(1, 4 - len(choices)) + choices)
    if field.type is bool:
        return (rng.random() < 0.3) != field.default
    near = [(field.default or 0) + by for by in (-0.25, 0.25, 0.5, 1, 2) if number_type(field)]
    accepted = [value for value in near if _accepts(field.name, value)]
    assert accepted, f"give {field.name} an entry in TELLING_VALUES"
    return rng.choice([field.default] * len(accepted) + accepted)


def _accepts(name, value):
    try:
        Parameters(**{name: value})
    except InputError:
        return False
    return True


def random_problem(seed, most_rows=5, most_columns=6, scope=None, **fixed):
    """A solvable problem with every parameter drawn at random; `fixed` pins some.

    With a solver's `scope`, what that does not understand stays at its default.
    """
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
        drawn = {}
        for field in fields(Parameters):
            # An added field draws apart, so that each seed keeps its garden.
            own = field.name not in KRUSE_AND_LHP.names | KRUSE_AND_LHP.choices.keys()
            drawn[field.name] = drawn_value(
                field, random.Random(f"{seed}{field.name}") if own else rng
            )
        for name in scope.unknown(Parameters(**drawn)) if scope else ():
            del drawn[name]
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
