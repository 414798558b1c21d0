"""What is said about a what-if answer, below its picture and below its table."""

import numpy as np

from laubharktool.comparison.situations import compost_place
from laubharktool.model.language import format_total, mark, tr
from laubharktool.model.parameter_effects import without_effect
from laubharktool.model.parameter_texts import named_parameters, value_text
from laubharktool.model.parameters import Parameters
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.answer import Answer
from laubharktool.what_if.compost_map import CompostMap
from laubharktool.what_if.varied_parameter import WEIGHTS, VariedParameter, title_of

TITLES = {
    AllWeights.QUESTION: mark("The best plan for all weights"),
    VariedParameter.QUESTION: mark("One parameter varied"),
    CompostMap.QUESTION: mark("Where should the compost go?"),
}


def unusual_besides(answer: Answer, varied: str = "") -> str:
    """The parameters that are off their defaults, besides the one that is varied."""
    names = answer.parameters.differences(Parameters())
    return named_parameters(answer.parameters, (name for name in names if name != varied))


def fixed_parameters(answer: VariedParameter) -> str:
    """Where a weight is varied, it names the other two if either is off its default."""
    if answer.name not in WEIGHTS:
        return unusual_besides(answer, answer.name)
    weights = zip(WEIGHTS, answer.parameters.alpha, strict=True)
    texts = [
        f"{title_of(name)} {value_text(name, weight)}"
        for name, weight in weights
        if name != answer.name and weight != 1
    ]
    return ", ".join(filter(None, [*texts, unusual_besides(answer, "alpha")]))


def varied_notes(answer: VariedParameter) -> list[str]:
    unsolved = [value for value in answer.values if value not in answer.plans]
    notes = [f"{answer.label(value)}: {answer.fault_at(value)}" for value in unsolved[-1:]]
    for value in answer.values:
        notes.append(
            without_effect(answer.garden, answer.parameters_at(value)).get(answer.name, "")
        )
    if answer.name == "capacity" and answer.parameters.cart is None:
        notes.append(tr("The cart is as large as the capacity, and changes with it."))
    if answer.name in (*WEIGHTS, "cost_model", "critical_amount"):
        notes.append(tr("K is measured differently for each value, so it does not rank the plans."))
    totals = [answer.plans[value].costs.total for value in answer.values if value in answer.plans]
    if answer.name in ("capacity", "cart") and (np.diff(totals) > 1e-6).any():
        notes.append(tr("Tours follow a fixed rule, by which a larger cart can cost more."))
    return list(dict.fromkeys(filter(None, notes)))


def compost_notes(answer: CompostMap) -> list[str]:
    """What is searched and what is estimated, and the best position."""
    searched, positions = len(answer.plans), len(answer.positions)
    status = tr("All {count} positions are searched.", count=positions)
    if searched < positions:
        status = tr(
            "Searched: {searched} of {count} positions. The rest is estimated from these.",
            searched=searched,
            count=positions,
        )
    best = tr(
        "Cheapest of the searched: {place}, K = {total}.",
        place=compost_place(answer.garden, answer.best),
        total=format_total(answer.plans[answer.best].costs.total),
    )
    return [status, best]
