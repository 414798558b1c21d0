"""Putting a study together: gardens, recipes, weightings and seeds."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from laubharktool.gui.shared.garden_dialogs import whole_number
from laubharktool.gui.state.document import Document
from laubharktool.gui.study.draft import Draft, read_limit, read_weightings
from laubharktool.gui.study.garden_list import GardenList
from laubharktool.gui.study.roster import Roster
from laubharktool.gui.study.variation import VariationDialog
from laubharktool.gui.widgets.basics import Form, column, menu_text
from laubharktool.gui.widgets.dialogs import reporting, run_dialog
from laubharktool.gui.widgets.fields import TextField, number_text
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.strategies.recipe import ITERATIONS, TIME_LIMIT, Recipe
from laubharktool.strategies.table import CONSTRUCTIONS
from laubharktool.study.design import RECIPE_SETS, Design, OwnCode, own_recipes
from laubharktool.study.variation import variable_options


class StudySetup(QWidget):
    edited = Signal()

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
        add(tr("Several values of an option…"), self._vary)
        self.recipes.add(RECIPE_SETS["manuscript"])
        self.weightings = TextField(read_weightings, tr("such as 1 1 1; 1 0.5 2"))
        self.seeds = whole_number(1, 1, 1000)
        self.limit = TextField(read_limit, tr("automatic"))
        form = Form()
        form.add(
            tr("Weightings"),
            self.weightings,
            tr(
                "Three weights α apart by spaces or commas, and a semicolon before the next "
                "three. Empty: each garden's own."
            ),
        )
        form.add(
            tr("Seeds"),
            self.seeds,
            tr("How often each recipe with random numbers is run, each time with another seed."),
        )
        form.add(tr(TIME_LIMIT.title), self.limit, tr(TIME_LIMIT.help))
        self.setLayout(column(self.gardens, self.recipes, form))
        for signal in (
            self.gardens.changed,
            self.recipes.changed,
            self.weightings.textChanged,
            self.seeds.valueChanged,
            self.limit.textChanged,
        ):
            signal.connect(self.edited)

    def draft(self) -> Draft:
        return Draft(
            tuple(self.gardens.values),
            tuple(self.recipes.values),
            self.weightings.text(),
            self.seeds.value(),
            self.limit.text(),
            self._code,
        )

    def design(self) -> Design:
        return self.draft().design()

    def keep_code(self, design: Design) -> None:
        """Remember which versions of users' strategies the results belong to."""
        self._code = design.code

    def show_draft(self, draft: Draft) -> None:
        self._code = draft.code
        self.gardens.set_values(draft.subjects)
        self.recipes.set_values(draft.recipes)
        self.seeds.setValue(draft.seeds)
        for field, text in ((self.weightings, draft.weightings), (self.limit, draft.limit)):
            field.setModified(False)
            field.show_text(text)

    def _vary(self) -> None:
        """The selected recipes, or all."""
        chosen = self.recipes.selected() or self.recipes.values
        with reporting(self):
            if not variable_options(chosen):
                raise InputError(tr("None of these recipes has an option."))
            if run_dialog(dialog := VariationDialog(self, chosen)):
                others = [recipe for recipe in self.recipes.values if recipe not in chosen]
                self.recipes.set_values([*others, *dialog.recipes])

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
    """With what its name leaves out: its improvements' options and its limits."""
    named = recipe.construction().options
    parts = [recipe_name(recipe)]
    parts += [f"{name}: {value}" for name, value in recipe.options.items() if name not in named]
    if recipe.time_limit is not None:
        parts.append(f"{number_text(recipe.time_limit)} s")
    if recipe.iterations is not None:
        parts.append(f"{tr(ITERATIONS.title)}: {recipe.iterations}")
    return ", ".join(parts)
