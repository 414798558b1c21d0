"""Set up and start the Laubharktool; needs nothing but Python 3.11 or later.

python run.py             opens the window
python run.py solve ...   and every other `laubharktool` command
python run.py test        runs the tests
python run.py lint        runs ruff, mypy and import-linter
python run.py python ...  runs a script with the Laubharktool installed
python run.py bundle      builds and tests a program that needs no Python
python run.py wheels      checks that no supported platform needs a compiler
python run.py wine ...    does any of these under Windows Python, on Linux
"""

import signal
import subprocess
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit("The Laubharktool needs Python 3.11 or later.")

from resources.installer import ROOT, environment, system_packages

EXTRAS = {
    "test": "matlab cluster test",
    "lint": "matlab lint",
    "bundle": "matlab bundle",
    "wheels": "platforms",
    "wine": "platforms",
}
MODULES = {
    "test": "pytest --numprocesses=auto --maxprocesses=4 --dist=worksteal",
    "bundle": "resources.bundle.build",
    "wheels": "resources.installer.wheels_check",
    "wine": "resources.installer.wine",
}


def main(arguments: "list[str]") -> int:
    task = arguments[0] if arguments else ""
    on_cluster = any(word.startswith("--scheduler") for word in arguments)
    python = environment.prepare(EXTRAS.get(task, "matlab" + " cluster" * on_cluster).split())
    opens_window = len(arguments) < 2 and task not in EXTRAS and not task.startswith("-")
    if opens_window or task in ("test", "bundle"):
        system_packages.provide_for_qt()
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C is the program's to answer.
    if task == "lint":
        checks = ("ruff check .", "ruff format --check .", "mypy", "lint-imports")
        commands = ([str(python.parent / tool), *rest] for tool, *rest in map(str.split, checks))
        return max(abs(subprocess.call(command, cwd=ROOT)) for command in commands)
    if task in MODULES:
        return subprocess.call([python, "-m", *MODULES[task].split(), *arguments[1:]], cwd=ROOT)
    if task == "python":
        return subprocess.call([python, *arguments[1:]])
    return subprocess.call([python, "-P", "-m", "laubharktool", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
