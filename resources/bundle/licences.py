"""The licence notices of everything that is in the bundle."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from resources.installer import ROOT

_NOTICE = re.compile(r"(?i)(^|/)(licen[cs]e|copying|notice|copyright)")
_INTRODUCTION = """\
The Laubharktool comes with the software listed below. Each has a folder here with its notices.

Qt and PySide6 are used under the GNU Lesser General Public License, version 3. They are unchanged,
and are separate libraries in this bundle, which you may replace. Their source code is at
https://download.qt.io/official_releases/, and the notices of what Qt itself contains are at
https://doc.qt.io/qt-6/licenses-used-in-qt.html.
"""


def write(sources: Iterable[str], folder: Path) -> None:
    """`sources` are the files that the bundle is made from."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(Path(__file__).parent / "qt_licence", folder / "Qt")
    bundled = {Path(os.path.normpath(source)) for source in sources if source}
    lines = [_python(folder), *_packages(bundled, folder), *_system_libraries(bundled, folder)]
    (folder / "README.txt").write_text("\n".join([_INTRODUCTION, *lines, ""]), encoding="utf-8")


def _python(folder: Path) -> str:
    places = (sysconfig.get_path("stdlib"), sys.base_prefix)
    notices = [file for place in places for file in Path(place).glob("LICENSE*")]
    if not notices:
        sys.exit("This Python has no LICENSE.txt to hand on. Build with one from python.org.")
    _copy(notices[0], folder / "Python" / "LICENSE.txt")
    return f"Python {sys.version.split()[0]}: PSF-2.0"


def _packages(bundled: set[Path], folder: Path) -> list[str]:
    lines = []
    for package in metadata.distributions():
        files = {file: Path(os.path.normpath(str(file.locate()))) for file in package.files or ()}
        if package.name == "laubharktool" or bundled.isdisjoint(files.values()):
            continue
        notices = [f for f in files if _NOTICE.search(str(f)) and f.suffix not in (".py", ".pyc")]
        for notice in notices:
            _copy(files[notice], folder.joinpath(package.name, *notice.parts[1:][-2:]))
        if not notices:  # Its metadata names the licence and the authors.
            described = next(path for file, path in files.items() if file.name == "METADATA")
            _copy(described, folder / package.name / "METADATA.txt")
        lines.append(f"{package.name} {package.version}: {_licence_name(package)}")
    return sorted(lines, key=str.lower)


def _licence_name(package: metadata.Distribution) -> str:
    get = package.metadata.get_all
    classifiers = [line for line in get("Classifier", []) if line.startswith("License ::")]
    names = [*get("License-Expression", []), *get("License", []), *classifiers]
    short = (name.rpartition(":: ")[2] for name in names if 0 < len(name) < 100)
    return next(short, "see its folder")


def _system_libraries(bundled: set[Path], folder: Path) -> list[str]:
    """On Linux. Debian and Ubuntu say which package a library is from."""
    ours = (ROOT, Path(sys.prefix), Path(sysconfig.get_path("stdlib")))
    libraries = [f for f in bundled if ".so" in f.name and not any(map(f.is_relative_to, ours))]
    if sys.platform != "linux" or not libraries:
        return []
    if not shutil.which("dpkg-query"):
        return [f"{file.name}: from the system on which this was built" for file in libraries]
    query = ["dpkg-query", "--search", *(f"*/{file.resolve().name}" for file in libraries)]
    owners = subprocess.run(query, capture_output=True, text=True).stdout
    packages = sorted(set(re.findall(r"(?m)^([\w.+-]+):", owners)))
    for package in packages:
        _copy(Path("/usr/share/doc", package, "copyright"), folder / package / "copyright")
    shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")  # These cite them.
    return [f"{package}: see its folder" for package in packages]


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)
