"""Telling the user how things stand: banners, progress, and waiting without freezing."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import (
    QFrame,
    QProgressBar,
    QProgressDialog,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from laubharktool.algorithms.observer import Cancelled
from laubharktool.gui.widgets.basics import button, column, label, menu_text, row
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.language import tr

T = TypeVar("T")

Remedy = tuple[str, Callable[[], object]]
"""A button's text, and what it does."""

_TONES = {"note": "#DCEBFA", "warning": "#FFF0C2", "error": "#FBD9D7"}


class Banner(QFrame):
    """A message, with buttons that deal with it."""

    def __init__(self) -> None:
        super().__init__()
        self.text = label(wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.button = button("", lambda: self._remedy())
        self._remedy: Callable[[], object] = self.hide
        self._tone = ""
        self._offers: list[QPushButton] = []
        self._offer_box = column()
        layout = row(self.text, self._offer_box, self.button, margin=6)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str, tone: str = "note", remedy: Remedy | None = None) -> None:
        while self._offers:
            old = self._offers.pop()
            old.hide()
            old.deleteLater()
        if tone != self._tone:
            self._tone = tone
            self.setStyleSheet(
                f"Banner {{ background: {_TONES[tone]}; border-radius: 4px; }} QLabel {{ color: "
                "#1B1B1B; }"
            )
        self.text.setText(text)
        self.button.setVisible(remedy is not None)
        if remedy:
            self.button.setText(remedy[0])
            self._remedy = remedy[1]
        self.setVisible(bool(text))

    def mention(self, text: str, tone: str = "note", offers: Sequence[Remedy] = ()) -> None:
        """A message that stays until the user dismisses it. Each offer gets a button."""
        self.say(text, tone, (tr("OK"), self.hide))
        for title, run in offers:
            self._offers.append(offer := button(menu_text(title), run))
            self._offer_box.addWidget(offer)
            offer.show()


class ProgressStrip(QWidget):
    """A worker's stage, progress and Stop button. It appears only for work that takes time."""

    def __init__(self, worker: Worker, *, background: bool = False) -> None:
        """`background` work has no button, and shows only while it names a stage."""
        super().__init__()
        self._worker, self._background = worker, background
        self.stage, self.bar = label(), QProgressBar(textVisible=False)
        self.bar.setFixedSize(140, 14)
        self.stop = button(
            tr("Stop"), worker.stop, tr("Stop now, and keep what has been found so far.")
        )
        self.setLayout(row(self.stage, self.bar, self.stop))
        self.stop.setVisible(not background)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self._clock = QTimer(self, interval=150)
        self._clock.timeout.connect(self._look)
        worker.changed.connect(self._follow)
        self.hide()

    def _follow(self) -> None:
        if not self._worker.busy:
            self._clock.stop()
            self.hide()
        elif not self._clock.isActive():
            self._clock.start()

    def _look(self) -> None:
        if (job := self._worker.job) is not None:
            stage, fraction = job.stage
            self.stage.setText(tr("Stopping…") if job.stopping else stage or tr("Working…"))
            self.bar.setRange(0, 0 if fraction is None else 1000)
            self.bar.setValue(round(1000 * min(1.0, fraction or 0)))
            self.setVisible(bool(stage) or not self._background)


def wait_for(
    parent: QWidget, text: str, work: Callable[[Job], T], *, cancellable: bool = True
) -> T:
    """Run `work` off the window's thread and return its value or raise its error.

    The window keeps painting but takes no input; after a moment a dialog shows the progress.
    Its Cancel raises `Cancelled` at once.
    """
    worker, loop, outcome = Worker(parent), QEventLoop(), list[T]()
    errors: list[Exception] = []

    def guarded(job: Job) -> None:
        try:
            outcome.append(work(job))
        except Exception as error:
            errors.append(error)

    worker.submit(guarded, lambda _: None)
    worker.changed.connect(loop.quit)
    clock = QTimer(loop, interval=300)
    clock.timeout.connect(loop.quit)
    clock.start()
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    if worker.busy:
        _wait_in_dialog(parent, text, worker, loop, cancellable)
    clock.stop()
    worker.close(0)
    worker.deleteLater()
    if not outcome and not errors:
        raise Cancelled
    if errors:
        raise errors[0]
    return outcome[0]


def _wait_in_dialog(
    parent: QWidget, text: str, worker: Worker, loop: QEventLoop, cancellable: bool
) -> None:
    dialog = QProgressDialog(parent, autoClose=False, autoReset=False, minimumDuration=0)
    dialog.setLabel(label(text))
    dialog.setWindowTitle("Laubharktool")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    if cancellable:
        dialog.canceled.connect(worker.cancel)
    else:
        dialog.setCancelButton(None)
    while (job := worker.job) is not None:
        dialog.setRange(0, 0 if job.stage[1] is None else 1000)
        dialog.show()
        dialog.setValue(round(1000 * (job.stage[1] or 0)))
        if worker.busy:
            loop.exec()
    dialog.hide()
    dialog.deleteLater()
