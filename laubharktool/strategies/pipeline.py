"""Following a recipe: construct, centre and align, improve."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import ceil, inf

from laubharktool.algorithms.hubs.centring import centre_and_align
from laubharktool.algorithms.hubs.variant_rules import finish
from laubharktool.algorithms.improvement.descent_explainer import explain_keeping
from laubharktool.algorithms.observer import Cancelled, Observer, OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import solve_exactly, within_reach
from laubharktool.best_plan.search.driver import COMPILED_SEARCH, COMPILED_VARIANTS
from laubharktool.best_plan.search.incumbent import CostedPlan
from laubharktool.model.costs import Costs, plan_costs
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Plan
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS

SMALL_GARDEN = 300
"""Up to this many cells a plan is soon found, and the bound may prove it optimal if given time."""
BOUND_SECONDS = 20.0
"""The time for a bound where no limit is given."""
EXACT_SHARE = 0.75
"""The part of a bound's time that the exact solver may take."""
FIRST_FIGURE = 28
"""The recipe for a search's first plan: among the quickest, and as a rule the cheapest."""
MOST_CAPACITIES = 100
"""A sweep tries whole capacities, evenly thinned out to at most this many."""


def follow(
    problem: Problem,
    recipe: Recipe,
    observer: Observer | None = None,
    start: Plan | None = None,
    *,
    bound: bool = False,
) -> Result:
    """The recipe's plan. Raises `Cancelled` only if stopped before there is one.

    A `start` plan, which must be valid, takes the place of the construction with its centring
    and alignment; a search goes on from it. With `bound`, a lower bound is proved within the
    same time limit: afterwards, and on a small garden beside Best plan too.
    """
    observer = observer or Observer()
    run = Run(recipe.options, recipe.seed, recipe.time_limit, recipe.iterations, observer, start)
    run.wants_bound = bound or observer.wants_bound
    if recipe.is_search:
        run.starting_plans = starting_plans(problem)
    if recipe.is_search and bound:
        from laubharktool.best_plan.bound.driver import COMPILED_BOUND

        for code in (COMPILED_SEARCH, COMPILED_VARIANTS):
            code.compile_alongside(COMPILED_BOUND)
    for_bound = BOUND_SECONDS
    if bound and run.time_limit is not None:
        for_bound = run.time_limit * (2 / 3 if len(problem.cells) <= SMALL_GARDEN else 1 / 3)
        run.time_limit -= for_bound
    if start is not None and not recipe.is_search:
        plan = start
    elif recipe.sweep and not recipe.is_search:
        plan = _sweep(problem, recipe, run)
    else:
        plan = _construct(problem, recipe, run)
    costs = plan.costs if isinstance(plan, CostedPlan) else plan_costs(problem, plan)
    plan = Plan(plan.steps)
    if recipe.improve:
        plan, costs = _improve(problem, plan, costs, recipe, run)
    result = Result(
        problem,
        plan,
        costs,
        recipe=recipe,
        seconds=run.elapsed(),
        lower_bound=run.lower_bound,
        curve=(*run.curve,),
    )
    if run.time_limit is not None:
        for_bound = max(0.0, for_bound + run.time_limit - run.elapsed())
    return with_bound(result, for_bound, observer) if bound else result


def with_bound(result: Result, seconds: float, observer: Observer | None = None) -> Result:
    """The result with the best lower bound that can be proved in this time.

    On a small garden the exact solver comes first; if it finishes, the bound is the optimum.
    Where neither understands the parameters, the result stays without a bound.
    """
    from laubharktool.best_plan.bound import lower_bound

    if result.gap == 0:
        return result
    problem = result.problem
    run = Run(time_limit=seconds, observer=observer or Observer())
    known = -inf if result.lower_bound is None else result.lower_bound
    if within_reach(problem):
        quiet = OnlyStop(run.observer.cancelled)
        exact = Run(time_limit=seconds * EXACT_SHARE, observer=quiet, start=result.plan)
        outcome = solve_exactly(problem, exact)
        known = max(known, outcome.lower_bound)
        if outcome.optimal:
            run.observer.proved(known)
            return replace(result, lower_bound=known, optimum=known)
    known = max(known, lower_bound(problem, result.plan, run))
    return result if known == -inf else replace(result, lower_bound=known)


def starting_plans(problem: Problem) -> list[Callable[[Observer], tuple[Plan, Costs]]]:
    """The recipes of Kruse 2018, Tab. 10, for `Run.starting_plans`; a graph has no zigzags."""

    def make(recipe: Recipe, observer: Observer) -> tuple[Plan, Costs]:
        result = follow(problem, recipe, observer)
        return result.plan, result.costs

    figures = sorted(FIGURES.values(), key=lambda figure: figure.number != FIRST_FIGURE)
    return [
        partial(make, figure.recipe)
        for figure in figures
        if problem.garden is not None or figure.recipe.strategy != "zigzag"
    ]


def _construct(problem: Problem, recipe: Recipe, run: Run) -> Plan:
    built = CONSTRUCTIONS[recipe.strategy].build(problem, run)
    if isinstance(built, CostedPlan) and not recipe.align:
        return built
    first = successor = built.successor(problem) if isinstance(built, Plan) else built
    if recipe.align and not (recipe.is_search and run.observer.cancelled()):
        successor = centre_and_align(problem, successor, recipe.centre, str(recipe.align), run)
    if recipe.align or not recipe.is_search:
        successor = finish(problem, successor, run)
    if isinstance(built, Plan) and not recipe.align and not problem.parameters.rules.fixes_order:
        # The order still holds: `finish` only removes arrows or points them at a compost.
        return (
            built if successor is first else Plan(tuple((a, successor[a]) for a, _ in built.steps))
        )
    return nearest_source_order(problem, successor)


def smaller_capacities(problem: Problem) -> range:
    """Those that a sweep tries, in turn."""
    top = ceil(min(max(problem.capacity[a] for a in problem.cells), sum(problem.leaves))) - 1
    return range(top, 0, -max(1, ceil(top / MOST_CAPACITIES)))


def _sweep(problem: Problem, recipe: Recipe, run: Run) -> Plan:
    """The cheapest construction over the capacity and every whole one below it."""
    quiet = Run(run.options, run.seed, observer=OnlyStop(run.observer.cancelled))
    best, plan = problem, _construct(problem, recipe, quiet)
    least = plan_costs(problem, plan).total
    limits = smaller_capacities(problem)
    for limit in limits:
        if run.stopped():
            break
        run.observer.progress(tr("Trying smaller capacities"), 1 - limit / (limits.start + 1))
        tighter = problem.with_capacity(limit)
        try:
            trial = _construct(tighter, recipe, quiet)
        except Cancelled:
            break
        if (total := plan_costs(problem, trial).total) < least - EPS:
            best, plan, least = tighter, trial, total
            run.observer.reached(plan.successor(problem))
    return _construct(best, recipe, run) if run.explaining else plan


def _improve(
    problem: Problem, plan: Plan, costs: Costs, recipe: Recipe, run: Run
) -> tuple[Plan, Costs]:
    """Go round the chain until each method in it has had its turn without a change."""
    successor = first = plan.successor(problem)
    methods = [IMPROVEMENTS[name] for name in recipe.improve]
    turn = settled = 0
    while settled < len(methods) and not run.stopped():
        better = methods[turn % len(methods)].improve(problem, list(successor), run)
        settled = settled + 1 if better == successor else 1
        successor, turn = better, turn + 1
        if run.iterations is not None and turn == len(methods):
            break
    improved = nearest_source_order(problem, successor)
    improved_costs = plan_costs(problem, improved)
    if improved_costs.total < costs.total - EPS:
        return improved, improved_costs
    # The plan came with an order of its own that beats what the methods reached.
    if run.explaining and successor != first:
        explain_keeping(run, plan)
    return plan, costs
