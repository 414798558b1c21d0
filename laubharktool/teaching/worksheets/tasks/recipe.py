"""The task of carrying out a recipe and drawing its arrows."""

import random
from collections.abc import Iterator, Mapping
from dataclasses import replace

from laubharktool.algorithms.hubs.centring import centring_instructions
from laubharktool.algorithms.hubs.variant_rules import finishing_instructions
from laubharktool.algorithms.improvement.descent import COMPOST_AS_HUB, TRIALS
from laubharktool.algorithms.observer import OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.algorithms.strategy import Construction, Improvement, Instructions
from laubharktool.files.handout import Section
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import method_name
from laubharktool.strategies.pipeline import follow, smaller_capacities
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.result import Result
from laubharktool.strategies.solving import evaluate
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from laubharktool.teaching.mistakes import first_mistake
from laubharktool.teaching.worksheets.answers import Answer, Assessment
from laubharktool.teaching.worksheets.sheets import Sheet, Task
from laubharktool.teaching.worksheets.tasks import plans
from laubharktool.teaching.worksheets.tasks.model_rules import (
    carting_rules,
    cost_rules,
    garden_rules,
)
from laubharktool.teaching.worksheets.tasks.slips import shares_right
from laubharktool.teaching.worksheets.tasks.unstated import is_as_printed, unstated_for_recipe


class FollowRecipe(Task):
    asked = "arrows"

    def __init__(self, recipe: Recipe) -> None:
        if recipe.is_search or recipe.time_limit:
            raise InputError(
                tr(
                    "Nobody can carry out a search or keep a time limit by hand. Choose another "
                    "recipe, or the task “best”."
                )
            )
        self.recipe = recipe
        self.name = str(recipe)

    @property
    def title(self) -> str:
        return tr("Carry out “{method}”", method=method_name(self.recipe))

    def instruction(self) -> str:
        return tr(
            "Carry out the steps below on this garden, one after the other. Draw an arrow from "
            "each cell to the neighbour that it is raked to in the end, and circle the hubs."
        )

    def rules(self, problem: Problem) -> list[Section]:
        sections = [garden_rules(problem.parameters)]
        for place, stage in enumerate(self._stages(problem), 1):
            sections.append(replace(stage, heading=f"{place}. {stage.heading}"))
        if self.recipe.improve or self.recipe.sweep:
            sections.append(cost_rules(problem.parameters))
        elif problem.sinks:
            sections.append(carting_rules(problem.parameters))
        return sections

    def handing_in(self, sheet: Sheet) -> list[str]:
        how = f"{plans.in_the_window(sheet)} {plans.as_text(sheet)}"
        return [how, tr("The arrows are marked, and their order is not.")]

    def solve(
        self, problem: Problem, rng: random.Random, draw: int, stop: OnlyStop
    ) -> tuple[Result, bool]:
        """Another method must give other arrows, and so must leaving out the last stage."""
        recipe = self.recipe
        rivals = [Recipe("hub-bfs" if recipe.strategy == "zigzag" else "zigzag")]
        if recipe.improve:
            rivals.append(recipe.construction())
        elif recipe.align:
            rivals.append(recipe.replace(centre=(), align=None))
        result = follow(problem, recipe, stop)
        return result, all(follow(problem, r, stop).successor != result.successor for r in rivals)

    def points(self, parameters: Parameters) -> Mapping[str, float]:
        if self.recipe.align and self.recipe.quick:
            return {"clusters": 2.0, "arrows": 2.0}
        return {"arrows": 4.0}

    def mark(self, sheet: Sheet, answer: Answer, run: Run) -> Assessment:
        problem = sheet.problem
        arrows = plans.arrows_of(problem, answer)
        given = arrows.successor
        if given == sheet.solution.successor or is_as_printed(sheet, self.recipe, given):
            total = sheet.solution.costs.total
            marked = Assessment(sheet.points, right=True, total=total, distance=0.0)
            return plans.with_gaps(marked, problem, arrows, answer)
        marked = Assessment(reason=self._first_mistake(sheet, given), invalid=arrows.fault)
        if not arrows.fault:
            total = evaluate(problem, arrows.steps, order="nearest").costs.total
            marked = replace(marked, total=total, distance=plans.distance_to(sheet, total))
        if answer.is_blank:
            return replace(marked, steps=arrows.steps, note=tr("No arrow has been drawn."))
        shares = shares_right(sheet.solution, self.recipe, given)
        points = {part: int(2 * most * shares[part]) / 2 for part, most in sheet.points.items()}
        doubt = "" if arrows.fault else unstated_for_recipe(sheet, self.recipe, given)
        return plans.with_gaps(replace(marked, points=points, doubt=doubt), problem, arrows, answer)

    def _first_mistake(self, sheet: Sheet, given: Successor) -> str:
        """After improvements, the arrows do not show which move went wrong."""
        problem, right = sheet.problem, sheet.solution.successor
        if self.recipe.quick and (mistake := first_mistake(problem, self.recipe, given)):
            return str(mistake)
        cell = next(a for a in problem.cells if given[a] != right[a])
        if right[cell] == cell:
            return tr("By the recipe, cell {cell} is a hub.", cell=cell)
        return tr("By the recipe, cell {a} is raked to cell {b}.", a=cell, b=right[cell])

    def _stages(self, problem: Problem) -> Iterator[Section]:
        """In the order in which `follow` takes them."""
        recipe, run = self.recipe, Run(self.recipe.options)
        yield _of_strategy(CONSTRUCTIONS[recipe.strategy], problem, run)
        if recipe.align:
            yield _section(centring_instructions(recipe.centre, str(recipe.align)))
        if finishing := finishing_instructions(problem):
            yield Section(tr("Rake onto the compost"), tuple(finishing))
        own_order = recipe.strategy == "zigzag" and not recipe.align
        own_order = own_order and not problem.parameters.rules.fixes_order
        if recipe.sweep:
            yield _sweeping(problem, own_order)
        if recipe.improve:
            yield self._improving(problem, own_order)
        for name in recipe.improve:
            yield _of_strategy(IMPROVEMENTS[name], problem, run)

    def _improving(self, problem: Problem, own_order: bool) -> Section:
        lines = [tr(TRIALS)]
        if problem.sinks:
            lines.append(tr(COMPOST_AS_HUB))
        if passes := self.recipe.iterations:
            text = tr("Each method below has one turn, of at most {count} passes.", count=passes)
            lines.append(text)
        elif len(self.recipe.improve) > 1:
            text = tr("Go round the methods below until none of them changes anything.")
            lines.append(text)
        if own_order:
            text = tr(
                "In the end, compare K with that of the plan before the improvement, worked in the "
                "order of the zigzag's course. Unless it is lower, that plan is the answer."
            )
            lines.append(text)
        return Section(tr("Improving"), tuple(lines))


def _sweeping(problem: Problem, own_order: bool) -> Section:
    limits = smaller_capacities(problem)
    text = tr(
        "Do all this again with each capacity from {top} down to {least}, in steps of {step}. The "
        "cart stays the same, and a cell that has more leaves stays alone. Keep the plan with the "
        "least K; among equals, the one for the greatest capacity.",
        top=limits[0],
        least=limits[-1],
        step=-limits.step,
    )
    order = tr("For this, each plan is worked in the order of the zigzag's course.")
    return Section(tr("Smaller capacities"), (text, order) if own_order else (text,))


def _of_strategy(strategy: Construction | Improvement, problem: Problem, run: Run) -> Section:
    """A user's own strategy has only its description and its options."""
    if strategy.instructions:
        return _section(strategy.instructions(problem, run))
    settings = [f"{option.title}: {option.write(run[option])}." for option in strategy.options]
    return Section(strategy.title, tuple(filter(None, [strategy.help, *settings])))


def _section(instructions: Instructions) -> Section:
    code = instructions.code
    lines = ["  " * (line.depth + 1) + tr(line.text) for line in code.lines]
    return Section(f"{tr(code.title)} ({tr(code.source)})", (*lines, *instructions.rules))
