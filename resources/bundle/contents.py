"""What goes into the bundle, and what stays out although PyInstaller finds it."""

import re
import sys
from importlib.util import find_spec
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

from laubharktool.model.language import LANGUAGES
from resources.installer import ROOT

_UNUSED_MODULES = """
    antigravity curses _curses _curses_panel distutils ensurepip _dbm _gdbm _hashlib idlelib
    lib2to3 nis pydoc_data readline ssl _ssl test this tkinter _tkinter turtle turtledemo venv

    dask distributed fsspec hypothesis IPython jinja2 mypy pip pkg_resources psutil pygments
    pytest _pytest rich setuptools tornado yaml

    numba.cuda.tests numba.np.ufunc.omppool numba.np.ufunc.tbbpool numba.tests
    PIL.AvifImagePlugin PIL._avif PIL.ImageQt PIL.ImageTk
    PySide6.QtNetwork PySide6.QtOpenGL PySide6.QtQml PySide6.QtTest
    scipy.datasets
"""
EXCLUDED = _UNUSED_MODULES.split()
_SCIPY = ("scipy.optimize", "scipy.sparse.csgraph", "scipy.spatial", "scipy.stats")
"""For the statistics of studies, and for students' strategies."""

_UNUSED_FILES = re.compile(
    r"plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations"
    r"|wayland-graphics-integration-\w+)/"
    r"|plugins/\w+/(lib)?q(gtk3|pdf|tiff|eglfs|linuxfb|minimal\w*|vkkhrdisplay|vnc|direct2d"
    r"|tvirtualkeyboardplugin)\."
    r"|opengl32sw\.dll"
    r"|mpl-data/(sample_data|images|fonts/afm)/"
    rf"|PySide6/.*translations/(?!qtbase_({'|'.join(LANGUAGES)})\.qm)"
)
_ON_EVERY_LINUX_DESKTOP = re.compile(
    r"lib(stdc\+\+|gcc_s|z|X11|X11-xcb|Xau|Xdmcp|bsd|md|fontconfig|freetype|png16|brotli\w+"
    r"|glib-2\.0|gthread-2\.0|pcre2?(-8)?|dbus-1|systemd|gcrypt|gpg-error|cap|lz4)\.so[.\d]*"
)
"""A copy of these would also clash with the system's drivers and font settings."""
_NOT_DATA = ("__init__.py", "__pycache__", "bundle", "installer", "update.py")


def modules() -> list[str]:
    """Those imported by name, and all that a student's own strategy may import."""
    standard = sorted(sys.stdlib_module_names - set(EXCLUDED))
    packages = [name for name in standard if (spec := find_spec(name)) and spec.parent == name]
    found = [name for name in standard if find_spec(name) and not name.startswith("__")]
    for package in ("laubharktool", "networkx", *packages):
        found += collect_submodules(package, _is_importable)
    backends = (f"matplotlib.backends.backend_{kind}" for kind in ("agg", "pdf", "svg"))
    return [*found, *backends, *_SCIPY, "resources.bundle.window_check"]


def data(kernels: Path) -> list[tuple[str, str]]:
    """Each file, and its folder in the bundle."""
    files = [*(ROOT / "resources").rglob("*"), *(ROOT / "sample_gardens").rglob("*")]
    return [(str(kernels), "resources/compiled")] + [
        (str(file), str(file.parent.relative_to(ROOT)))
        for file in files
        if file.is_file() and not set(file.relative_to(ROOT).parts) & set(_NOT_DATA)
    ]


def is_used(path: str) -> bool:
    path = Path(path).as_posix()
    return not (_UNUSED_FILES.search(path) or _ON_EVERY_LINUX_DESKTOP.fullmatch(path))


def _is_importable(module: str) -> bool:
    return not {"tests", "test", "conftest", "__main__"} & set(module.split("."))
