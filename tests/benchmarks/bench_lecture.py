"""From a key press to the painted scene, on a display: python -m tests.benchmarks.bench_lecture"""

import os
import tempfile
import time
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from laubharktool.files.lecture import Script
from laubharktool.files.project import LectureScene, Project
from laubharktool.files.samples import SAMPLES, sample_garden
from laubharktool.gui.app.application import Program
from laubharktool.gui.worker import Worker
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import FIGURES
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.pipeline import follow
from laubharktool.teaching.lecture.example import example_lecture
from tests.benchmarks.bench_window import until
from tests.benchmarks.timing import header, report


def lecture_on(sample):
    """One scene of each kind."""
    problem = Problem(sample_garden(sample), SAMPLES[sample].parameters)
    ten = tuple(NamedPlan.of(follow(problem, figure.recipe)) for figure in FIGURES.values())
    project = Project(problem.garden, problem.parameters)
    scripts = (
        (0, Script(page="garden")),
        (1, Script(layers=frozenset({"numbers", "walks"}), hidden=frozenset({"total"}))),
        (1, Script(calculation="walking")),
        (1, Script(playback="work", stops=(0, 20, 10**6))),
        (1, Script(playback="algorithm", stops=(0, 20, 10**6))),
        (2, Script(page="compare", comparison={"view": "pair"})),
        *(
            (10, Script(page="compare", comparison={"view": v}))
            for v in ("gallery", "table", "winners")
        ),
    )
    scenes = (LectureScene(replace(project, plans=ten[::-1][:n]), script) for n, script in scripts)
    return replace(project, lecture=tuple(scenes))


def measure(window, name, project):
    stage = window.presentation.stage

    def rest():
        until(lambda: not any(worker.busy for worker in window.findChildren(Worker)))

    def press(key):
        """None at the lecture's end."""
        rest()
        before, painted, began = (
            (stage.talk.index, stage.talk.stop),
            stage.view.painted,
            time.perf_counter(),
        )
        QTest.keyClick(stage, key)
        if (stage.talk.index, stage.talk.stop) == before:
            return None
        if stage.view.painted is painted:
            until(lambda: stage.view.painted is not painted)
        stage.repaint()
        return time.perf_counter() - began

    began = time.perf_counter()
    window.document.open(project, name)
    rest()
    report(
        f"{name}: all scenes prepared, in the background", f"{time.perf_counter() - began:.1f} s"
    )
    jumps = []
    for index in range(len(project.lecture)):
        window.lecture.strip.setCurrentRow(index)
        began = time.perf_counter()
        window.presentation.from_scene.trigger()
        until(lambda: stage.view.painted)
        stage.repaint()
        jumps.append(time.perf_counter() - began)
        window.presentation.end()
        rest()
    window.presentation.toggle.trigger()
    clicks = [*iter(lambda: press(Qt.Key.Key_PageDown), None)]
    clicks += iter(lambda: press(Qt.Key.Key_PageUp), None)
    window.presentation.end()
    report(f"{name}: slowest of {len(clicks)} clicks", f"{max(clicks):.3f} s")
    report(f"{name}: slowest start at any scene", f"{max(jumps):.3f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["LAUBHARKTOOL_HOME"] = home
        application = QApplication([])
        program = Program()
        program.window.setGeometry(program.window.screen().geometry())  # Xvfb has no full screen.
        header()
        measure(program.window, "example", example_lecture("en"))
        for sample in SAMPLES:
            measure(program.window, sample, lecture_on(sample))
        program.window.retire()
        program.recovery.close()
