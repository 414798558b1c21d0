"""New, open and save, none of which ever drops unsaved work without asking."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from laubharktool.files.opening import is_project
from laubharktool.files.project import SUFFIX, Project, load_project, save_project
from laubharktool.files.samples import SAMPLES, sample_garden
from laubharktool.gui.preferences import remember_file
from laubharktool.gui.shared.garden_dialogs import NewGardenDialog
from laubharktool.gui.shared.import_dialog import read_asking
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.dialogs import (
    ask,
    choose_files,
    choose_target,
    garden_filters,
    reporting,
    run_dialog,
)
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.recipe import Recipe


class FileActions(QObject):
    noted = Signal(str)
    """What was skipped or assumed in the file just opened."""
    created = Signal()

    def __init__(self, document: Document, window: QWidget, settle: Callable[[], object]) -> None:
        """`settle` takes in whatever the user is still typing."""
        super().__init__(window)
        self._document, self._window, self._settle = document, window, settle

    def may_discard(self) -> bool:
        self._settle()
        if not self._document.modified:
            return True
        question = tr("“{name}” has unsaved changes.", name=self._document.name)
        answer = ask(self._window, question, [tr("Save"), tr("Discard")])
        return self.save() if answer == 0 else answer == 1

    def new(self) -> None:
        dialog = NewGardenDialog(self._window)
        if run_dialog(dialog) and (garden := dialog.garden) and self.may_discard():
            capacity = max(Parameters().capacity, float(garden.leaves.max()))
            self._start(garden, Parameters(capacity=capacity), tr("New garden"))
            self.created.emit()

    def open_sample(self, name: str) -> bool:
        if not self.may_discard():
            return False
        self._start(sample_garden(name), SAMPLES[name].parameters, name)
        return True

    def ask_to_open(self) -> None:
        for path in choose_files(self._window, tr("Open…"), garden_filters()):
            self.open(path)

    def open(self, path: Path) -> None:
        """The file is read first, so that a broken one costs nothing."""
        with reporting(self._window):
            if is_project(path):
                project = wait_for(self._window, tr("Opening…"), lambda _: load_project(path))
                history, before = self._document.history, self._document.modified
                if not self.may_discard():
                    return
                if before and history.isClean():  # The save may have gone to this very file.
                    project = wait_for(self._window, tr("Opening…"), lambda _: load_project(path))
                self._document.open(project, path.stem, path)
            else:
                reading = read_asking(self._window, path)
                if not self.may_discard():
                    return
                self._start(reading.garden, reading.parameters or Parameters(), path.stem)
                self.noted.emit(" ".join(reading.notes))
            if path.exists():
                remember_file(path)

    def save(self) -> bool:
        return self.save_as() if self._document.path is None else self._write(self._document.path)

    def save_as(self) -> bool:
        path = choose_target(
            self._window, tr("Save as…"), self._document.name, {SUFFIX: tr("Project")}
        )
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        self._settle()
        document, project = self._document, self._document.project
        with reporting(self._window):
            wait_for(
                self._window,
                tr("Saving…"),
                lambda _: save_project(path, project),
                cancellable=False,
            )
            document.saved(path, project)
            remember_file(path)
            return True
        return False

    def _start(self, garden: Garden, parameters: Parameters, name: str) -> None:
        recipe = self._document.project.recipe
        suits_any = any(recipe == figure.recipe for figure in FIGURES.values())
        self._document.open(Project(garden, parameters, recipe if suits_any else Recipe()), name)
