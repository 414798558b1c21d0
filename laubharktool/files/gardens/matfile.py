"""Reading MATLAB's files with mat-io, the extra `matlab`.

Its compiled reader can crash on a damaged file, which would take the window and unsaved work
with it. So it runs in a process of its own, at the price of a second for the start.
"""

import io
import os
import pickle
import struct
import subprocess
import sys
import tempfile
import zlib
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from laubharktool.files.disk import MAX_BYTES
from laubharktool.files.gardens.matwalk import Stored, gardens_among
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

_HEADER = 128
_COMPRESSED = 15
_PATIENCE = 120
"""Seconds, after which the reader is taken to be caught in a damaged file."""


@lru_cache(maxsize=1)  # The window previews one garden after the other.
def stored_gardens(data: bytes) -> list[Stored]:
    """The gardens in a MAT file of any version."""
    if find_spec("matio") is None:
        raise InputError(tr("Reading MAT files needs mat-io. Install it with: pip install mat-io"))
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            Path(folder, "in.mat").write_bytes(data)
            _convert_apart(folder)
            found: list[Stored] | None = pickle.loads(Path(folder, "out").read_bytes())
    except subprocess.SubprocessError:
        raise InputError(tr("This is no MAT file, or it is damaged.")) from None
    except OSError as error:
        raise InputError(tr("The file cannot be read. {cause}", cause=error.strerror)) from None
    if found is None:
        raise InputError(tr("The MAT file is too large: the limit is 50 MB, unpacked."))
    return found


def _convert_apart(folder: str) -> None:
    program = f"import sys, {__name__} as module; module.convert(sys.argv[1])"
    subprocess.run(
        [sys.executable, "-P", "-c", program, folder],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        timeout=_PATIENCE,
        check=True,
    )


def convert(folder: str) -> None:
    """Pickle the gardens of in.mat to out, or None if it is too large."""
    from matio import load_from_mat

    source = Path(folder, "in.mat")
    fits = _unpacked_size(source.read_bytes()) <= MAX_BYTES
    found = gardens_among(load_from_mat(str(source))) if fits else None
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
