"""Starting the window."""

import gc
import os
import signal
import sys

from laubharktool.gui.app import display_check


def launch(path: str | None) -> int:
    if (obstacle := display_check.obstacle()) is not None:
        return _refuse(obstacle)
    try:
        from PySide6.QtCore import QTimer, QtMsgType, qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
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
    application = QApplication(sys.argv[:1])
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
    QTimer.singleShot(0, lambda: program.begin(path))
    return application.exec()


def _collect() -> None:
    young, middle, old = gc.get_count()
    if young > 700:
        gc.collect(2 if old > 10 else 1 if middle > 5 else 0)


def _refuse(reason: str) -> int:
    print(f"laubharktool: {reason}\n{display_check.WITHOUT_WINDOW}", file=sys.stderr, flush=True)
    return 1
