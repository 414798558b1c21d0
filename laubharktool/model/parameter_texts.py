"""The parameters in words. One without an entry in `TEXTS` goes by its name in the code."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.parameters import CHOICES, Parameters


@dataclass(frozen=True)
class Texts:
    title: str
    tip: str = ""
    phrase: str | Mapping[Any, str] = ""
    """How a heading names it: a template, or a text for each choice. Else "title: value"."""
    unset: str = mark("none")
    """What None stands for."""


TEXTS = {
    "capacity": Texts(
        mark("Capacity"), mark("The most leaves that a cell can hold."), mark("capacity {value}")
    ),
    "cart": Texts(
        mark("Cart"),
        mark("The most leaves that the cart takes on one trip."),
        mark("cart {value}"),
        unset=mark("as capacity"),
    ),
    "alpha": Texts("α", phrase="α = {value}"),
    "neighbourhood": Texts(
        mark("Neighbours"),
        mark("To which cells one can rake and walk in one step."),
        mark("{value} neighbours"),
    ),
    "diagonal": Texts(
        mark("Diagonal"),
        mark("The length of a diagonal step: 1 in the manuscript, 1.4142 in the plane."),
        mark("diagonal {value}"),
    ),
    "transport": Texts(
        mark("Transport by"),
        mark("Fetch each pile by itself, or collect several on one tour (§2.2.4)."),
        {"nearest": mark("tours: nearest pile"), "savings": mark("tours: savings")},
    ),
    "gamma": Texts(
        mark("Loading γ"),
        mark("The effort of loading and unloading one unit of leaves (2.20)."),
        "γ = {value}",
    ),
    "sigma": Texts(
        mark("Loading σ"),
        mark("The fixed effort each time the cart is loaded at a hub (2.20)."),
        "σ = {value}",
    ),
    "critical_amount": Texts(
        mark("Stroke size"),
        mark(
            "The critical amount M_k that one stroke of the rake moves. With it, raking "
            "counts strokes (2.8); without it, leaves (2.6)."
        ),
        mark("stroke size {value}"),
        unset=mark("proportional"),
    ),
    "cost_model": Texts(
        mark("Cost model"),
        mark(
            "LHP rounds amounts up, and also counts the raking steps and the way back as walking."
        ),
        mark("cost model {value}"),
    ),
    "skip_empty": Texts(
        mark("Skip empty cells"),
        mark("A cell that never holds leaves is not visited (§3.1.3)."),
        {True: mark("empty cells are skipped")},
    ),
    "rake_to_compost": Texts(
        mark("Rake onto the compost"),
        mark("Leaves may be raked straight onto the compost and then need no carting."),
        {True: mark("raking onto the compost")},
    ),
}


def texts_of(name: str) -> Texts:
    return TEXTS.get(name) or Texts(name.replace("_", " ").capitalize())


def unusual_parameters(parameters: Parameters) -> str:
    """Those that are off their defaults: "cart 10, tours: savings". Empty if there are none."""
    return named_parameters(parameters, parameters.off_default())


def named_parameters(parameters: Parameters, names: Iterable[str]) -> str:
    """These fields with their values."""
    return ", ".join(_phrase(name, getattr(parameters, name)) for name in names)


def parameter_changes(before: Parameters, after: Parameters) -> str:
    """What differs: "Capacity: 20 → 25; Skip empty cells: no → yes". Empty if nothing does."""
    return "; ".join(
        f"{tr(texts_of(name).title)}: {value_text(name, getattr(before, name))} → "
        + value_text(name, getattr(after, name))
        for name in after.differences(before)
    )


def value_text(name: str, value: Any) -> str:
    if value is None:
        return tr(texts_of(name).unset)
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, tuple):
        return "({})".format("; ".join(value_text(name, part) for part in value))
    if isinstance(value, int | float):
        return format_number(value)
    return tr(CHOICES.get(name, {}).get(value, str(value)))


def _phrase(name: str, value: Any) -> str:
    texts, shown = texts_of(name), value_text(name, value)
    phrase = texts.phrase if isinstance(texts.phrase, str) else texts.phrase.get(value)
    return tr(phrase, value=shown) if phrase else f"{tr(texts.title)}: {shown}"
