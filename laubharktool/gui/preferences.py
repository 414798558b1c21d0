"""Where the window keeps what outlasts it: settings, recovery copies and the last study."""

import os
import time
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSettings, QStandardPaths

from laubharktool.files.disk import LOCK_PAUSES

MOST_RECENT = 8


def home() -> Path:
    """LAUBHARKTOOL_HOME, or the system's place for application data."""
    if chosen := os.environ.get("LAUBHARKTOOL_HOME"):
        return Path(chosen)
    location = QStandardPaths.StandardLocation.GenericDataLocation
    return Path(QStandardPaths.writableLocation(location)) / "laubharktool"


class _Settings(QSettings):
    def __init__(self) -> None:
        super().__init__(str(home() / "settings.ini"), QSettings.Format.IniFormat)

    def setValue(self, key: str, value: Any) -> None:
        """Written at once. A locked file is waited for only briefly, as the window waits too."""
        for pause in (0, *LOCK_PAUSES[:4]):
            time.sleep(pause)
            attempt = QSettings(self.fileName(), self.format())  # Each remembers its first error.
            attempt.setValue(key, value)
            attempt.sync()
            if attempt.status() != QSettings.Status.AccessError or not attempt.isWritable():
                return


def settings() -> QSettings:
    return _Settings()


def recent_files() -> list[Path]:
    stored = settings().value("recent") or []
    return [Path(name) for name in ([stored] if isinstance(stored, str) else stored)]


def remember_file(path: Path) -> None:
    paths = dict.fromkeys([path.resolve(), *recent_files()])
    settings().setValue("recent", [str(p) for p in paths][:MOST_RECENT])
