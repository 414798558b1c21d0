"""The model in words, as far as a sheet needs it: the garden, the working order and the costs."""

from laubharktool.files.handout import Section
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import named_parameters
from laubharktool.model.parameters import Parameters
from laubharktool.model.tours import TRANSPORT_RULES
from laubharktool.teaching.calculation import PARTS

WORDED = frozenset(
    {
        *("capacity", "cart", "alpha", "neighbourhood", "diagonal", "transport", "cost_model"),
        *("critical_amount", "gamma", "sigma", "rake_to_compost"),
        "skip_empty",  # It decides nothing, since every lawn cell of a sheet has leaves.
    }
)
"""The parameters whose rules are stated here."""


def require_worded(parameters: Parameters) -> None:
    """A sheet must not be solved by a rule that it does not print."""
    if unknown := [name for name in parameters.off_default() if name not in WORDED]:
        names = named_parameters(parameters, unknown)
        raise InputError(tr("Worksheets cannot state the rule for this yet: {names}.", names=names))


def cost_parts(parameters: Parameters) -> list[str]:
    """The parts of K that this model has, and "total"."""
    has_loading = parameters.gamma or parameters.sigma
    return [*(part for part in PARTS if part != "loading" or has_loading), "total"]


def garden_rules(parameters: Parameters) -> Section:
    if parameters.neighbourhood == 4:
        steps = tr("Steps go straight to a neighbour, never diagonally, and have length 1.")
    elif parameters.neighbourhood == 6:
        steps = tr("A step goes to one of the six neighbours and has length 1.")
    else:
        steps = tr(
            "A step goes to one of the eight neighbours, diagonally even past a tree. A straight "
            "step has length 1, a diagonal one {length}.",
            length=parameters.diagonal,
        )
    ways = tr(
        "Ways and distances are the shortest there are, around the trees and across the compost."
    )
    piles = tr(
        "Each lawn cell is raked to a neighbouring lawn cell, or is a hub, where its pile stays. "
        "A cell's pile is its own leaves and all that are raked onto it. A hub and the cells "
        "whose leaves end on it form a cluster. No pile may exceed the capacity of {capacity}.",
        capacity=parameters.capacity,
    )
    if parameters.rake_to_compost:
        compost = tr("A cell may also be raked onto the compost, which takes any amount.")
    else:
        compost = tr("Nothing is raked onto the compost.")
    return Section(tr("The garden"), (f"{steps} {ways}", f"{piles} {compost}"))


def cost_rules(parameters: Parameters, *, own_order: bool = False) -> Section:
    lines = [
        _raking(parameters),
        _order(own_order),
        _walking(parameters),
        *transport_rules(parameters),
        total_rule(parameters),
    ]
    return Section(tr("The costs"), tuple(lines))


def carting_rules(parameters: Parameters) -> Section:
    """What it takes to compare raking a pile with carting it in trips of its own."""
    shuttle = transport_rules(parameters.replace(transport="shuttle"))
    return Section(tr("The costs"), (_raking(parameters), *shuttle, total_rule(parameters)))


def transport_rules(parameters: Parameters) -> list[str]:
    counted = tr(
        "Transport: the length of all trips from the compost to the hubs and back. The cart takes "
        "{amount}.",
        amount=parameters.cart_size,
    )
    lines = [" ".join([counted, *map(tr, TRANSPORT_RULES[parameters.transport])])]
    if "loading" in cost_parts(parameters):
        loading = tr(
            "Loading: {gamma} per unit of leaves that is carted, and {sigma} each time the cart "
            "is loaded at a hub.",
            gamma=parameters.gamma,
            sigma=parameters.sigma,
        )
        lines.append(loading)
    return lines


def total_rule(parameters: Parameters) -> str:
    weights = dict(zip("abc", parameters.alpha, strict=True))
    total = tr("K = {a}·raking + {b}·walking + {c}·transport", **weights)
    return total + tr(" + loading") * ("loading" in cost_parts(parameters))


def _raking(parameters: Parameters) -> str:
    if parameters.stroke is None:
        return tr("Raking: each arrow costs the whole pile of its cell times the step's length.")
    return tr(
        "Raking: each arrow costs its strokes times the step's length. The strokes are the pile of "
        "its cell divided by {amount}, rounded up.",
        amount=parameters.stroke,
    )


def _order(own: bool) -> str:
    waits = tr(
        "Order: a cell is raked only after all cells that are raked onto it, and you then stand "
        "where its arrow points. A source is a lawn cell that nothing is raked onto."
    )
    if own:
        return f"{waits} {tr('Within that, the order is yours to choose.')}"
    nearest = tr(
        "From the start, go to the nearest source; among equals, to the lowest number. Rake on "
        "along the arrows until they end or a cell still waits for other leaves. From there, go "
        "to the nearest source that is left."
    )
    return f"{waits} {nearest}"


def _walking(parameters: Parameters) -> str:
    rules = parameters.rules
    found = [tr("Walking: the length of all ways without raking, from the start on.")]
    if rules.walks_while_raking:
        found.append(tr("The length of every raking step is added."))
    if rules.skips_lone_hubs:
        found.append(tr("A hub that nothing is raked onto is no source and is not visited."))
    else:
        found.append(tr("A hub that nothing is raked onto is a source too, and is visited."))
    if rules.returns_to_start:
        found.append(tr("In the end, walk to the start, and from there to the compost and back."))
    else:
        found.append(tr("There is no way back at the end."))
    return " ".join(found)
