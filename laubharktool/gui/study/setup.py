"""Putting a study together: gardens, recipes, weightings and seeds."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QWidget

from laubharktool.gui.shared.garden_dialogs import whole_number
from laubharktool.gui.state.document import Document
from laubharktool.gui.study.garden_list import GardenList
from laubharktool.gui.study.roster import Roster
from laubharktool.gui.widgets.basics import Form, column, menu_text
from laubharktool.gui.widgets.fields import number_text
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.numbers import parse_number
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.strategies.recipe import TIME_LIMIT, Recipe
from laubharktool.strategies.table import CONSTRUCTIONS
from laubharktool.study.design import RECIPE_SETS, Alpha, Design, OwnCode, own_recipes, with_limits


class StudySetup(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.gardens = GardenList(document)
        self.add_files = self.gardens.add_files
        self.recipes = Roster[Recipe](tr("Recipes"), _describe_recipe)
        self._code: Mapping[Recipe, OwnCode] = {}
        self._own_entries: list[QAction] = []
        self.recipes.menu.aboutToShow.connect(self._offer_own)
        add = self.recipes.menu.addAction
        add(tr("The manuscript's ten"), partial(self.recipes.add, RECIPE_SETS["manuscript"]))
        add(tr("LHP's 83 variants"), partial(self.recipes.add, RECIPE_SETS["lhp"]))
        for search in (c for c in CONSTRUCTIONS.values() if c.search):
            add(tr(search.title), partial(self.recipes.add, [Recipe(search.name)]))
        add(
            tr("The recipe in the strategy panel"),
            lambda: self.recipes.add([document.project.recipe]),
        )
        self.recipes.add(RECIPE_SETS["manuscript"])
        self.weightings, self.seeds, self.limit, form = (
            QLineEdit(),
            whole_number(1, 1, 1000),
            QLineEdit(),
            Form(),
        )
        self.weightings.setPlaceholderText(tr("such as 1 1 1; 1 0.5 2"))
        self.limit.setPlaceholderText(tr("automatic"))
        form.add(
            tr("Weightings"),
            self.weightings,
            tr(
                "Three weights α apart by spaces, and a semicolon before the next three. Empty: "
                "each garden's own."
            ),
        )
        form.add(
            tr("Seeds"),
            self.seeds,
            tr("How often each search is run, each time with another seed."),
        )
        form.add(tr(TIME_LIMIT.title), self.limit, tr(TIME_LIMIT.help))
        self.setLayout(column(self.gardens, self.recipes, form))

    def design(self) -> Design:
        recipes = with_limits(self.recipes.values, TIME_LIMIT.read(self.limit.text().strip()))
        return Design(
            tuple(self.gardens.values),
            recipes,
            _weightings(self.weightings.text()),
            self.seeds.value(),
            self._code,
        )

    def keep_code(self, design: Design) -> None:
        """Remember which versions of users' strategies the results belong to."""
        self._code = design.code

    def show_design(self, design: Design) -> None:
        self.gardens.set_values(design.subjects)
        self.recipes.set_values(design.recipes)
        self.weightings.setText(
            "; ".join(" ".join(map(number_text, alpha)) for alpha in design.weightings)
        )
        self.seeds.setValue(design.seeds)
        self.limit.clear()
        self.keep_code(design)

    def _offer_own(self) -> None:
        menu = self.recipes.menu
        for entry in self._own_entries:
            menu.removeAction(entry)
            entry.deleteLater()
        self._own_entries = [menu.addSeparator()] + [
            menu.addAction(menu_text(recipe_name(recipe)), partial(self.recipes.add, [recipe]))
            for recipe in own_recipes()
        ]


def _describe_recipe(recipe: Recipe) -> str:
    limit = "" if recipe.time_limit is None else f", {number_text(recipe.time_limit)} s"
    return recipe_name(recipe) + limit


def _weightings(text: str) -> tuple[Alpha, ...]:
    weightings = []
    for part in filter(str.strip, text.split(";")):
        if len(words := part.split()) != 3:
            raise InputError(
                tr("“{text}” is not three weights apart by spaces.", text=part.strip())
            )
        raking, walking, transport = (parse_number(word.rstrip(",")) for word in words)
        weightings.append((raking, walking, transport))
    return tuple(weightings)
