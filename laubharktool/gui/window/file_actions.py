"""New, open and save, none of which ever drops unsaved work without asking."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from laubharktool.files.disk import FileError, about, same_file
from laubharktool.files.gardens import other_readings
from laubharktool.files.json_files import read_steps
from laubharktool.files.opening import GARDEN_SUFFIXES, STUDY_SUFFIX, file_kind, is_sample
from laubharktool.files.own_parameters import parameter_notes
from laubharktool.files.project import SUFFIX, Project, load_with_fingerprint, save_project
from laubharktool.files.samples import SAMPLES, sample_garden, sample_name
from laubharktool.gui.editor import tracing
from laubharktool.gui.preferences import remember_file
from laubharktool.gui.shared.garden_dialogs import NewGardenDialog
from laubharktool.gui.shared.import_dialog import read_asking
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.dialogs import (
    Sources,
    ask,
    ask_about_changed_file,
    choose_files,
    choose_target,
    name_filter,
    reporting,
    run_dialog,
)
from laubharktool.gui.widgets.feedback import Remedy, wait_for
from laubharktool.gui.window.origin import Origin, has_changed
from laubharktool.gui.window.translation import window_language
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.recipe import Recipe
from laubharktool.strategies.solving import evaluate
from laubharktool.teaching.lecture.example import example_lecture

T = TypeVar("T")


class FileActions(QObject):
    noted = Signal(str, str, list)
    """For a banner: the notes on the file just opened, the tone, and the other ways to read it."""
    study_chosen = Signal(Path)
    picture_chosen = Signal(Path)
    plan_read = Signal(NamedPlan)
    created = Signal()

    def __init__(self, document: Document, window: QWidget, settle: Callable[[], object]) -> None:
        """`settle` takes in whatever the user is still typing."""
        super().__init__(window)
        self._document, self._window, self._settle = document, window, settle
        self._origin = origin = Origin.of(document)
        Sources(self, lambda: [origin.table])

    @property
    def title(self) -> str:
        """The document's name, or a sample's title in the user's language."""
        name = self._document.name
        is_file = self._document.path or self._origin.table
        return sample_name(name) if name in SAMPLES and not is_file else name

    def may_discard(self) -> bool:
        self._settle()
        if not self._document.has_unsaved_work():
            return True
        question = tr("“{name}” has unsaved changes.", name=self.title)
        answer = ask(self._window, question, [tr("Save"), tr("Discard")])
        if answer == 0:
            self._document.settle(leaving=True)
            return self.save()
        return answer == 1

    def new(self) -> None:
        dialog = NewGardenDialog(self._window)
        if run_dialog(dialog) and (garden := dialog.garden):
            capacity = max(Parameters().capacity, float(garden.leaves.max()))
            if self._start(garden, Parameters(capacity=capacity), tr("New garden")):
                self.created.emit()

    def open_beside_restored(self, path: Path) -> None:
        """The file that the program was started with does not push restored work aside."""
        own = self._document.path or self._origin.table
        if path.suffix.lower() == STUDY_SUFFIX:
            self.open(path)
        elif own is None or not same_file(path, own):
            text = tr("Your restored work is shown in place of “{file}”.", file=path.name)
            self._note([text], [(tr("Open “{file}”", file=path.name), partial(self.open, path))])

    def open_sample(self, name: str) -> bool:
        if not self._start(sample_garden(name), SAMPLES[name].parameters, name):
            return False
        self._note(parameter_notes(sample_name(name), SAMPLES[name].parameters))
        return True

    def open_example_lecture(self) -> None:
        if self.may_discard():
            self._origin.table, self._origin.fingerprint = None, None
            self._document.open(example_lecture(window_language()), tr("Example lecture"))
            text = tr(
                "F5 gives the lecture, and Page Down leads through it. The strip below holds its "
                "scenes."
            )
            self._note([text])

    def ask_to_open(self) -> None:
        filters = {
            tr("Gardens, projects and studies"): (*GARDEN_SUFFIXES, STUDY_SUFFIX, ".json"),
            tr("Pictures"): tracing.SUFFIXES,
        }
        for path in choose_files(
            self._window, tr("Open…"), [name_filter(*item) for item in filters.items()]
        ):
            self.open(path)

    def open(self, path: Path) -> None:
        """Any file that the program can read. It is read first, so a broken one costs nothing."""
        if is_sample(path):
            self.open_sample(str(path))
            return
        path = path.absolute()
        with reporting(self._window):
            if path.suffix.lower() in tracing.SUFFIXES:
                self.picture_chosen.emit(path)
                return
            match self._read(file_kind, path):
                case "study":
                    self.study_chosen.emit(path)
                case "plan":
                    self._open_plan(path)
                case "project":
                    self._open_project(path)
                case "table":
                    self._open_table(path, {})

    def save(self) -> bool:
        return self.save_as() if self._document.path is None else self._write(self._document.path)

    def save_as(self) -> bool:
        return self._save_under(self._document.name)

    def _read(self, read: Callable[[Path], T], path: Path) -> T:
        return wait_for(self._window, tr("Opening…"), lambda _: read(path))

    def _open_plan(self, path: Path) -> None:
        """A plan's JSON has no garden, so it is a plan for the one that is open."""
        self._settle()
        garden, parameters = self._document.garden, self._document.parameters

        def read(path: Path) -> NamedPlan:
            steps = read_steps(path)
            try:
                return NamedPlan.of(evaluate(Problem(garden, parameters), steps), path.stem)
            except InputError as error:
                message = tr("The plan does not fit the garden that is open. {fault}", fault=error)
                raise FileError(about(path, message)) from None

        self.plan_read.emit(self._read(read, path))
        remember_file(path)

    def _open_project(self, path: Path) -> None:
        project, fingerprint = self._read(load_with_fingerprint, path)
        if not self.may_discard():
            return
        # The unsaved work may just have been saved to this very file.
        if self._read(partial(has_changed, known=fingerprint), path):
            project, fingerprint = self._read(load_with_fingerprint, path)
        self._take_project(path, project, fingerprint)

    def _take_project(self, path: Path, project: Project, fingerprint: str) -> None:
        self._origin.table, self._origin.fingerprint = None, fingerprint
        self._document.open(project, path.stem, path)
        self._note(parameter_notes(path.stem, project.parameters))
        remember_file(path)

    def _open_table(self, path: Path, given: Mapping[str, object]) -> None:
        with reporting(self._window):
            reading, options = read_asking(self._window, path, given)
            if not self._start(reading.garden, reading.parameters or Parameters(), path.stem, path):
                return
            offers = [
                (other.title, partial(self._open_table, path, {**options, **other.options}))
                for other in other_readings(reading.notes)
            ]
            self._note([*reading.notes, *parameter_notes(path.stem, reading.parameters)], offers)
            remember_file(path)

    def _note(self, notes: Sequence[str], offers: Sequence[Remedy] = ()) -> None:
        self.noted.emit(("\n" if offers else " ").join(notes), "note", list(offers))

    def _save_under(self, name: str) -> bool:
        path = choose_target(self._window, tr("Save as…"), name, {SUFFIX: tr("Project")})
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        self._settle()
        document = self._document
        with reporting(self._window):
            if self._changed_elsewhere(path):
                match ask_about_changed_file(self._window, path):
                    case "copy":
                        return self._save_under(tr("{name} (copy)", name=path.stem))
                    case "reload":
                        self._take_project(path, *self._read(load_with_fingerprint, path))
                        return False
                    case None:
                        return False
            document.settle()
            project = document.project
            self._origin.fingerprint = wait_for(
                self._window,
                tr("Saving…"),
                lambda _: save_project(path, project),
                cancellable=False,
            )
            document.saved(path, project)
            remember_file(path)
            return True
        return False

    def _changed_elsewhere(self, path: Path) -> bool:
        own, known = self._document.path, self._origin.fingerprint
        return own is not None and wait_for(
            self._window, tr("Saving…"), lambda _: same_file(path, own) and has_changed(path, known)
        )

    def _start(
        self, garden: Garden, parameters: Parameters, name: str, table: Path | None = None
    ) -> bool:
        """Whether the user went on. A lecture may be about several gardens, so it can stay."""
        if self._document.project.lecture:
            question = tr(
                "“{name}” has a lecture. Is the garden for further scenes of it?", name=self.title
            )
            answers = [tr("Use it in this project"), tr("Begin another project")]
            if (answer := ask(self._window, question, answers)) is None:
                return False
            if answer == 0:
                self._settle()
                self._document.take_problem(tr("Use another garden"), garden, parameters)
                return True
        if not self.may_discard():
            return False
        self._origin.table, self._origin.fingerprint = table, None
        recipe = self._document.project.recipe
        suits_any = any(recipe == figure.recipe for figure in FIGURES.values())
        self._document.open(Project(garden, parameters, recipe if suits_any else Recipe()), name)
        return True
