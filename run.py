"""Set up and start the Laubharktool; needs nothing but Python 3.11 or later.

python run.py            opens the window
python run.py test       runs the tests
python run.py lint       runs ruff, mypy and import-linter
python run.py solve ...  anything else goes to the `laubharktool` command
"""

from __future__ import annotations

import hashlib
import os
import runpy
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
EXTRAS = {"test": "matlab,cluster,test", "lint": "matlab,lint"}


def set_up(*command: object) -> None:
    """With its output on stderr, so that `--json` stays clean."""
    if subprocess.call([str(word) for word in command], stdout=sys.stderr):
        sys.exit("run.py: setting up failed; the cause is above.")


def install_project(extras: str) -> None:
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamps = [ENVIRONMENT / f"installed-{extra}-{digest[:12]}" for extra in extras.split(",")]
    if PYTHON.exists() and all(stamp.exists() for stamp in stamps):
        return
    print("Installing the Laubharktool into .venv; this is done once.", file=sys.stderr)
    if not PYTHON.exists() or not any(ENVIRONMENT.glob("installed-*")):
        set_up(sys.executable, "-m", "venv", "--clear", ENVIRONMENT)
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    set_up(*pip, "--editable", f"{ROOT}[{extras}]")
    for stamp in stamps:
        stamp.touch()


def install_qt_libraries() -> None:
    display = runpy.run_path(str(ROOT / "laubharktool" / "gui" / "app" / "display_check.py"))
    packages = display["missing_packages"]()
    if not any(Path("/usr/share/fonts").rglob("*.[ot]tf")):
        packages.append("fonts-dejavu-core")
    if packages and os.geteuid() == 0 and shutil.which("apt-get"):
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        set_up("apt-get", "update", "-qq")
        set_up("apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages)
    elif packages:
        print(display["install_advice"](packages), file=sys.stderr)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("The Laubharktool needs Python 3.11 or later.")
    task = arguments[0] if arguments else ""
    install_project(EXTRAS.get(task, "matlab,cluster" if "--scheduler" in arguments else "matlab"))
    needs_qt = task not in ("lint", "solve", "evaluate", "compare", "study") and task[:1] != "-"
    if sys.platform == "linux" and needs_qt:
        install_qt_libraries()
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C is the program's to answer.
    if task == "test":
        in_parallel = ("--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal")
        return subprocess.call([PYTHON, "-m", "pytest", *in_parallel, *arguments[1:]], cwd=ROOT)
    if task == "lint":
        checks = ("ruff check .", "ruff format --check .", "mypy", "lint-imports")
        commands = ([str(SCRIPTS / tool), *rest] for tool, *rest in map(str.split, checks))
        return max(abs(subprocess.call(command, cwd=ROOT)) for command in commands)
    return subprocess.call([PYTHON, "-m", "laubharktool", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
