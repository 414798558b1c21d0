"""Reading and writing whole files, with messages instead of operating-system errors."""

import errno
import os
import secrets
import stat
from contextlib import suppress
from pathlib import Path

from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr

MAX_BYTES = 50_000_000

FilePath = str | os.PathLike[str]

_CAUSES = {
    errno.ENOENT: mark("There is no such file or folder."),
    errno.ENOTDIR: mark("There is no such file or folder."),
    errno.EISDIR: mark("This is a folder, not a file."),
    errno.EACCES: mark("Access is denied, or another program holds the file open."),
    errno.EPERM: mark("Access is denied, or another program holds the file open."),
    errno.EROFS: mark("The drive is read-only."),
    errno.ENOSPC: mark("The disk is full."),
    errno.EDQUOT: mark("The disk is full."),
}


class FileError(InputError):
    """A file that cannot be read or written. The message starts with the file's name."""


def about(path: FilePath, message: object) -> str:
    """A message with the file's name in front."""
    return f"{Path(path).name or os.fspath(path)}: {message}"


def read_bytes(path: FilePath) -> bytes:
    """All of a file or a pipe. A file over the limit is refused unread, a pipe at the limit."""
    too_large = FileError(about(path, tr("The file is too large: the limit is 50 MB.")))
    try:
        status = os.stat(path)
        _require_file(path, status.st_mode)
        if status.st_size > MAX_BYTES:
            raise too_large
        with open(path, "rb") as file:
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
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            draft.unlink()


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
