"""A scene's title and notes, what it holds back, and where its playback stops."""

import re
from dataclasses import replace

from PySide6.QtWidgets import QDialog, QLineEdit, QPlainTextEdit, QWidget

from laubharktool.drawing.films import Film
from laubharktool.files.lecture import CONCEALABLE, Script
from laubharktool.gui.widgets.basics import Choices, Form, column, label
from laubharktool.gui.widgets.dialogs import dialog_buttons
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr

_WHEN = {
    "shown": mark("is shown at once"),
    "hidden": mark("is hidden until the next click"),
    "omitted": mark("is not shown"),
}


class SceneDialog(QDialog):
    def __init__(self, parent: QWidget, script: Script, film: Film | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Scene"))
        self.script = script
        self._film = film
        self.title = QLineEdit(script.title, maxLength=200)
        self.title.selectAll()
        self.notes = QPlainTextEdit(script.notes, tabChangesFocus=True)
        self.notes.setPlaceholderText(tr("The room does not see them."))
        self.when = {part: Choices(_WHEN) for part in CONCEALABLE if script.page != "garden"}
        self.stops = QLineEdit(self)
        self.fault = Banner()
        form = Form()
        form.add(tr("Title"), self.title)
        form.add(tr("Notes for the handout"), self.notes)
        for part, choice in self.when.items():
            when = "hidden" if part in script.hidden else "shown"
            choice.set_value("omitted" if part in script.omitted else when)
            form.add(tr(CONCEALABLE[part]), choice)
        self.stops.setVisible(film is not None)
        if film is not None:
            self.stops.setMaxLength(2**30)
            self.stops.setText(" ".join(map(str, script.stops or (0, *film.milestones))))
            self.stops.setCursorPosition(0)
            form.add(tr("Stops"), self.stops)
            hint = tr(
                "Steps from 0 to {last}, such as 0 12 20-25. Left empty, it stops after every "
                "cluster, improvement and tour.",
                last=film.length,
            )
            form.addRow("", label(hint, wrap=True))
        self.setLayout(column(form, self.fault, dialog_buttons(self), margin=10))
        self.resize(600, 380)

    def accept(self) -> None:
        try:
            stops = read_stops(self.stops.text(), self._film.length) if self._film else ()
        except InputError as error:
            self.fault.say(str(error), "error")
            self.stops.setFocus()
            return
        chosen = {part: choice.currentData() for part, choice in self.when.items()}
        self.script = replace(
            self.script,
            title=self.title.text().strip(),
            notes=self.notes.toPlainText().strip(),
            stops=stops,
            hidden=frozenset(part for part in chosen if chosen[part] == "hidden"),
            omitted=frozenset(part for part in chosen if chosen[part] == "omitted"),
        )
        super().accept()


def read_stops(text: str, last: int) -> tuple[int, ...]:
    steps: set[int] = set()
    for word in re.findall(r"[^\s,;]+", re.sub(r"\s*[-–]\s*", "-", text)):
        found = re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", word)
        if not (found and int(found[1]) <= int(found[2] or found[1]) <= last):
            raise InputError(tr("“{text}” is no step from 0 to {last}.", text=word[:20], last=last))
        steps.update(range(int(found[1]), int(found[2] or found[1]) + 1))
    return tuple(sorted(steps))
