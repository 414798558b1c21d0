"""The virtual environment of a clone.

It lies in the user's local data folder, since a clone is often in a folder that is synchronised,
or too deep for Windows' limit on paths. A `.venv` in the clone is used instead if there is one.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

from resources.installer import ROOT, pip_install, platforms, say

OPTIONAL = {"matlab": "MAT files cannot be opened", "cluster": "studies cannot use a cluster"}
"""The extras that the program can do without."""

_CLONE = "clone.txt"


def prepare(extras: list[str]) -> Path:
    """Install what is not installed yet, and return the environment's Python."""
    folder = location()
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    digest = _digest(ROOT, sys.base_prefix, declared())
    stamps = {extra: folder / f"installed-{extra}-{digest}" for extra in ["base", *extras]}
    missing = [name for name, stamp in stamps.items() if not (python.exists() and stamp.exists())]
    if not missing:
        return python
    say(f"Installing into {folder}\nThis is done once, and takes a few minutes.")
    try:
        if not _usable(folder, python):
            _create(folder)
            missing = list(stamps)
        if required := [name for name in missing if name not in OPTIONAL]:
            _install_required(folder, python, [name for name in required if name != "base"])
            for name in required:
                stamps[name].touch()
        for name in missing:
            if name in OPTIONAL and _settle_optional(folder, python, name):
                stamps[name].touch()
    except OSError as error:
        sys.exit(f"run.py: installing failed: {error}")
    except KeyboardInterrupt:
        sys.exit("\nrun.py: stopped. Run it again to install.")
    return python


def declared() -> dict[str, Any]:
    """The `project` table of pyproject.toml."""
    return tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def data_folder() -> Path:
    if sys.platform == "win32":
        base = os.environ.get("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        base = "~/Library/Application Support"
    else:
        base = os.environ.get("XDG_DATA_HOME") or "~/.local/share"
    return Path(os.path.expanduser(base), "laubharktool")


def location() -> Path:
    if not (ROOT / ".venv").is_dir():
        name = _digest(ROOT, sys.version_info[:2], platforms.current())
        folder = data_folder() / "environments" / name
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            return folder.resolve()  # The Microsoft Store's Python is redirected elsewhere.
    return ROOT / ".venv"


def _digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:10]


def _usable(folder: Path, python: Path) -> bool:
    """Not if its Python is gone, or if our first installation into it was cut short."""
    if (folder / _CLONE).exists() and not any(folder.glob("installed-*")):
        return False
    try:
        return not subprocess.run([python, "-c", "import pip"], capture_output=True).returncode
    except OSError:
        return False


def _create(folder: Path) -> None:
    _remove_orphans()
    say("Creating the environment")
    if subprocess.call([sys.executable, "-m", "venv", "--clear", folder], stdout=sys.stderr):
        sys.exit("run.py: creating the environment failed; the cause is above.")
    (folder / _CLONE).write_bytes(os.fsencode(ROOT))


def _remove_orphans() -> None:
    """The environments of clones that have been moved or deleted."""
    for note in (data_folder() / "environments").glob(f"*/{_CLONE}"):
        with suppress(OSError):
            if not Path(os.fsdecode(note.read_bytes())).exists():
                shutil.rmtree(note.parent)


def _install_required(folder: Path, python: Path, extras: list[str]) -> None:
    say("Installing the required packages ", end="")
    log = folder / "pip.log"
    try:
        project = f"{ROOT}[{','.join(extras)}]" if extras else str(ROOT)
        pip_install.install(python, ["--editable", project], log)
    except pip_install.NoWheelError as package:
        platform, minor = platforms.current(), sys.version_info.minor
        sys.exit(
            f"run.py: there is no ready-made {package} for Python 3.{minor} on {platform}.\n"
            + platforms.advice(platform, minor)
        )
    except pip_install.InstallError as error:
        sys.exit(f"run.py: installing failed. {error}\nThe details are in {log}")
    finally:
        _escape_path_file(folder)


def _escape_path_file(folder: Path) -> None:
    """pip writes the clone's path as UTF-8, which Python before 3.13 reads in the system's code."""
    for packages in ("Lib/site-packages", "lib/*/site-packages"):
        for file in folder.glob(f"{packages}/*laubharktool.pth"):
            if not str(ROOT).isascii():
                file.write_text(f"import sys; sys.path.append({str(ROOT)!a})\n", encoding="ascii")


def _settle_optional(folder: Path, python: Path, extra: str) -> bool:
    """Install or skip it. False if it is worth another try at the next start."""
    project = declared()
    wanted = project["optional-dependencies"][extra]
    say(f"Installing {', '.join(wanted)} ", end="")
    try:
        # With the required ones, so that pip keeps to versions that suit them.
        pip_install.install(python, [*project["dependencies"], *wanted], folder / "pip.log")
    except pip_install.NoWheelError as package:
        say(f"Skipped: there is no ready-made {package} for this Python, so {OPTIONAL[extra]}.")
    except pip_install.InstallError as error:
        say(f"Skipped for now, so {OPTIONAL[extra]}. {error}")
        return False
    return True
