import gc
import multiprocessing
import threading

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QInputDialog, QMessageBox

from laubharktool.gui.app.application import Program
from laubharktool.gui.preferences import settings
from laubharktool.gui.window.translation import use_language
from tests.gui.user import User


class DialogWatchdog(QTimer):
    """Closes a dialog that no test answers, which would otherwise hang the whole run."""

    def __init__(self):
        super().__init__(interval=30_000)
        self.unanswered, self._open = [], None
        self.timeout.connect(self._look)
        self.start()

    def _look(self):
        before, dialog = self._open, QApplication.activeModalWidget()
        self._open = dialog
        if dialog is before and isinstance(dialog, QMessageBox | QFileDialog | QInputDialog):
            self.unanswered.append(getattr(dialog, "text", dialog.windowTitle)())
            dialog.reject()


@pytest.fixture
def start(qtbot, tmp_path, monkeypatch):
    """Starts the program. Afterwards no thread, process or window may be left."""
    monkeypatch.setenv("LAUBHARKTOOL_HOME", str(tmp_path / "home"))
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    before, programs = set(threading.enumerate()), []
    gc.disable()  # As in the real program, no worker may be the one to collect Qt objects.

    def begin(language="en"):
        if language:
            settings().setValue("language", language)
        programs.append(program := Program())
        program.window.showNormal()
        program.window.resize(1366, 700)
        return User(qtbot, program)

    watchdog = DialogWatchdog()
    yield begin
    watchdog.stop()
    for program in programs:
        program.window.retire()
        program.recovery.close()
        program.study_recovery.close()
        program.window.deleteLater()
        program.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    use_language("en")
    gc.enable()
    gc.collect(1)
    assert watchdog.unanswered == []
    # Compiling goes on for as long as the process lives, so that it need not begin again.
    assert [t.name for t in set(threading.enumerate()) - before if t.name != "warm-up"] == []
    assert not multiprocessing.active_children()
    assert not [
        w for w in QApplication.topLevelWidgets() if w.isVisible() and not w.inherits("QTipLabel")
    ]


@pytest.fixture
def user(start):
    return start()


@pytest.fixture
def editor(user):
    user.go_to("Garden")
    return user
