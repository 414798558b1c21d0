"""Choosing a strategy: the manuscript's ten and the best plan in one click, the rest on demand."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from laubharktool.gui.panels.recipe_form import RecipeForm
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    Section,
    button,
    column,
    icon,
    label,
    menu_text,
    set_type,
)
from laubharktool.model.language import tr
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.table import BUILT_IN, CONSTRUCTIONS

_FIGURE_STYLE = """
QPushButton { text-align: left; padding: 2px 6px; }
QPushButton { border: 1px solid transparent; border-radius: 3px; }
QPushButton:hover, QPushButton:focus { border-color: palette(highlight); }
QPushButton:checked { background: palette(highlight); color: palette(highlighted-text); }
"""


def _choice(title: str, run: Callable[[], object], tip: str) -> QPushButton:
    choice = button(title, run, tip)
    choice.setCheckable(True)
    choice.setStyleSheet(_FIGURE_STYLE)
    choice.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return choice


class StrategyPanel(QWidget):
    def __init__(self, controller: PlanController) -> None:
        super().__init__()
        self._controller = controller
        self.figures = {}
        for number, figure in FIGURES.items():
            tip = f"{tr(CONSTRUCTIONS[figure.recipe.strategy].help)}\n\n{figure.recipe}"
            self.figures[number] = _choice(
                figure.name, partial(controller.choose, figure.recipe), tip
            )
        self.own: dict[str, QPushButton] = {}
        self._choices = figures = column(*self.figures.values())
        figures.setSpacing(0)
        self.best = button(
            tr("Best plan"),
            controller.find_best,
            tr(
                "Search for a near-optimal plan, then prove how far from the optimum it can be "
                "at most."
            ),
        )
        self.best.setIcon(icon("best"))
        set_type(self.best, 1.1, bold=True)
        self.form = RecipeForm()
        self.form.edited.connect(controller.choose)
        self.solve = button(
            tr("Solve"),
            lambda: controller.choose(controller.recipe, run=True),
            tr("Make a new plan by this recipe."),
        )
        self.improve = button(
            tr("Improve the plan shown"),
            lambda: controller.improve(controller.recipe),
            tr("Apply only the chosen improvements, to the plan that is on screen."),
        )
        self.more = Section(tr("More strategies"), column(self.form, self.solve, self.improve))
        self.setLayout(column(label(tr("Strategy"), bold=True), figures, self.best, self.more))
        controller.changed.connect(self._show)
        self.show_own_strategies()

    def show_own_strategies(self) -> None:
        """The user's constructions stand below the manuscript's."""
        for choice in self.own.values():
            choice.hide()
            choice.deleteLater()
        self.own = {
            name: _choice(menu_text(own.title), partial(self._run_own, name), own.help)
            for name, own in CONSTRUCTIONS.items()
            if name not in BUILT_IN
        }
        for choice in self.own.values():
            choice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self._choices.addWidget(choice)
        self.form.offer_strategies()
        self._show()

    def step(self, by: int) -> None:
        """To the next or the previous figure."""
        numbers = list(FIGURES)
        now = next(
            (k for k, n in enumerate(numbers) if FIGURES[n].recipe == self._controller.wanted),
            -1 if by > 0 else 0,
        )
        self._controller.choose(FIGURES[numbers[(now + by) % len(numbers)]].recipe)

    def _run_own(self, name: str) -> None:
        self._controller.choose(Recipe(name), run=True)

    def _show(self) -> None:
        controller = self._controller
        recipe, current = controller.recipe, None if controller.searching else controller.wanted
        for number, choice in self.figures.items():
            choice.setChecked(FIGURES[number].recipe == current)
        for name, choice in self.own.items():
            choice.setChecked(current is not None and current.strategy == name)
        self.form.show_recipe(recipe)
        self.solve.setVisible(not recipe.quick)
        self.improve.setVisible(bool(recipe.improve))
        self.improve.setEnabled(controller.result is not None)
