"""A study's gardens, and the ways to add some: samples, the editor, files and the generator."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QWidget

from laubharktool.files.gardens import AmbiguousFile, other_readings
from laubharktool.files.own_parameters import parameter_notes
from laubharktool.files.samples import SAMPLES
from laubharktool.gui.shared.garden_dialogs import LandscapeForm, whole_number
from laubharktool.gui.shared.import_dialog import read_asking
from laubharktool.gui.state.document import Document
from laubharktool.gui.study.roster import Roster
from laubharktool.gui.widgets.basics import Form, column
from laubharktool.gui.widgets.dialogs import (
    Sources,
    ask,
    choose_files,
    dialog_buttons,
    garden_filters,
    reporting,
    run_dialog,
)
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.worker import Job
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.study.subjects import (
    GardenFile,
    Subject,
    family,
    garden_files,
    parse_sizes,
    sample_subject,
)

MOST_NOTES = 3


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


class GardenList(Roster[Subject]):
    noted = Signal(str, str, list)
    """For a banner: the notes on what was just added, the tone, and the other ways to read it."""

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Gardens"), _describe)
        self._document, self._files = document, set[Path]()
        Sources(self, lambda: self._files)
        samples = self.menu.addMenu(tr("Samples"))
        samples.addAction(tr("All samples"), partial(self._add_samples, list(SAMPLES)))
        samples.addSeparator()
        for name, sample in SAMPLES.items():
            samples.addAction(tr(sample.title), partial(self._add_samples, [name]))
        add, modes = self.menu.addAction, QFileDialog.FileMode
        add(tr("The garden in the editor"), self._add_edited)
        add(tr("Files…"), partial(self._choose, garden_filters(), modes.ExistingFiles))
        add(tr("A folder…"), partial(self._choose, [], modes.Directory))
        add(tr("Generated gardens…"), self._generate)

    def add_files(self, paths: list[Path]) -> None:
        """Tables take the panel's parameters. An unreadable file does not keep out the rest."""
        with reporting(self):
            files = wait_for(self, tr("Opening…"), lambda _: garden_files(paths))
            self._read({path: {} for path in files}, [])

    def _read(self, options: Mapping[Path, dict[str, Any]], replaced: list[Subject]) -> None:
        files, errors, ambiguous = list[GardenFile](), list[str](), list[Path]()

        def read(job: Job) -> None:
            for done, path in enumerate(options):
                job.checkpoint(path.name, done / len(options))
                try:
                    files.append(GardenFile.read(path, **options[path]))
                except AmbiguousFile:
                    ambiguous.append(path)
                except InputError as error:
                    errors.append(str(error))

        with reporting(self):
            wait_for(self, tr("Opening…"), read)
            settled = dict(options)
            for path in ambiguous:
                with reporting(self):
                    reading, settled[path] = read_asking(self, path, options[path])
                    files.append(GardenFile(path, [reading]))
            parameters = self._document.parameters
            subjects = self._fitted([s for file in files for s in file.subjects(parameters)])
            self.set_values([*(s for s in self.values if s not in replaced), *subjects])
            self._files |= {file.path for file in files}
            self._note(files, settled, subjects)
            if errors:
                raise InputError("\n\n".join(errors[:5]))

    def _fitted(self, subjects: list[Subject]) -> list[Subject]:
        overfull = [s for s in subjects if s.with_enough_capacity() != s]
        question = tr(
            "Gardens with cells above their capacity: {count}. Raise each one's capacity to "
            "its fullest cell? Otherwise their runs fail.",
            count=len(overfull),
        )
        if overfull and ask(self, question, [tr("Raise the capacity")], tr("Leave as is")) == 0:
            return [subject.with_enough_capacity() for subject in subjects]
        return subjects

    def _note(
        self, files: list[GardenFile], options: Mapping[Path, dict[str, Any]], added: list[Subject]
    ) -> None:
        """Another reading applies to the files that it was offered for."""
        others = {file.path: other_readings(file.notes()) for file in files}
        notes = [f"{file.path.name}: {note}" for file in files for note in file.notes()]
        notes += [note for file in files for note in file.parameter_notes()]
        offers = []
        for other in {o.flags: o for found in others.values() for o in found}.values():
            anew = {
                path: {**options[path], **other.options}
                if any(o.flags == other.flags for o in found)
                else options[path]
                for path, found in others.items()
            }
            offers.append((other.title, partial(self._read, anew, added)))
        if len(notes) > MOST_NOTES:
            notes[MOST_NOTES:] = [tr("Further notes: {count}", count=len(notes) - MOST_NOTES)]
        self.noted.emit("\n".join(notes), "note", offers)

    def _choose(self, filters: list[str], mode: QFileDialog.FileMode) -> None:
        if paths := choose_files(self, tr("Gardens"), filters, mode):
            self.add_files(paths)

    def _add_edited(self) -> None:
        self.add([Subject(self._document.name, self._document.garden, self._document.parameters)])

    def _add_samples(self, names: list[str]) -> None:
        with reporting(self):
            subjects = wait_for(self, tr("Opening…"), lambda _: list(map(sample_subject, names)))
            self.add(subjects)
            notes = [note for s in subjects for note in parameter_notes(s.title, s.parameters)]
            self.noted.emit(" ".join(notes), "note", [])

    def _generate(self) -> None:
        dialog, parameters = FamilyDialog(self), self._document.parameters
        if run_dialog(dialog):
            landscape, sizes, count = (
                dialog.form.landscape,
                dialog.sizes.text(),
                dialog.count.value(),
            )
            with reporting(self):
                self.add(
                    wait_for(
                        self,
                        tr("Working…"),
                        lambda _: family(landscape, parse_sizes(sizes), count, parameters),
                    )
                )


def _describe(subject: Subject) -> str:
    size, own = "{}×{}".format(*subject.garden.shape), unusual_parameters(subject.parameters)
    title = subject.title if size in subject.title else f"{subject.title} ({size})"
    return f"{title} · {own}" if own else title
