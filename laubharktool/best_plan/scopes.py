"""Telling people which of the fast solvers step aside for their parameters, and what follows."""

from laubharktool.best_plan import bound
from laubharktool.best_plan.exact import order, solver
from laubharktool.best_plan.search import task
from laubharktool.model.language import mark, tr
from laubharktool.model.parameter_texts import named_parameters
from laubharktool.model.parameters import Parameters

_CONSEQUENCES = (
    (solver.SCOPE, mark("no garden is solved exactly")),
    (bound.SCOPE, mark("no lower bound is computed")),
    (order.SCOPE, mark("the best order is not proven")),
    (task.SCOPE, mark("searches use the model's own cost, which is slow")),
)


def scope_notes(parameters: Parameters) -> list[str]:
    """One note, or none if every solver understands these parameters."""
    unknown = {text: names for scope, text in _CONSEQUENCES if (names := scope.unknown(parameters))}
    if not unknown:
        return []
    every = dict.fromkeys(name for names in unknown.values() for name in names)
    note = tr(
        "Fast solvers do not understand “{parameters}” and step aside: {consequences}.",
        parameters=named_parameters(parameters, every),
        consequences="; ".join(map(tr, unknown)),
    )
    return [note]


def why_no_bound(parameters: Parameters) -> str:
    """The note, if neither the exact solver nor a bound can prove anything; else empty."""
    provable = solver.SCOPE.covers(parameters) or bound.SCOPE.covers(parameters)
    return "" if provable else scope_notes(parameters)[0]


def why_order_unproven(parameters: Parameters) -> str:
    if order.SCOPE.covers(parameters):
        return tr("This is the best order found; the garden is too large to prove it best.")
    return scope_notes(parameters)[0]
