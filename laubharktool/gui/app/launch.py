"""Starting the window."""

import gc
import os
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

from laubharktool.gui.app import display_check


def launch(path: str | None, plugins: Sequence[Path] = ()) -> int:
    if (obstacle := display_check.obstacle()) is not None:
        return _refuse(obstacle)
    try:
        from PySide6.QtCore import QTimer, QtMsgType, qInstallMessageHandler

        from laubharktool.gui.app.file_open import FileOpeningApplication
    except ImportError as error:
        packages = display_check.missing_packages()
        return _refuse(
            display_check.install_advice(packages) if packages else f"Qt cannot be loaded: {error}"
        )
    from laubharktool.gui.app.application import Program

    def before_abort(kind: QtMsgType, _: object, message: str) -> None:
        if kind == QtMsgType.QtFatalMsg:
            os._exit(_refuse("The display cannot be opened."))

    qInstallMessageHandler(before_abort)
    # Qt must know the arguments, or on macOS it reports the files among them as opened again.
    application = FileOpeningApplication(sys.argv if sys.platform == "darwin" else sys.argv[:1])
    application.setApplicationName("Laubharktool")
    qInstallMessageHandler(None)
    if sys.platform != "darwin":
        application.setStyle("Fusion")  # It follows a dark system theme on every Windows.
    if application.font().pointSizeF() < 10:
        font = application.font()
        font.setPointSizeF(10)
        application.setFont(font)
    application.setQuitOnLastWindowClosed(False)
    program = Program()
    program.ended.connect(application.quit)
    sys.excepthook = program.catch
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # A busy worker should hand over quickly, and must never be the one to collect Qt objects.
    sys.setswitchinterval(0.001)
    gc.freeze()
    gc.disable()
    collector = QTimer(application, interval=1000)
    collector.timeout.connect(_collect)
    collector.start()

    def begin() -> None:
        if plugins:
            program.begin(path, plugins)
        else:
            program.begin(path)
        for file in application.take_waiting():
            program.window.open_path(file, restored=program.restored)
        application.open_files_with(lambda file: program.window.open_path(file))

    QTimer.singleShot(0, begin)
    return application.exec()


def _collect() -> None:
    young, middle, old = gc.get_count()
    if young > 700:
        gc.collect(2 if old > 10 else 1 if middle > 5 else 0)


def _refuse(reason: str) -> int:
    print(f"laubharktool: {reason}\n{display_check.WITHOUT_WINDOW}", file=sys.stderr, flush=True)
    return 1
