"""The cache's files. Each is written whole and never changed, so processes can share a folder."""

import atexit
import hashlib
import os
import shutil
import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from laubharktool.system.shipped import RESOURCES, user_cache_folder

SHIPPED = RESOURCES / "compiled"
"""Where a bundle has its kernels."""

_SUFFIX = ".kernel"
_UNUSED_SECONDS = 60 * 24 * 3600
_CHECKSUM_SIZE = hashlib.sha256().digest_size


def read(name: str) -> Iterator[bytes]:
    """Every undamaged copy of an entry."""
    for folder in (SHIPPED, *_folders()):
        path = folder / (name + _SUFFIX)
        try:
            content = path.read_bytes()
        except OSError:
            continue
        entry = content[_CHECKSUM_SIZE:]
        if content == _with_checksum(entry):
            if folder != SHIPPED:
                with suppress(OSError):
                    os.utime(path)
            yield entry


def write(name: str, entry: bytes) -> None:
    """Into the first folder that takes it. If none does, the next process compiles again."""
    for folder in _folders_to_try():
        if _write(folder / (name + _SUFFIX), _with_checksum(entry)):
            _remove_unused(folder)
            return


def copy(name: str, folder: Path) -> None:
    """For a bundle to ship."""
    (folder / (name + _SUFFIX)).write_bytes(_with_checksum(next(read(name))))


def writable_folder() -> Path | None:
    """Where a child process can leave entries for this one."""
    for folder in _folders_to_try():
        probe = folder / (uuid.uuid4().hex + _SUFFIX)
        if _write(probe, b""):
            with suppress(OSError):
                probe.unlink()
            return folder
    return None


def _with_checksum(entry: bytes) -> bytes:
    return hashlib.sha256(entry).digest() + entry


def _write(path: Path, content: bytes) -> bool:
    # Not with tempfile: on Windows it retries almost forever in a folder that an ACL denies.
    partial = path.with_name(uuid.uuid4().hex + _SUFFIX)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(content)
        os.replace(partial, path)
    except OSError:
        with suppress(OSError):
            partial.unlink()
        return False
    return True


@cache
def _remove_unused(folder: Path) -> None:
    """Entries of earlier versions go once nobody has read them for two months."""
    for path in folder.glob("*" + _SUFFIX):
        with suppress(OSError):
            if path.stat().st_mtime < time.time() - _UNUSED_SECONDS:
                path.unlink()


@cache
def _folders() -> list[Path]:
    """NUMBA_CACHE_DIR, or the system's place for caches; `_folders_to_try` may add another."""
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return [Path(chosen)]
    folder = user_cache_folder() / "compiled"
    return [folder] if folder.is_absolute() else []


def _folders_to_try() -> Iterator[Path]:
    yield from list(_folders())
    with suppress(OSError):
        yield _folder_until_exit()


@cache
def _folder_until_exit() -> Path:
    folder = Path(tempfile.mkdtemp(prefix="laubharktool-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    _folders().append(folder)
    return folder
