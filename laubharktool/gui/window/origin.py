"""What is known of the files behind a document."""

from pathlib import Path

from PySide6.QtCore import QObject

from laubharktool.files.disk import FileError, fingerprint, read_bytes
from laubharktool.gui.state.document import Document


class Origin(QObject):
    """It belongs to the document, and so outlasts a window that is built anew."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.table: Path | None = None
        """The table or LHP file that the garden was read from."""
        self.fingerprint: str | None = None
        """Of the project file, as it was last opened or saved here."""

    @classmethod
    def of(cls, document: Document) -> "Origin":
        return document.findChild(cls) or cls(document)


def has_changed(path: Path, known: str | None) -> bool:
    """By content, since sync clients set the time freely. A file that is gone has not changed."""
    if known is None or not path.is_file():
        return False
    try:
        return fingerprint(read_bytes(path)) != known
    except FileError:
        return True
