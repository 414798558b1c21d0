"""The task of finding the cheapest plan, working order included."""

import random
from collections.abc import Mapping, Sequence
from dataclasses import replace

from laubharktool.algorithms.observer import OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.best_plan.exact import find_order, optimal_arrows, solve_exactly, within_reach
from laubharktool.best_plan.exact.solver import WORK_PER_SECOND
from laubharktool.files.handout import Section
from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import PlanError
from laubharktool.model.language import listing, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Step, Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.pipeline import follow
from laubharktool.strategies.ranking import guarantee, same_total
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.teaching.worksheets.answers import Answer, Assessment, sentences
from laubharktool.teaching.worksheets.sheets import Sheet, Task
from laubharktool.teaching.worksheets.tasks import plans
from laubharktool.teaching.worksheets.tasks.model_rules import cost_parts, cost_rules, garden_rules
from laubharktool.teaching.worksheets.tasks.orders import order_meant
from laubharktool.teaching.worksheets.tasks.unstated import unstated_for_best

_PROOF_WORK = 3 * WORK_PER_SECOND
"""What the exact solver may spend on a garden. Unlike a time limit, it is the same everywhere."""
_DRAWS_FOR_PROOF = 6
"""So many draws are passed over if the exact solver tries them and does not finish."""
_LISTING_WORK = 3 * WORK_PER_SECOND
"""For listing the optimal plans of one sheet."""
_MOVES_PER_CELL = 100_000


class FindBest(Task):
    name = "best"
    asked = "plan"
    draws = 60

    def __init__(self) -> None:
        self._optimal: dict[Result, list[Successor] | None] = {}

    @property
    def title(self) -> str:
        return tr("Find the cheapest plan")

    def instruction(self) -> str:
        return tr(
            "Find the plan with the least total K. Draw an arrow from each cell to the neighbour "
            "that it is raked to, circle the hubs, and work out the costs."
        )

    def rules(self, problem: Problem) -> list[Section]:
        parameters = problem.parameters
        own_order = not parameters.rules.fixes_order
        return [garden_rules(parameters), cost_rules(parameters, own_order=own_order)]

    def handing_in(self, sheet: Sheet) -> list[str]:
        window, text = plans.in_the_window(sheet), plans.as_text(sheet)
        if sheet.problem.parameters.rules.fixes_order:
            return [window, text, tr("Only the arrows are marked.")]
        in_window = tr(
            "Before you save, give your order: choose “{own}” and click the sources in turn; "
            "Shift+click rakes a single step. Otherwise the nearest source is always taken next, "
            "which may cost more.",
            own=tr("Own order"),
        )
        in_text = tr(
            "List the steps in your working order. Hubs that you list before or after all the "
            "arrows are visited where that is cheapest. On paper, number the cells."
        )
        points = tr(
            "The arrows of a cheapest plan earn 3 points, and the best order for your arrows 1."
        )
        return [f"{window} {in_window}", f"{text} {in_text}", points]

    def boxes(self, parameters: Parameters) -> list[str]:
        return cost_parts(parameters)

    def about_solution(self, sheet: Sheet) -> str:
        if sheet.proven:
            return tr("This plan is proven optimal. Other plans may cost the same.")
        text = tr("This is the cheapest plan found. It is not proven optimal.")
        if (bound := sheet.solution.lower_bound) is not None:
            text += f" ({guarantee(sheet.solution.costs.total, bound)})"
        return text

    def about_set(self, sheets: Sequence[Sheet]) -> str:
        if unproven := [str(sheet.number) for sheet in sheets if not sheet.proven]:
            numbers = listing(unproven)
            return tr("Not proven optimal: the solution to sheet {numbers}.", numbers=numbers)
        return tr("Every solution is proven optimal.")

    def wants_light_garden(self, draw: int) -> bool:
        """Where carting is cheap, only a light garden is worth raking at all."""
        return draw % 4 == 3

    def solve(
        self, problem: Problem, rng: random.Random, draw: int, stop: OnlyStop
    ) -> tuple[Result, bool]:
        """Nothing is learned where one of the manuscript's recipes finds the optimum."""
        by_recipe = min(
            (follow(problem, figure.recipe, stop) for figure in FIGURES.values()),
            key=lambda result: result.costs.total,
        )
        run = Run(observer=stop, start=by_recipe.plan)
        outcome = solve_exactly(problem, run, most_work=_PROOF_WORK)
        costs = plan_costs(problem, outcome.plan)
        result = Result(problem, outcome.plan, costs, lower_bound=outcome.lower_bound or None)
        if outcome.optimal:
            return result, outcome.total < by_recipe.costs.total - EPS
        return result, not within_reach(problem) or draw >= _DRAWS_FOR_PROOF

    def completed(self, solution: Result, stop: OnlyStop) -> Result:
        if solution.gap == 0:
            return solution
        problem = solution.problem
        recipe = Recipe("best", iterations=_MOVES_PER_CELL * len(problem.cells))
        found = follow(problem, recipe, stop, solution.plan)
        bounds = [b for b in (solution.lower_bound, found.lower_bound) if b is not None]
        return Result(problem, found.plan, found.costs, lower_bound=max(bounds, default=None))

    def points(self, parameters: Parameters) -> Mapping[str, float]:
        return {"arrows": 4.0} if parameters.rules.fixes_order else {"arrows": 3.0, "order": 1.0}

    def mark(self, sheet: Sheet, answer: Answer, run: Run) -> Assessment:
        arrows = plans.arrows_of(sheet.problem, answer)
        if arrows.fault:
            marked = Assessment(invalid=arrows.fault)
        else:
            marked = self._mark_valid(sheet, arrows, answer, run)
        if answer.is_blank and not marked.right:
            marked = replace(marked, points={}, doubt="").noted(tr("No arrow has been drawn."))
        elif not sheet.proven:
            marked = marked.noted(tr("The solution is not proven optimal."))
        steps = marked.steps or arrows.steps
        return replace(plans.with_gaps(marked, sheet.problem, arrows, answer), steps=steps)

    def _mark_valid(
        self, sheet: Sheet, arrows: plans.Arrows, answer: Answer, run: Run
    ) -> Assessment:
        """The order is held against the best one for the student's own arrows."""
        problem = sheet.problem
        try:
            plan = order_meant(problem, arrows, answer)
        except PlanError as fault:
            own, marked = None, Assessment(invalid=str(fault))
        else:
            own = plan_costs(problem, plan)
            distance = plans.distance_to(sheet, own.total)
            marked = Assessment(total=own.total, distance=distance, steps=plan.steps)
            if distance <= 0:
                return replace(marked, points=sheet.points, right=True)
        found = find_order(problem, arrows.successor, run, exchange=False)
        if not found.proven:
            found = find_order(problem, arrows.successor, run)
        best = plan_costs(problem, found.plan)
        are_optimal = plans.distance_to(sheet, best.total) <= 0
        in_order = own is not None and (own.total < best.total or same_total(own.total, best.total))
        earned = {"arrows": are_optimal, "order": in_order}
        points = {part: most for part, most in sheet.points.items() if earned[part]}
        reasons = [tr("The arrows are right.") if are_optimal else self._why(sheet, arrows, run)]
        if own is not None and not in_order:
            text = tr(
                "The order walks {walking} where {least} would do.",
                walking=own.walking,
                least=best.walking,
            )
            reasons.append(text)
        doubt = unstated_for_best(sheet, answer, are_optimal=are_optimal)
        if own is None and are_optimal:
            doubt = sentences(tr("The steps may not be meant as a working order."), marked.invalid)
        return replace(marked, points=points, reason=sentences(*reasons), doubt=doubt)

    def _why(self, sheet: Sheet, arrows: plans.Arrows, run: Run) -> str:
        """Where the arrows leave every optimal plan, if those can all be listed."""
        solution = sheet.solution
        if sheet.proven and solution not in self._optimal:
            found = optimal_arrows(sheet.problem, solution.costs.total, run, _LISTING_WORK)
            if not run.stopped():
                self._optimal[solution] = found
        return _first_step_off(arrows.steps, self._optimal.get(solution) or []) or tr(
            "A plan of {total} exists.", total=solution.costs.total
        )


def _first_step_off(steps: Sequence[Step], optimal: Sequence[Successor]) -> str:
    """The first step whose arrow no optimal plan has together with the earlier ones, if any."""
    for place, (a, b) in enumerate(steps if optimal else (), 1):
        if fitting := [successor for successor in optimal if successor[a] == b]:
            optimal = fitting
        elif a == b:
            return tr(
                "Step {place}: with the arrows so far, no cheapest plan has a hub on cell {a}.",
                place=place,
                a=a,
            )
        else:
            return tr(
                "Step {place}: with the arrows so far, no cheapest plan rakes cell {a} to {b}.",
                place=place,
                a=a,
                b=b,
            )
    return ""
