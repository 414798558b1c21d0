"""The running program: one document, its recovery copy, and a window in the chosen language."""

import sys
import traceback
from collections.abc import Sequence
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox

from laubharktool.files.project import Project
from laubharktool.files.samples import sample_garden
from laubharktool.gui.app.recovery import ProjectRecovery, StudyRecovery
from laubharktool.gui.preferences import settings
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.dialogs import message_box, run_dialog
from laubharktool.gui.window.main_window import MainWindow
from laubharktool.gui.window.translation import use_language
from laubharktool.model.language import tr


class Program(QObject):
    ended = Signal()
    _mishap = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        use_language(str(settings().value("language", "")))
        self.document = Document(Project(sample_garden("fig17")), "fig17")
        self.document.setParent(self)
        self.recovery = ProjectRecovery(self.document, self)
        self.study_recovery = StudyRecovery(self)
        self._reporting = False
        self.restored = False
        """Whether it began by restoring work."""
        self._mishap.connect(self._report, Qt.ConnectionType.QueuedConnection)
        self.window = self._new_window()

    def begin(self, path: str | None = None, plugins: Sequence[Path] = ()) -> None:
        """Offer what a crash left behind, then open the file asked for."""
        self.restored = self.recovery.offer(self.window)
        self.study_recovery.offer(self.window)
        for plugin in plugins:
            self.window.own_strategies.load(plugin)
        if path is not None:
            self.window.open_path(Path(path), restored=self.restored)
        self.window.warm_up()

    def catch(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """As `sys.excepthook`: an unexpected error is shown, and the work stays open."""
        text = "".join(traceback.format_exception(kind, error, trace))
        if sys.stderr is not None:
            sys.stderr.write(text)
        self._mishap.emit(text)

    def _report(self, details: str) -> None:
        if self._reporting:
            return
        self._reporting = True
        try:
            self.recovery.write()
            self.study_recovery.write()
            text = tr(
                "Something unexpected went wrong. Your work is still open, and you can save it. "
                "The details help us to fix the fault."
            )
            box = message_box(self.window, text, QMessageBox.Icon.Critical)
            box.setDetailedText(details)
            run_dialog(box)
        finally:
            self._reporting = False

    def _new_window(self) -> MainWindow:
        window = MainWindow(self.document)
        window.language_chosen.connect(self._switch_language, Qt.ConnectionType.QueuedConnection)
        window.ended.connect(self._end)
        self.recovery.failed.connect(window.say)
        self.study_recovery.failed.connect(window.say)
        self.study_recovery.watch(window.study_page)
        window.show()
        return window

    def _switch_language(self, language: str) -> None:
        """The window is built anew around the same document, so that no text is left behind."""
        old, page = self.window, self.window.pages.currentIndex()
        old.settle()
        if not old.study_page.may_leave():
            return
        old.retire()
        settings().setValue("language", language)
        use_language(language)
        self.window = self._new_window()
        self.window.pages.setCurrentIndex(page)
        old.deleteLater()

    def _end(self) -> None:
        self.recovery.close()
        self.study_recovery.close()
        self.ended.emit()
