"""A copy of unsaved work, which is offered back if the program did not end properly."""

import json
import uuid
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QDateTime, QLocale, QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from laubharktool.files.disk import FileError, not_saved, read_bytes, remove_file, write_atomically
from laubharktool.files.project import SUFFIX, load_project, save_project
from laubharktool.gui.preferences import home
from laubharktool.gui.state.document import Document
from laubharktool.gui.study.page import StudyPage
from laubharktool.gui.widgets.dialogs import ask, reporting
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.gui.window.origin import Origin
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.language import tr

DELAY_MS = 1000


Save = Callable[[Path], object]


class Recovery(QObject):
    """Each running program has a copy of its own, and holds a lock beside it."""

    failed = Signal(str)

    def __init__(self, suffix: str, parent: QObject) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self.path = home() / "recovery" / f"{uuid.uuid4().hex}{suffix}"
        self._lock = _lock_for(self.path)
        self._clock = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._clock.timeout.connect(self.write)

    def unsaved(self) -> tuple[dict[str, Any], Save | None]:
        """Where the work comes from, with its "name", and what saves it if it is unsaved."""
        raise NotImplementedError

    def restore(self, window: QWidget, path: Path, origin: dict[str, Any]) -> None:
        raise NotImplementedError

    def write(self) -> None:
        path = self.path
        origin, save = self.unsaved()

        def work(_: Job) -> None:
            if save is None:
                _remove(path)
                return
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise not_saved(path, error) from None
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_atomically(path.with_suffix(".origin"), json.dumps(origin).encode())
            save(path)

        def fail(error: Exception) -> None:
            self.failed.emit(tr("No recovery copy could be kept. {cause}", cause=error))

        self.worker.submit(work, lambda _: None, fail)

    def close(self) -> None:
        """The program ends properly: the work was saved or knowingly discarded."""
        self._clock.stop()
        self.worker.close(30)
        _remove(self.path)
        self._lock.unlock()

    def offer(self, window: QWidget) -> bool:
        """Whether some work was restored. What is neither restored nor discarded is kept."""
        for path in _orphans(self.path.suffix):
            origin = {}
            with suppress(ValueError):
                origin = json.loads(read_bytes(path.with_suffix(".origin")))
            name, when = (
                origin.get("name", "?"),
                QDateTime.fromSecsSinceEpoch(int(path.stat().st_mtime)),
            )
            question = tr(
                "The Laubharktool did not end properly. Restore the unsaved work on “{name}” "
                "from {time}?",
                name=name,
                time=QLocale().toString(when, QLocale.FormatType.ShortFormat),
            )
            answer = ask(window, question, [tr("Restore"), tr("Discard")], tr("Later"))
            if answer == 1:
                _remove(path)
            elif answer == 0:
                with reporting(window):
                    self.restore(window, path, origin)
                    self._adopt(path)
                    return True
        return False

    def _adopt(self, path: Path) -> None:
        """The restored copy becomes this program's own, so the work is never without one."""
        self._lock.unlock()
        self.path, self._lock = path, _lock_for(path)
        self._lock.tryLock(0)

    def _schedule(self) -> None:
        if not self._clock.isActive():
            self._clock.start()


class ProjectRecovery(Recovery):
    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(SUFFIX, parent)
        self._document = document
        for signal in (
            document.history.indexChanged,
            document.history.cleanChanged,
            document.plans_changed,
            document.answers_changed,
        ):
            signal.connect(self._schedule)
        self._schedule()

    def unsaved(self) -> tuple[dict[str, Any], Save | None]:
        document = self._document
        known = Origin.of(document)
        origin = {
            "name": document.name,
            "path": document.path and str(document.path),
            "table": known.table and str(known.table),
            "fingerprint": known.fingerprint,
        }
        save = partial(save_project, project=document.project)
        return origin, save if document.modified else None

    def restore(self, window: QWidget, path: Path, origin: dict[str, Any]) -> None:
        project = wait_for(window, tr("Opening…"), lambda _: load_project(path))
        known = Origin.of(self._document)
        known.table = origin.get("table") and Path(origin["table"])
        known.fingerprint = origin.get("fingerprint", "unknown")
        saved_as = origin.get("path") and Path(origin["path"])
        self._document.open(project, origin.get("name", "?"), saved_as, unsaved=True)


class StudyRecovery(Recovery):
    """Of the set-up only, since a study saves each result as it arrives."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(".setup", parent)

    def watch(self, page: StudyPage) -> None:
        self._page = page
        page.edited.connect(self._schedule)
        self._schedule()

    def unsaved(self) -> tuple[dict[str, Any], Save | None]:
        origin = {"name": self._page.file.title}
        if (copy := self._page.file.recovery_copy()) is None:
            return origin, None
        return origin, lambda path: write_atomically(path, copy())

    def restore(self, window: QWidget, path: Path, origin: dict[str, Any]) -> None:
        self._page.file.restore(path)
        self._page.wanted.emit()


def _lock_for(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # Stale only if its process is gone.
    return lock


def _orphans(suffix: str) -> Iterator[Path]:
    for path in sorted((home() / "recovery").glob(f"*{suffix}"), key=lambda p: -p.stat().st_mtime):
        if (lock := _lock_for(path)).tryLock(0):
            lock.unlock()
            yield path


def _remove(path: Path) -> None:
    for leftover in (path, path.with_suffix(".origin")):
        with suppress(FileError):
            remove_file(leftover)
