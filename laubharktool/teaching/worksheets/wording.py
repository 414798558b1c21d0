"""What a sheet says: the task, the rules of its model, and how to hand it in."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from laubharktool.algorithms.hubs.criteria import CRITERIA
from laubharktool.algorithms.options import Choice, Option
from laubharktool.model.language import listing, mark, tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.manuscript_recipes import method_name
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from laubharktool.teaching.calculation import PARTS
from laubharktool.teaching.recording import Recording
from laubharktool.teaching.worksheets.sheets import BEST, COSTS, Sheet

_TRIPS = {
    "shuttle": mark("Each trip serves one hub."),
    "nearest": mark(
        "Full loads go directly. For the rest, drive on to the nearest pile until that does not "
        "fit."
    ),
    "savings": mark("Full loads go directly; the rest is collected by the savings method."),
}


def task_text(sheet: Sheet) -> str:
    if isinstance(sheet.task, Recipe):
        return tr(
            "Carry out the method “{method}” on this garden. Draw an arrow from each cell to the "
            "neighbour that it is raked to, and circle the hubs. Ties go to the lowest cell "
            "number.",
            method=method_name(sheet.task),
        )
    if sheet.task == COSTS:
        return tr(
            "Work out what this plan costs. An arrow points to the neighbour that a cell is raked "
            "to, and a circle is a hub."
        )
    return tr(
        "Find the plan with the least total K. Draw an arrow from each cell to the neighbour that "
        "it is raked to, circle the hubs, and work out the costs."
    )


def legend(*, solution: bool) -> str:
    text = tr("Top left: the cell's number. Top right, in bold: its leaves. K is the compost.")
    if solution:
        return text + " " + tr("Bottom left: the working order. A circle is a hub with its pile.")
    return text


def asked_parts(sheet: Sheet) -> list[str]:
    """The parts of K that this model has, by the names of `PARTS`."""
    parameters = sheet.solution.problem.parameters
    return [part for part in PARTS if part != "loading" or parameters.gamma or parameters.sigma]


def rules(sheet: Sheet) -> list[str]:
    """Enough to solve the sheet without the manuscript. A recipe asks for arrows, not costs."""
    parameters = sheet.solution.problem.parameters
    found = [_garden_rule(parameters)]
    if isinstance(sheet.task, Recipe) and not (sheet.task.improve or sheet.task.sweep):
        return found
    found += [_raking_rule(parameters), _walking_rule(sheet), _transport_rule(parameters)]
    total = tr(
        "K = {a}·raking + {b}·walking + {c}·transport",
        **dict(zip("abc", parameters.alpha, strict=True)),
    )
    if "loading" in asked_parts(sheet):
        total += " " + tr(
            "+ loading, which is {gamma} per unit carted and {sigma} per pick-up",
            gamma=parameters.gamma,
            sigma=parameters.sigma,
        )
    return [*found, total]


def recipe_settings(recipe: Recipe, recording: Recording) -> str:
    """The choices that the pseudocode leaves open."""
    opening, first = "", recording.decisions[0] if recording.decisions else None
    if recipe.strategy == "zigzag" and first and first.state:
        # After the direction and the corner, the state says where "thirds" fall in this garden.
        opening, settings = first.sentence, list(first.state.values[2:])
    else:
        settings = _option_values(recipe, CONSTRUCTIONS[recipe.strategy].options)
    if recipe.centre:
        criteria = ", ".join(tr(CRITERIA[criterion]) for criterion in recipe.centre)
        settings.append((tr("Criteria for the hub, in turn"), criteria))
    for method in recipe.improve:
        settings += _option_values(recipe, IMPROVEMENTS[method].options)
    return " ".join([opening, *(f"{name}: {value}." for name, value in settings)]).strip()


def handing_in(sheet: Sheet) -> str:
    if sheet.task == COSTS:
        return tr(
            "To hand in a file: enter your results in {file} with any text editor.",
            file=f"{sheet.stem}.txt",
        )
    return tr(
        "To hand in a file: open {file} in the Laubharktool, choose “{command}”, drag the arrows "
        "and save. The plan on screen counts.",
        file=f"{sheet.stem}.laub",
        command=tr("Edit by hand"),
    )


def _option_values(recipe: Recipe, options: Iterable[Option[Any]]) -> list[tuple[str, str]]:
    values = ((option, recipe.options.get(option.name, option.default)) for option in options)
    return [
        (tr(o.title), tr(o.choices[value] if isinstance(o, Choice) else o.write(value)))
        for o, value in values
        if value is not None
    ]


def _garden_rule(parameters: Parameters) -> str:
    sentences = [tr("No cell may hold more than {capacity}.", capacity=parameters.capacity)]
    if parameters.neighbourhood == 4:
        sentences.append(
            tr("Steps go straight to a neighbour, never diagonally, and have length 1.")
        )
    elif parameters.neighbourhood == 6:
        sentences.append(tr("A step goes to one of the six neighbours and has length 1."))
    elif parameters.diagonal == 1:
        sentences.append(tr("A step goes to a neighbour, diagonally too, and has length 1."))
    else:
        text = tr(
            "A straight step has length 1, a diagonal one {length}.", length=parameters.diagonal
        )
        sentences.append(text)
    if parameters.rake_to_compost:
        sentences.append(tr("Any amount may be raked onto the compost. Trees are in the way."))
    else:
        sentences.append(tr("The compost can be crossed but not raked onto. Trees are in the way."))
    return " ".join(sentences)


def _raking_rule(parameters: Parameters) -> str:
    if parameters.stroke is None:
        return tr(
            "Raking: a cell is raked after all that are raked onto it. That costs its whole pile "
            "times the step's length."
        )
    return tr(
        "Raking: a cell is raked after all that are raked onto it. That costs its strokes, each "
        "of at most {amount}, times the step's length.",
        amount=parameters.stroke,
    )


def _walking_rule(sheet: Sheet) -> str:
    counted = tr(
        "Walking: the length of all ways without raking, from the start on. A lone hub is "
        "visited too."
    )
    order = tr(
        "Rake on while possible, then go to the nearest source; among equals, to the lowest number."
    )
    if sheet.solution.problem.parameters.cost_model == "lhp":
        counted = tr(
            "Walking: every way counts, raking included, from the start and back to it, and once "
            "to the compost and back. A lone hub is not visited."
        )
    elif sheet.task == BEST:
        order = tr("The working order is yours to choose: number the cells.")
    return f"{counted} {order}"


def _transport_rule(parameters: Parameters) -> str:
    counted = tr(
        "Transport: the length of all trips from the compost and back. The cart takes {amount}.",
        amount=parameters.cart_size,
    )
    return f"{counted} {tr(_TRIPS[parameters.transport])}"


def what_was_made(sheets: Sequence[Sheet], folder: Path) -> str:
    """For the lecturer: which files are for whom."""
    suffix = ".txt" if sheets[0].task == COSTS else ".laub"
    text = tr(
        "The worksheets are in {folder}. Students get their page of sheets.pdf and, to hand in a "
        "file, their own one of {files}. Keep solutions.pdf and solutions.json to yourself; "
        "marking needs the latter.",
        folder=str(folder),
        files=" … ".join(dict.fromkeys(sheet.stem + suffix for sheet in (sheets[0], sheets[-1]))),
    )
    if sheets[0].task != BEST:
        return text
    if unproven := [str(sheet.number) for sheet in sheets if not sheet.proven]:
        proof = tr(
            "Not proven optimal: the solution to sheet {numbers}.", numbers=listing(unproven)
        )
    else:
        proof = tr("Every solution is proven optimal.")
    return f"{text} {proof}"
