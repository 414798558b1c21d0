"""Writing files that only make sense together, such as worksheets and their key."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path

from laubharktool.files.disk import (
    FileError,
    about,
    not_saved,
    remove_file,
    retry_while_locked,
    write_atomically,
)
from laubharktool.model.language import tr


def write_together(folder: Path, files: Mapping[str, bytes], stale: Iterable[str] = ()) -> None:
    """Afterwards the folder has all these files and none of the `stale`, or is as it was.

    The files that it replaces are copied aside first, and put back if any later one fails.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        aside = Path(tempfile.mkdtemp(prefix=".laubharktool-", dir=folder))
    except (OSError, ValueError) as error:
        raise not_saved(folder, error) from None
    done: list[str] = []
    try:
        for name in (*files, *stale):
            if _copied_aside(folder / name, aside, files.get(name)):
                if name in files:
                    write_atomically(folder / name, files[name])
                else:
                    remove_file(folder / name)
                done.append(name)
    except BaseException as error:
        _put_back(folder, aside, done)
        if isinstance(error, FileError):
            raise FileError(f"{error} {tr('Nothing in the folder was changed.')}") from None
        raise
    shutil.rmtree(aside, ignore_errors=True)


def _copied_aside(path: Path, aside: Path, wanted: bytes | None) -> bool:
    """Whether the file has to change."""
    try:
        if path.is_file():
            if retry_while_locked(path.read_bytes) == wanted:
                return False
            shutil.copy2(path, aside / path.name)
    except OSError as error:
        raise not_saved(path, error) from None
    return True


def _put_back(folder: Path, aside: Path, names: list[str]) -> None:
    try:
        for name in names:
            if (aside / name).exists():
                retry_while_locked(partial(os.replace, aside / name, (folder / name).resolve()))
            else:
                retry_while_locked((folder / name).unlink)
    except OSError:
        message = tr(
            "Saving failed halfway. The files that were replaced are in {folder}.", folder=aside
        )
        raise FileError(about(folder, message)) from None
    shutil.rmtree(aside, ignore_errors=True)
