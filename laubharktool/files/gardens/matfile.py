"""Reading MATLAB's files with mat-io, the extra `matlab`.

Its compiled reader can crash on a damaged file, which would take the window and unsaved work
with it. So it runs in a process of its own, at the price of a second for the start.
"""

import io
import pickle
import re
import signal
import struct
import subprocess
import tempfile
import zlib
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from laubharktool.files.disk import MAX_BYTES
from laubharktool.files.gardens.matwalk import Stored, gardens_among
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.system import child_process

_HEADER = 128
_COMPRESSED = 15
_PATIENCE = 120
"""Seconds, after which the reader is taken to be caught in a damaged file."""
_READING = "reading"
"""A file that exists for as long as the child is reading."""


@lru_cache(maxsize=1)  # The window previews one garden after the other.
def stored_gardens(data: bytes) -> list[Stored]:
    """The gardens in a MAT file of any version."""
    if find_spec("matio") is None:
        raise InputError(
            tr(
                "Reading MAT files needs mat-io (pip install mat-io), which is not available "
                "for every Python version and system. See docs/installing.md."
            )
        )
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            Path(folder, "in.mat").write_bytes(data)
            _convert_apart(folder)
            found: list[Stored] | None = pickle.loads(Path(folder, "out").read_bytes())
    except subprocess.TimeoutExpired:
        message = tr("Reading the MAT file was given up after {seconds} s.", seconds=_PATIENCE)
        raise InputError(message) from None
    except OSError as error:
        raise InputError(tr("The file cannot be read. {cause}", cause=error.strerror)) from None
    if found is None:
        raise InputError(tr("The MAT file is too large: the limit is 50 MB, unpacked."))
    return found


def _convert_apart(folder: str) -> None:
    """Only a failure in the middle of reading is the file's fault."""
    child = subprocess.run(
        child_process.command(__name__, "convert", folder),
        capture_output=True,
        timeout=_PATIENCE,
        **child_process.options(),
    )
    if child.returncode == 0:
        return
    killed = child.returncode == -getattr(signal, "SIGKILL", 0)
    if Path(folder, _READING).exists() and not killed:
        raise InputError(tr("This is no MAT file, or it is damaged."))
    said = child.stderr.decode(errors="replace").splitlines()
    errors = [line for line in said if re.match(r"[\w.]*Error\b", line)]
    cause = errors[-1] if errors else tr("exit status {status}", status=child.returncode)
    raise InputError(tr("The reader for MAT files has failed: {cause}", cause=cause))


def convert(folder: str) -> None:
    """Pickle the gardens of in.mat to out, or None if it is too large."""
    from matio import load_from_mat

    source, reading = Path(folder, "in.mat"), Path(folder, _READING)
    data = source.read_bytes()
    reading.touch()
    try:
        fits = _unpacked_size(data) <= MAX_BYTES
        found = gardens_among(load_from_mat(str(source))) if fits else None
    except ImportError:
        reading.unlink()
        raise
    reading.unlink()
    Path(folder, "out").write_bytes(pickle.dumps(found))


def _unpacked_size(data: bytes) -> int:
    """The size of the arrays, found without keeping them and exact only up to the limit."""
    if data[512:516] == b"\x89HDF":
        import h5py  # type: ignore[import-untyped]  # It comes with mat-io.

        sizes: list[int] = []
        with h5py.File(io.BytesIO(data)) as file:
            file.visititems(lambda _, item: sizes.append(getattr(item, "nbytes", 0)))
        return sum(sizes)
    order = {b"IM": "<", b"MI": ">"}.get(data[_HEADER - 2 : _HEADER])
    size, start = 0, _HEADER
    while order and start + 8 <= len(data) and size <= MAX_BYTES:
        kind, length = struct.unpack_from(f"{order}II", data, start)
        element, start = data[start + 8 : start + 8 + length], start + 8 + length
        if kind == _COMPRESSED:
            element = zlib.decompressobj().decompress(element, MAX_BYTES + 1)
        size += len(element)
    return size
