"""Build dist/Laubharktool and its archive for this platform, and test what is in the archive."""

import argparse
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

from laubharktool.system.shipped import RESOURCES, VERSION
from resources.bundle import GENERIC_PROCESSOR, icons, self_test
from resources.bundle.registration import desktop_entry
from resources.installer import ROOT, platforms, system_packages

WORK = ROOT / "build" / "bundle"
FOLDER = ROOT / "dist" / "Laubharktool"
ARCHIVE = FOLDER.with_name(
    f"Laubharktool-{VERSION}-{platforms.current()}.{'zip' if os.name == 'nt' else 'tar.gz'}"
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="run.py bundle", description=__doc__)
    parser.add_argument("--test-only", action="store_true", help="test the last build again")
    if not parser.parse_args().test_only:
        lacks_binutils = sys.platform == "linux" and not shutil.which("strip")
        if lacks_binutils and not system_packages.install(["binutils"]):
            sys.exit("Building needs binutils. On Debian or Ubuntu: sudo apt-get install binutils")
        for step, title in (
            (_precompile, "Compiling the kernels for a generic processor"),
            (_freeze, "Running PyInstaller"),
            (_arrange, f"Arranging {FOLDER}"),
            (_pack, f"Packing {ARCHIVE.name}"),
        ):
            print(title, flush=True)
            step()
    self_test.run(ARCHIVE)


def _precompile() -> None:
    """The second run finds all in the cache, and so takes only the kernels that Python calls."""
    for _ in range(2):
        shutil.rmtree(WORK / "kernels", ignore_errors=True)
        (WORK / "kernels").mkdir(parents=True)
        _run("resources.bundle.precompile", WORK / "kernels", **GENERIC_PROCESSOR)


def _freeze() -> None:
    icons.write_icons(WORK)
    places = (f"--workpath={WORK / 'analysis'}", f"--distpath={WORK / 'frozen'}")
    recipe = Path(__file__).with_name("laubharktool.spec")
    _run("PyInstaller", "--noconfirm", "--clean", "--log-level=ERROR", *places, recipe)


def _arrange() -> None:
    if FOLDER.exists():
        shutil.rmtree(FOLDER)
    FOLDER.parent.mkdir(exist_ok=True)
    if sys.platform == "darwin":
        FOLDER.mkdir()
        shutil.move(WORK / "frozen" / "Laubharktool.app", FOLDER)
        (FOLDER / "laubharktool").symlink_to("Laubharktool.app/Contents/MacOS/laubharktool")
    else:
        shutil.move(WORK / "frozen" / "Laubharktool", FOLDER)
    if sys.platform == "win32":
        # A program has a console or none. To a typed `laubharktool`, Windows prefers the .com.
        (FOLDER / "console.exe").rename(FOLDER / "laubharktool.com")
        (FOLDER / "register.cmd").write_text('@"%~dp0laubharktool.com" --register\n@pause\n')
    if sys.platform == "linux":
        _strip_symbols()
        shutil.copy(RESOURCES / "icons" / "app.svg", FOLDER / "laubharktool.svg")
        entry = desktop_entry("laubharktool")  # For a program on the PATH, as packagers need it.
        (FOLDER / "laubharktool.desktop").write_text(entry, encoding="utf-8")
    shutil.copytree(WORK / "licences", FOLDER / "licences")
    shutil.copytree(ROOT / "docs", FOLDER / "docs")
    shutil.copy(ROOT / "README.md", FOLDER)


def _strip_symbols() -> None:
    """It saves 60 MB. Qt stays as it is, and so do the patched libraries that wheels bring."""
    for file in FOLDER.rglob("*.so*"):
        package = file.relative_to(FOLDER).parts[1]
        if not (file.is_symlink() or package.endswith((".libs", "PySide6", "shiboken6"))):
            subprocess.run(["strip", "--strip-unneeded", file], check=True)


def _pack() -> None:
    if ARCHIVE.suffix == ".zip":
        shutil.make_archive(str(ARCHIVE.with_suffix("")), "zip", FOLDER.parent, FOLDER.name)
    else:
        with tarfile.open(ARCHIVE, "w:gz", compresslevel=6) as archive:
            archive.add(FOLDER, FOLDER.name)


def _run(module: str, *arguments: object, **variables: str) -> None:
    command = [sys.executable, "-m", module, *map(str, arguments)]
    if subprocess.call(command, cwd=ROOT, env=os.environ | variables):
        sys.exit("run.py: building the bundle failed; the cause is above.")


if __name__ == "__main__":
    main()
