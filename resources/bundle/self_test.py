"""Use the bundle as somebody without Python would.

It is unpacked elsewhere, renamed, made read-only, and run with an empty environment.
"""

import json
import os
import shutil
import stat
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path

from laubharktool.system.child_process import BUNDLE_FLAG
from laubharktool.system.shipped import RESOURCES

MOST_MEGABYTES = 500
OPTIMUM = 298
"""Of the garden of Fig. 17."""

_FROM_OUTSIDE = ("SYSTEMROOT", "DISPLAY", "XAUTHORITY", "QT_QPA_PLATFORM")
_PLUGIN_IMPORTS = """
import bisect, concurrent.futures, csv, decimal, fractions, graphlib, heapq, pprint, statistics
import networkx, numpy, scipy.optimize, scipy.stats
import own_helper
assert networkx.is_tree(networkx.minimum_spanning_tree(networkx.grid_2d_graph(3, 3)))
assert numpy.linalg.norm(numpy.random.default_rng(1).random(3)) > 0
assert scipy.stats.wilcoxon([1, 2, 3, 4, 5]).pvalue == 1 / 16
assert scipy.optimize.linear_sum_assignment([[2, 1], [1, 2]])[1].tolist() == [1, 0]
"""


class Bundle:
    def __init__(self, archive: Path, place: Path) -> None:
        shutil.unpack_archive(archive, place)
        self.folder = (place / "Laubharktool").rename(place / "Laubharktool für Übung 1")
        self.home = place / "Jürgen Müller"
        self.home.mkdir()
        (self.home / "settings.ini").write_text("[General]\nlanguage=de\n")
        for path in self.folder.rglob("*"):
            path.chmod(path.stat().st_mode & ~(stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH))
        places = ("HOME", "USERPROFILE", "LOCALAPPDATA", "TEMP", "LAUBHARKTOOL_HOME")
        self._variables = dict.fromkeys(places, str(self.home))
        self._variables |= {name: os.environ[name] for name in _FROM_OUTSIDE if name in os.environ}
        if sys.platform == "linux" and "DISPLAY" not in self._variables:
            self._variables["QT_QPA_PLATFORM"] = "offscreen"

    def files(self) -> dict[Path, int]:
        return {path: path.lstat().st_size for path in self.folder.rglob("*") if not path.is_dir()}

    def run(self, *arguments: str, console: bool = True, check: bool = True) -> str:
        suffix = (".com" if console else ".exe") if sys.platform == "win32" else ""
        done = subprocess.run(
            [self.folder / f"laubharktool{suffix}", *arguments],
            cwd=self.home,
            env=self._variables,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=600,
        )
        require(not (check and done.returncode), f"{arguments} has failed:\n{done.stderr}")
        return done.stdout if check else done.stderr


def require(condition: object, otherwise: str) -> None:
    if not condition:
        sys.exit(f"The bundle has failed its test: {otherwise}")


def run(archive: Path) -> None:
    print("Testing the bundle", flush=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as place:
        bundle = Bundle(archive, Path(place))
        before = bundle.files()
        for check in (window, command_line, mat_import, study_with_plugin, size):
            print(f"  {check.__name__.replace('_', ' ')}: {check(bundle)}", flush=True)
        compiled = sorted(path.stem for path in bundle.home.rglob("*.kernel"))
        require(not compiled, f"it had to compile {compiled}, which no Warmup exercises")
        require(bundle.files() == before, "it has written to its own folder")
    print(f"Passed: {archive} ({archive.stat().st_size / 1e6:.0f} MB)")


def window(bundle: Bundle) -> str:
    report = bundle.home / "window.json"
    check = (BUNDLE_FLAG, "resources.bundle.window_check", "run", report.name, str(time.time()))
    said = bundle.run(*check, console=False, check=False)
    require(report.exists(), f"the window has ended early:\n{said}")
    seen = json.loads(report.read_text(encoding="utf-8"))
    require(not seen["error"], seen["error"])
    require(seen["has_icon"], "the window has no icon")
    require(seen["translated"] == ["Garten", "Abbrechen"], f"it says {seen['translated']}")
    require(seen["bound"], "the best plan has no bound")
    require(0.9 * OPTIMUM < seen["bound"] <= OPTIMUM <= seen["total"] < 1.1 * OPTIMUM, str(seen))
    require(seen["pdf"] == "%PDF-", "the exported picture is no PDF")
    return (
        "on {platform}, first plan after {first_plan_seconds:.1f} s, searching "
        "{search_seconds:.1f} s after that, best plan {total:g}, bound {bound:g}, PDF exported"
    ).format(**seen)


def command_line(bundle: Bundle) -> str:
    """With other kernels than the window has used, and the libraries that are imported late."""
    tours = ("--transport=savings", "--strategy=best", "--time-limit=1", "--figure=plan.pdf")
    require("K = " in bundle.run("solve", "cottage", *tours), "solve has printed no total")
    bundle.run("solve", "orchard", "--improve=relocate", "--time-limit=2", "--figure=plan.svg")
    bundle.run("compare", "fig03", "--table=table.xlsx", "--figure=gallery.png")
    starts = {"plan.pdf": b"%PDF", "plan.svg": b"<", "table.xlsx": b"PK", "gallery.png": b"\x89PNG"}
    for name, start in starts.items():
        require((bundle.home / name).read_bytes().startswith(start), f"{name} is damaged")
    require("Harkaufwand" in bundle.run("solve", "fig03", "--language=de"), "it speaks no German")
    return "search with tours, improvement, PDF, SVG, PNG, XLSX, German"


def mat_import(bundle: Bundle) -> str:
    if find_spec("matio") is None:
        return "skipped, as there is no mat-io for this Python"
    import numpy as np
    from matio import save_to_mat

    (bundle.home / "garden.csv").write_text("1,2,3\n4,5,K\n")
    options = ("--json", "--capacity=8", "--cart=8", "--diagonal=1", "--cost-model=manuscript")
    expected = json.loads(bundle.run("solve", "garden.csv", *options))
    for version in ("v7", "v7.3"):
        matrix = np.array([[1.0, 2, 3], [4, 5, -10]])
        save_to_mat(str(bundle.home / f"{version}.mat"), {"lawn": matrix}, version=version)
        found = json.loads(bundle.run("solve", f"{version}.mat", *options))
        require(found["steps"] == expected["steps"], f"{version}.mat gives {found}")
    return "versions 7 and 7.3"


def study_with_plugin(bundle: Bundle) -> str:
    template = (RESOURCES / "templates" / "strategy_en.py").read_text(encoding="utf-8")
    (bundle.home / "own.py").write_text(template + _PLUGIN_IMPORTS, encoding="utf-8")
    (bundle.home / "own_helper.py").write_text("import random\n", encoding="utf-8")
    bundle.run("solve", "fig17", "--plugin=own.py", "--strategy=stars")
    recipes = ("--recipe=stars", "--recipe=zigzag", "--recipe=best --time-limit 0.5")
    bundle.run("study", "fig03", "fig17", "--plugin=own.py", *recipes, "--workers=2")
    said = bundle.run("study", "--plugin=own.py", check=False)
    require("6 of 6 runs" in said and "0 new, 0 failed" in said, f"the study says: {said}")
    require("95 % CI" in bundle.run("study", "--show=statistics"), "the study has no statistics")
    return "6 runs on two workers, statistics"


def size(bundle: Bundle) -> str:
    megabytes = sum(bundle.files().values()) / 1e6
    require(megabytes < MOST_MEGABYTES, f"it has grown to {megabytes:.0f} MB")
    return f"{megabytes:.0f} MB unpacked"
