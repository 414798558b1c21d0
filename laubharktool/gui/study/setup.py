"""Putting a study together: gardens, recipes, weightings and seeds."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QFileDialog,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QWidget,
)

from laubharktool.gui.shared.garden_dialogs import LandscapeForm, whole_number
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import (
    STRETCH,
    Form,
    action,
    column,
    label,
    plain_tooltip,
    row,
    tool_button,
)
from laubharktool.gui.widgets.dialogs import (
    ask,
    choose_files,
    dialog_buttons,
    garden_filters,
    reporting,
    run_dialog,
)
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.widgets.fields import number_text
from laubharktool.gui.worker import Job
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.numbers import parse_number
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.strategies.recipe import TIME_LIMIT, Recipe
from laubharktool.strategies.table import CONSTRUCTIONS
from laubharktool.study.design import (
    RECIPE_SETS,
    Alpha,
    Design,
    Subject,
    family,
    garden_files,
    parse_sizes,
    subjects_in,
    with_limits,
)

T = TypeVar("T")


class Roster(QWidget, Generic[T]):
    """A titled list with an Add menu."""

    def __init__(self, title: str, describe: Callable[[T], str]) -> None:
        super().__init__()
        self.values: list[T] = []
        self._title, self._describe, self._heading = title, describe, label(bold=True)
        self.list, self.menu = QListWidget(), QMenu(tr("Add"), self)
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remove = action(
            self, tr("Remove"), self._remove, "Del", tip=tr("Remove the selected entries, or all")
        )
        self.remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(self.remove)
        self.setLayout(
            column(
                row(self._heading, STRETCH, tool_button(self.menu), tool_button(self.remove)),
                self.list,
            )
        )
        self.set_values([])

    def set_values(self, values: Iterable[T]) -> None:
        self.values = list(dict.fromkeys(values))
        self.list.clear()
        for value in self.values:
            item = QListWidgetItem(self._describe(value), self.list)
            item.setToolTip(plain_tooltip(item.text()))
        self._heading.setText(f"{self._title} ({len(self.values)})")

    def add(self, values: Iterable[T]) -> None:
        self.set_values([*self.values, *values])

    def _remove(self) -> None:
        gone = {index.row() for index in self.list.selectedIndexes()}
        self.set_values(value for k, value in enumerate(self.values) if gone and k not in gone)


class FamilyDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Generated gardens"))
        self.sizes, self.count, self.form, form = (
            QLineEdit("10x10, 20x20, 30x30"),
            whole_number(5, 1, 1000),
            LandscapeForm(),
            Form(),
        )
        form.add(tr("Sizes"), self.sizes, tr("Rows x columns, such as 10x15, 20x20."))
        form.add(tr("Gardens per size"), self.count)
        self.setLayout(column(form, self.form, dialog_buttons(self), margin=12))
        self.setMinimumWidth(360)


class StudySetup(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.gardens = Roster[Subject](tr("Gardens"), _describe_subject)
        self.recipes = Roster[Recipe](tr("Recipes"), _describe_recipe)
        add = self.gardens.menu.addAction
        add(
            tr("The garden in the editor"),
            lambda: self.gardens.add(
                [Subject(document.name, document.garden, document.parameters)]
            ),
        )
        add(
            tr("Files…"),
            lambda: self.add_files(
                choose_files(
                    self, tr("Gardens"), garden_filters(), QFileDialog.FileMode.ExistingFiles
                )
            ),
        )
        add(
            tr("A folder…"),
            lambda: self.add_files(
                choose_files(self, tr("Gardens"), [], QFileDialog.FileMode.Directory)
            ),
        )
        add(tr("Generated gardens…"), self._generate)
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
        )

    def show_design(self, design: Design) -> None:
        self.gardens.set_values(design.subjects)
        self.recipes.set_values(design.recipes)
        self.weightings.setText(
            "; ".join(" ".join(map(number_text, alpha)) for alpha in design.weightings)
        )
        self.seeds.setValue(design.seeds)
        self.limit.clear()

    def add_files(self, paths: list[Path]) -> None:
        """Tables take the panel's parameters. An unreadable file does not keep out the rest."""
        parameters, errors = self._document.parameters, list[str]()

        def read(job: Job) -> list[Subject]:
            files, subjects = garden_files(paths), list[Subject]()
            for done, path in enumerate(files):
                job.checkpoint(path.name, done / len(files))
                try:
                    subjects += subjects_in(path, parameters)
                except InputError as error:
                    errors.append(str(error))
            return subjects

        with reporting(self):
            subjects = wait_for(self, tr("Opening…"), read)
            overfull = [s for s in subjects if s.with_enough_capacity() != s]
            question = tr(
                "Gardens with cells above their capacity: {count}. Raise each one's capacity to "
                "its fullest cell? Otherwise their runs fail.",
                count=len(overfull),
            )
            if overfull and ask(self, question, [tr("Raise the capacity")], tr("Leave as is")) == 0:
                subjects = [subject.with_enough_capacity() for subject in subjects]
            self.gardens.add(subjects)
            if errors:
                raise InputError("\n\n".join(errors[:5]))

    def _generate(self) -> None:
        dialog, parameters = FamilyDialog(self), self._document.parameters
        if run_dialog(dialog):
            landscape, sizes, count = (
                dialog.form.landscape,
                dialog.sizes.text(),
                dialog.count.value(),
            )
            with reporting(self):
                self.gardens.add(
                    wait_for(
                        self,
                        tr("Working…"),
                        lambda _: family(landscape, parse_sizes(sizes), count, parameters),
                    )
                )


def _describe_subject(subject: Subject) -> str:
    size = "{}×{}".format(*subject.garden.shape)
    return subject.name if size in subject.name else f"{subject.name} ({size})"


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
