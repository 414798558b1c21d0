"""Reading and writing whole files, with messages instead of operating-system errors."""

import errno
import hashlib
import os
import secrets
import stat
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr

T = TypeVar("T")

MAX_BYTES = 50_000_000

LOCK_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.8, 1.0)
"""Seconds between tries at a locked file. On Windows a virus scanner, the search index or a sync
client holds a file for a moment after each change, and that looks the same as denied access."""

FilePath = str | os.PathLike[str]

_CAUSES = {
    errno.ENOENT: mark("There is no such file or folder."),
    errno.ENOTDIR: mark("There is no such file or folder."),
    errno.EISDIR: mark("This is a folder, not a file."),
    errno.EACCES: mark("Access is denied, or another program holds the file open."),
    errno.EPERM: mark("Access is denied, or another program holds the file open."),
    errno.EBUSY: mark("Access is denied, or another program holds the file open."),
    errno.EROFS: mark("The drive is read-only."),
    errno.ENOSPC: mark("The disk is full."),
    errno.EDQUOT: mark("The disk is full."),
}


class FileError(InputError):
    """A file that cannot be read or written. The message starts with the file's name."""


def about(path: FilePath, message: object) -> str:
    """A message with the file's name in front."""
    return f"{Path(path).name or os.fspath(path)}: {message}"


def retry_while_locked(action: Callable[[], T]) -> T:
    """The action's value, waiting up to three seconds for another program to let go of a file."""
    for pause in LOCK_PAUSES:
        try:
            return action()
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EPERM, errno.EBUSY):
                raise
        time.sleep(pause)
    return action()


def same_file(one: FilePath, other: FilePath) -> bool:
    """Also through links, and in another letter case where the drive ignores that."""
    try:
        return os.path.samefile(one, other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.abspath(one)) == os.path.normcase(os.path.abspath(other))


def protect_sources(targets: Iterable[FilePath | None], sources: Iterable[FilePath | None]) -> None:
    """Refuse to export over a file that the export is made from. None stands for no file."""
    read = [source for source in sources if source is not None]
    for target in targets:
        if target is not None and any(same_file(target, source) for source in read):
            message = tr("The data comes from this file, so it is kept. Choose another name.")
            raise FileError(about(target, message))


def fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def read_bytes(path: FilePath) -> bytes:
    """All of a file or a pipe. A file over the limit is refused unread, a pipe at the limit."""
    too_large = FileError(about(path, tr("The file is too large: the limit is 50 MB.")))
    try:
        status = os.stat(path)
        _require_file(path, status.st_mode)
        if status.st_size > MAX_BYTES:
            raise too_large
        with retry_while_locked(lambda: open(path, "rb")) as file:
            data = file.read(MAX_BYTES + 1)
    except FileError:
        raise
    except (OSError, ValueError) as error:
        message = tr("The file cannot be read. {cause}", cause=_cause(error))
        raise FileError(about(path, message)) from None
    if len(data) > MAX_BYTES:
        raise too_large
    return data


def write_atomically(path: FilePath, data: bytes) -> None:
    """Afterwards the file holds all of `data` or, on a `FileError`, just what it held before.

    It keeps its permissions, and a symbolic link stays a link to it. A pipe is simply written to.
    """
    try:
        mode = None
        with suppress(FileNotFoundError):
            mode = os.stat(path).st_mode
        if mode is not None:
            _require_file(path, mode)
            if stat.S_ISFIFO(mode):
                Path(path).write_bytes(data)
                return
            if not (mode & 0o222 and os.access(path, os.W_OK)):
                message = tr("The file is read-only. Save it under another name.")
                raise FileError(about(path, message))
        _replace(Path(os.path.realpath(path)), data, mode)
    except FileError:
        raise
    except (OSError, ValueError) as error:
        raise not_saved(path, error) from None


def remove_file(path: Path) -> None:
    """A file that is not there is no error."""
    try:
        retry_while_locked(lambda: path.unlink(missing_ok=True))
    except OSError as error:
        message = tr("The file cannot be deleted. {cause}", cause=_cause(error))
        raise FileError(about(path, message)) from None


def not_saved(path: FilePath, error: OSError | ValueError) -> FileError:
    return FileError(about(path, tr("The file was not saved. {cause}", cause=_cause(error))))


def _replace(target: Path, data: bytes, mode: int | None) -> None:
    draft = target.parent / f".laubharktool-{secrets.token_hex(8)}.tmp"
    try:
        with open(draft, "xb") as file:
            if mode is not None:
                with suppress(OSError):  # Memory sticks and network drives may have no permissions.
                    os.chmod(draft, stat.S_IMODE(mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        retry_while_locked(lambda: os.replace(draft, target))
    finally:
        if os.path.lexists(draft):
            with suppress(OSError):
                retry_while_locked(draft.unlink)


def _require_file(path: FilePath, mode: int) -> None:
    if stat.S_ISDIR(mode):
        raise FileError(about(path, tr(_CAUSES[errno.EISDIR])))
    if not (stat.S_ISREG(mode) or stat.S_ISFIFO(mode)):
        raise FileError(about(path, tr("This is not an ordinary file.")))


def _cause(error: OSError | ValueError) -> str:
    if not isinstance(error, OSError):
        return tr("This is no valid file name.")
    if error.errno in _CAUSES:
        return tr(_CAUSES[error.errno])
    return f"{error.strerror or error}."
