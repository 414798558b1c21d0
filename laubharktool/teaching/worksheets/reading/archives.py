"""The files in folders and zip archives. Archives are read in memory and never unpacked."""

import io
import lzma
import os
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from laubharktool.algorithms.run import Run
from laubharktool.files.disk import FileError, about, read_bytes
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

MOST_FILES = 10_000
MOST_BYTES = 1_000_000_000
"""All that is read in one marking. Pictures and PDFs in an archive are not read."""
LARGEST_FILE = 50_000_000
MOST_IN_OWN_ZIP = 200
"""Files in an archive that one student has handed in. Together they may be one largest file."""
DEEPEST = 3
"""Archives within archives."""

ZIP_FAULTS = (
    *(zipfile.BadZipFile, zlib.error, lzma.LZMAError),
    *(EOFError, OSError, ValueError, RuntimeError),
)
FEEDBACK_MARK = b"Laubharktool feedback"
"""The comment by which an archive of feedback is told from one of answers."""
PICTURES = (".pdf", ".jpg", ".jpeg", ".png", ".heic", ".gif", ".webp", ".bmp", ".tif", ".tiff")
"""What only a person can read."""


@dataclass(frozen=True)
class File:
    path: Path
    """Of the file on disk, which may be an archive around it."""
    members: tuple[str, ...] = ()
    """Its entry in each archive, from the outermost on."""
    parts: tuple[str, ...] = ()
    """The names of all folders and archives on the way to it, and its own."""
    data: bytes = b""
    checksum: str = ""
    fault: str = ""
    """Why it has not been read."""
    is_folder: bool = False
    """An empty folder can still name a member of a team."""

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.parts[-1]).suffix.lower()

    @property
    def own_name(self) -> str:
        """Without what Moodle puts in front of it."""
        return re.sub(r"^.*?_assignsubmission_[a-z]+_(?=.)", "", self.parts[-1])

    def contents(self) -> bytes:
        """Read anew, for a picture that the tutor wants to see."""
        if not self.members:
            return read_bytes(self.path)
        try:
            source: Path | io.BytesIO = self.path
            for member in self.members:
                with zipfile.ZipFile(source) as archive:
                    data = read_member(archive, archive.getinfo(member))
                source = io.BytesIO(data)
        except (*ZIP_FAULTS, KeyError):
            raise FileError(about(self.path, _damaged())) from None
        return data


def read_member(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> bytes:
    if info.file_size > LARGEST_FILE:
        raise InputError(tr("The file is too large: the limit is 50 MB."))
    # The other methods cannot be unpacked piece by piece, so their size could not be limited.
    if info.flag_bits & 1 or info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError(_damaged())
    with archive.open(info) as member:
        return member.read(info.file_size + 1)


class Collector:
    """Gathers files within the limits. A student's faulty archive spoils only that hand-in."""

    def __init__(self, is_students: Callable[[File], bool], run: Run) -> None:
        self._is_students = is_students
        self._run = run
        self._count = 0
        self._bytes = 0

    def files(self, paths: Iterable[Path]) -> Iterator[File]:
        found = (file for path in paths for file in (_walk(path) if path.is_dir() else [path]))
        seen = set()
        for path in map(Path, map(os.path.abspath, found)):
            if path not in seen:
                seen.add(path)
                yield from self._on_disk(File(path, parts=tuple(map(_tidy, path.parts))))

    def _on_disk(self, file: File) -> Iterator[File]:
        self._spend(file, 0)
        if file.path.is_dir():
            yield replace(file, is_folder=True)
        elif file.suffix == ".zip" and file.path.is_file():
            yield from self._in_archive(file, file.path)
        else:
            try:
                data = read_bytes(file.path)
            except FileError as error:
                yield replace(file, fault=str(error).removeprefix(f"{file.path.name}: "))
            else:
                file = replace(file, checksum=f"{zlib.crc32(data):08x}{len(data)}")
                yield file if file.suffix in PICTURES else self._with_data(file, data)

    def _in_archive(self, outer: File, source: Path | io.BytesIO) -> Iterator[File]:
        try:
            archive = zipfile.ZipFile(source)
        except ZIP_FAULTS:
            yield replace(outer, fault=_damaged())
            return
        with archive:
            entries = [(info, _parts(info)) for info in archive.infolist()]
            entries = [(i, parts) for i, parts in entries if parts and not any(map(_hidden, parts))]
            size = sum(info.file_size for info, _ in entries)
            is_large = len(entries) > MOST_IN_OWN_ZIP or size > LARGEST_FILE
            if len(outer.members) >= DEEPEST or (is_large and self._is_students(outer)):
                yield replace(outer, fault=tr("The archive is too large or nested too deeply."))
            elif archive.comment != FEEDBACK_MARK:
                for info, parts in sorted(entries, key=lambda entry: entry[1]):
                    members = (*outer.members, info.filename)
                    file = File(outer.path, members, (*outer.parts, *parts))
                    yield from self._member(file, archive, info)

    def _member(
        self, file: File, archive: zipfile.ZipFile, info: zipfile.ZipInfo
    ) -> Iterator[File]:
        if info.is_dir():
            yield replace(file, is_folder=True)
            return
        self._spend(file, 0)
        file = replace(file, checksum=f"{info.CRC:08x}{info.file_size}")
        if file.suffix in PICTURES:
            yield file
            return
        try:
            data = read_member(archive, info)
        except ZIP_FAULTS as error:
            yield replace(file, fault=str(error) if isinstance(error, InputError) else _damaged())
            return
        file = self._with_data(file, data)
        if file.suffix == ".zip":
            yield from self._in_archive(replace(file, data=b""), io.BytesIO(data))
        else:
            yield file

    def _with_data(self, file: File, data: bytes) -> File:
        self._spend(file, len(data), files=0)
        return replace(file, data=data)

    def _spend(self, file: File, size: int, files: int = 1) -> None:
        self._run.progress(tr("Reading the hand-ins"))
        self._count += files
        self._bytes += size
        if self._count > MOST_FILES:
            message = tr("More than {most} files. Is this the right folder?", most=MOST_FILES)
            raise FileError(about(file.path, message))
        if self._bytes > MOST_BYTES:
            raise FileError(about(file.path, tr("The hand-ins are larger than 1 GB in all.")))


def _walk(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not _hidden(name))
        if not folders and not names:
            yield Path(parent)
        yield from (Path(parent, name) for name in sorted(names) if not _hidden(name))


def _parts(info: zipfile.ZipInfo) -> tuple[str, ...]:
    """Many programs write UTF-8 names without saying so."""
    name = info.filename
    if not info.flag_bits & 0x800:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    parts = name.replace("\\", "/").split("/")
    return tuple(_tidy(part) for part in parts if part not in ("", ".", ".."))


def _tidy(name: str) -> str:
    """Printable, and with ü as one character, which macOS writes as two."""
    return "".join(c if c.isprintable() else " " for c in unicodedata.normalize("NFC", name))


def _hidden(name: str) -> bool:
    """What systems and office programs leave in folders and archives."""
    is_hidden = name.startswith((".", "__MACOSX", "~$")) and "_assignsubmission_" not in name
    return is_hidden or name.startswith("._") or name.lower() in ("thumbs.db", "desktop.ini")


def _damaged() -> str:
    return tr("The archive is damaged, encrypted or packed in an unusual way.")
