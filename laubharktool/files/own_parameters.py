"""Telling the user of the parameters that a sample, a project or an LHP file brings along."""

from typing import Any

from laubharktool.model.cost_models import COST_MODELS
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.parameters import TRANSPORTS, Parameters

_PHRASES = {
    "capacity": mark("capacity {value}"),
    "cart": mark("cart {value}"),
    "alpha": "α = {value}",
    "neighbourhood": mark("{value} neighbours"),
    "diagonal": mark("diagonal {value}"),
    "transport": mark("transport “{value}”"),
    "cost_model": mark("cost model {value}"),
    "critical_amount": mark("stroke size {value}"),
    "gamma": "γ = {value}",
    "sigma": "σ = {value}",
    "skip_empty": mark("empty cells are skipped"),
    "rake_to_compost": mark("raking onto the compost"),
}


def unusual_parameters(own: Parameters, used: Parameters | None = None) -> str:
    """Those that are not the defaults, as a phrase; of `used`, only those not overridden."""
    defaults, in_use = vars(Parameters()), vars(used or own)
    return ", ".join(
        tr(_PHRASES[name], value=_shown(value))
        for name, value in vars(own).items()
        if defaults[name] != value == in_use[name]
    )


def parameter_notes(name: str, own: Parameters | None, used: Parameters | None = None) -> list[str]:
    """One note, or none if nothing but the defaults is in use."""
    if own is None or not (phrase := unusual_parameters(own, used)):
        return []
    return [tr("“{name}” brings its own parameters: {parameters}.", name=name, parameters=phrase)]


def _shown(value: Any) -> object:
    if isinstance(value, tuple):
        return "({})".format("; ".join(map(format_number, value)))
    titles = TRANSPORTS | {name: model.title for name, model in COST_MODELS.items()}
    return tr(titles[value]) if isinstance(value, str) else value
