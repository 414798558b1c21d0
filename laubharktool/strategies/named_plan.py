"""Plans as the user handles them: named, kept, made by hand, and perhaps not valid yet."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import count

from laubharktool.algorithms.observer import Observer
from laubharktool.model.costs import worked_steps
from laubharktool.model.errors import PlanError
from laubharktool.model.garden import Garden
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.order import nearest_source_order
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.model.reordering import advancing, postponing
from laubharktool.model.validity import check_successor
from laubharktool.strategies.manuscript_recipes import Figure, figure_of, recipe_name
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import evaluate

ORDERS = {
    "nearest": mark("Nearest-source order"),
    "own": mark("Own order"),
    "best": mark("Best order"),
}

new_key = count(1).__next__


@dataclass(frozen=True, eq=False)
class NamedPlan:
    """A plan on a grid. It has either a `result` or a `fault`."""

    problem: Problem
    plan: Plan
    result: Result | None = None
    fault: PlanError | None = None
    name: str = ""
    """The user's own name for it, if any."""
    printed: int | None = None
    """The manuscript's figure, if this is the plan printed there."""
    improved: tuple[Plan, Recipe] | None = None
    """The plan it was improved from in this sitting, and how, so that this can be played back."""
    order: str | None = None
    """For a plan made by hand, which of `ORDERS` it is to keep when an arrow changes."""
    made_for: tuple[float, float, float] | None = None
    """The weights α that it was made for, once it has been reweighted."""
    stated_bound: float | None = None
    """A lower bound from a file that does not say what it was proved for. It is proved again."""
    pinned: bool = False
    """Whether it stays with its own garden, parameters and weights, and is never recomputed."""
    key: int = field(default_factory=new_key)
    """Stays the same when the plan is renamed, edited or recomputed."""

    @classmethod
    def of(cls, result: Result, name: str = "") -> "NamedPlan":
        return cls(result.problem, result.plan, result, name=name)

    @classmethod
    def from_arrows(
        cls, problem: Problem, arrows: Mapping[int, int], order: str = "nearest"
    ) -> "NamedPlan":
        """Worked by nearest source, or else as nearly as possible in the order of `arrows`.

        A cell without a usable arrow becomes a hub.
        """
        lawn = dict.fromkeys(problem.cells)
        cells = dict.fromkeys(a for a in arrows if a in lawn) | lawn
        steps = tuple((a, arrows[a] if arrows.get(a) in problem.targets[a] else a) for a in cells)
        try:
            if order == "nearest":
                return replace(cls.of(evaluate(problem, steps, order="nearest")), order=order)
            check_successor(problem, Plan(steps).successor(problem))
        except PlanError as fault:
            return cls(problem, Plan(steps), fault=fault.with_traceback(None), order=order)
        plans = dict.fromkeys([postponing(problem, steps), advancing(steps)])
        results = (evaluate(problem, plan.steps) for plan in plans)
        return replace(cls.of(min(results, key=lambda result: result.costs.total)), order=order)

    @property
    def garden(self) -> Garden:
        assert self.problem.garden is not None
        return self.problem.garden

    @property
    def recipe(self) -> Recipe | None:
        return self.result.recipe if self.result else None

    @property
    def searched(self) -> bool:
        """Whether a search, a sweep or an improvement made it, so that it is not soon remade."""
        return self.recipe is not None and not self.recipe.quick

    @property
    def title(self) -> str:
        if self.name:
            return self.name
        if self.printed:
            return tr("Fig. {number} as printed", number=self.printed)
        name = recipe_name(self.recipe) if self.recipe else tr("My plan")
        if self.searched and self.made_for and self.made_for != self.problem.parameters.alpha:
            weights = " : ".join(map(format_number, self.made_for))
            return tr("{name}, for α = {weights}", name=name, weights=weights)
        return name

    @property
    def figure(self) -> Figure | None:
        """The manuscript's figure that its title refers to."""
        return None if self.name or self.printed else figure_of(self.recipe)

    @property
    def method(self) -> str:
        """The title without that reference."""
        return tr(self.figure.title) if self.figure else self.title

    @property
    def by_hand(self) -> bool:
        return not (self.recipe or self.printed or self.improved)

    def working_order(self) -> str:
        """One of `ORDERS`. Unless the user chose it, finding out takes as long as costing."""
        if self.problem.parameters.rules.fixes_order:
            return "nearest"
        if self.order is not None or self.result is None:
            return self.order or "nearest"
        nearest = nearest_source_order(self.problem, self.result.successor)
        same = worked_steps(self.problem, nearest) == worked_steps(self.problem, self.plan)
        return "nearest" if same else "own"

    def is_for(self, garden: Garden, parameters: Parameters) -> bool:
        """Whether its arrows and cost parts hold here; the weights α may differ."""
        own = self.problem.parameters
        return self.garden == garden and own == parameters.replace(alpha=own.alpha)

    def solves(self, garden: Garden, parameters: Parameters) -> bool:
        """Whether it is a plan for exactly this problem, the weights included."""
        return self.problem.parameters == parameters and self.garden == garden

    def reweighted(self, alpha: tuple[float, float, float]) -> "NamedPlan":
        """The same plan under other weights, for which its lower bound says nothing."""
        if alpha == self.problem.parameters.alpha:
            return self
        problem = self.problem.replace(alpha=alpha)
        if (result := self.result) is not None:
            costs = replace(result.costs, total=result.costs.weighted(alpha))
            result = replace(
                result, problem=problem, costs=costs, lower_bound=None, optimum=None, curve=()
            )
        made_for = self.made_for or self.problem.parameters.alpha
        return replace(self, problem=problem, result=result, made_for=made_for)

    def copied(self, name: str) -> "NamedPlan":
        return replace(self, name=name, pinned=False, key=new_key())

    def recomputed(self, problem: Problem, observer: Observer | None = None) -> "NamedPlan":
        """For another problem: from its recipe, or else with the arrows that still fit."""
        if self.recipe is not None:
            new = NamedPlan.of(follow(problem, self.recipe, observer))
            return replace(new, name=self.name, key=self.key)
        assert problem.garden is not None
        (rows, columns), moved = problem.garden.shape, {}
        for a in (*self.problem.cells, *self.problem.composts):
            row, column = self.garden.position(a)
            if row <= rows and column <= columns:
                moved[a] = (row - 1) * columns + column
        arrows = {moved[a]: moved[b] for a, b in self.plan.steps if a in moved and b in moved}
        order = "nearest" if self.working_order() == "nearest" else "own"
        new = NamedPlan.from_arrows(problem, arrows, order)
        same = problem.garden == self.garden and dict(new.plan.steps) == dict(self.plan.steps)
        if self.printed and not same:
            return replace(new, name=tr("{name}, adapted", name=self.title), key=self.key)
        return replace(new, name=self.name, key=self.key, printed=self.printed)


def replacement(kept: NamedPlan, new: NamedPlan) -> NamedPlan:
    """What stands in the place of `kept` once `new` is put there, under the name of `new`.

    Of two results of one search for one problem that is the cheaper, with the better bound.
    """
    if not (kept.result and new.result and new.searched and kept.recipe == new.recipe):
        return new
    if not kept.solves(new.garden, new.problem.parameters):
        return new
    result = min(new.result, kept.result, key=lambda result: result.costs.total)
    bounds = (kept.result.lower_bound, new.result.lower_bound)
    bound = max((bound for bound in bounds if bound is not None), default=None)
    if bound != result.lower_bound:
        result = replace(result, lower_bound=bound)
    cheaper = new if result.plan is new.plan else kept
    return replace(cheaper, result=result, name=new.name, pinned=new.pinned)
