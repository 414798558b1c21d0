"""The gardens that ship with the program, and the ten plans printed in Kruse 2018."""

import json
from dataclasses import dataclass, field, replace
from functools import cache

from laubharktool.files.gardens import load_garden
from laubharktool.model.garden import Garden
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import Parameters, require_choice
from laubharktool.model.problem import Problem
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.system.shipped import RESOURCES, SAMPLE_GARDENS


@dataclass(frozen=True)
class Sample:
    title: str
    parameters: Parameters = field(default_factory=Parameters)


SAMPLES = {
    "fig17": Sample(mark("Fig. 17: the worked example (6 × 13)")),
    "fig03": Sample(mark("Fig. 3: garden with a pond (10 × 20)")),
    "fig07": Sample(
        mark("Fig. 7: a small corner (3 × 4)"), Parameters(capacity=29, neighbourhood=4)
    ),
    "cottage": Sample(mark("Cottage garden (9 × 14)")),
    "orchard": Sample(mark("Orchard (18 × 28)")),
    "lawn": Sample(mark("Lawn with two trees (18 × 28)")),
    "campus": Sample(mark("Campus (50 × 50)")),
    "park": Sample(mark("Park (100 × 100)")),
}


def sample_garden(name: str) -> Garden:
    """One of "fig17", "fig03", "fig07", "cottage", "orchard", "lawn", "campus" and "park"."""
    require_choice("sample", name, tuple(SAMPLES))
    return load_garden(SAMPLE_GARDENS / f"{name}.csv").garden


def sample_name(name: str) -> str:
    """A sample's translated title, without the size that editing may change."""
    return tr(SAMPLES[name].title).rpartition(" (")[0]


def printed_plan(figure: int, problem: Problem) -> NamedPlan:
    """The arrows of a figure's table; called "adapted" where the problem does not allow them."""
    plan = NamedPlan.from_arrows(Problem(sample_garden("fig17")), dict(_printed()[figure]["steps"]))
    return replace(plan, printed=figure).recomputed(problem)


def published_costs(figure: int) -> list[int]:
    """Raking, walking and transport as the manuscript gives them."""
    return list(_printed()[figure]["published"])


@cache
def _printed() -> dict[int, dict[str, list]]:
    plans = json.loads((RESOURCES / "printed_plans.json").read_text(encoding="utf-8"))
    return {plan["figure"]: plan for plan in plans}
