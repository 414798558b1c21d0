"""The window at 1366×768, on a display: python -m tests.benchmarks.bench_window"""

import os
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from statistics import median

from PySide6.QtCore import QEvent, QEventLoop, QObject, QPointF, QTimer

from laubharktool.gui.app import application, launch
from laubharktool.gui.state.jobs import warm_up
from laubharktool.gui.worker import Job
from laubharktool.model.editing import with_contents
from tests.benchmarks.timing import header, report, seconds

ZOOMS = (1, 1.5, 2, 3, 4, 5, 7, 10)


class Paints(QObject):
    def __init__(self, widget):
        super().__init__(widget)
        self.count = 0
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        self.count += event.type() == QEvent.Type.Paint
        return False


def until(condition):
    """In the real event loop. Returns the longest that the window did not answer."""
    loop, clock, ticks = QEventLoop(), QTimer(interval=1), [time.perf_counter()]
    clock.timeout.connect(lambda: (ticks.append(time.perf_counter()), condition() and loop.quit()))
    clock.start()
    loop.exec()
    return max(b - a for a, b in pairwise(ticks))


def settle(window):
    controller = window.controller
    return until(
        lambda: (
            controller.result and not controller.solver.busy and not window.plan_page.filmer.busy
        )
    )


def first_plan(self, *_):
    settle(self.window)
    self.window.repaint()
    os._exit(0)


def measure(self, *_):
    window, document, page = self.window, self.document, self.window.plan_page
    compare = window.compare_page
    window.resize(1366, 738)
    warm_up(Job())
    settle(window)

    def edit():
        document.edit(
            "", with_contents(document.garden, [20], [document.garden.leaves.flat[19] % 5 + 1])
        )
        settle(window)
        window.repaint()

    def gallery():
        compare.ten.trigger()
        until(lambda: document.plans)
        window.repaint()

    def repaints(canvas, name):
        """Of the whole page. This canvas and all linked to it are drawn from scratch."""
        viewpoint, times = canvas.viewpoint, []

        def pan():
            viewpoint.zoom *= 1.0001
            canvas.pan_by(QPointF(1, 1))
            window.pages.currentWidget().repaint()

        for zoom in ZOOMS:
            viewpoint.zoom = zoom
            viewpoint.changed.emit()
            times.append(1000 * seconds(pan, 9))
        viewpoint.fit()
        measured = f"{times[0]:.0f} ms; {max(times):.0f} ms"
        report(f"Repaint at 100×100, {name}: whole garden; slowest of {len(ZOOMS)} zooms", measured)

    def search_and_stop(name, after):
        stalls, stops = [], []
        for _ in range(5):
            window.controller.find_best()
            stalls.append(
                until(lambda: time.perf_counter() > window.controller.solver.job.began + after)
            )
            window.controller.stop()
            stops.append(seconds(lambda: until(lambda: not window.controller.solver.busy), 1))
        report(f"Stop to the final plan on screen, {name}", f"{median(stops):.2f} s")
        return max(stalls)

    def open_sample(name):
        document.history.setClean()
        window.filing.open_sample(name)
        window.pages.setCurrentWidget(page)
        return settle(window)

    window.pages.setCurrentWidget(window.garden_page)
    report("Edit to new plan on screen, Fig. 17", f"{1000 * seconds(edit, 21):.0f} ms")
    report("Gallery of ten, first time, Fig. 17", f"{seconds(gallery, 1):.2f} s")
    open_sample("campus")
    paints = Paints(page.canvas)
    for name, play in (
        ("work", page.commands.play_work),
        ("algorithm", page.commands.play_algorithm),
    ):
        play.trigger()
        settle(window)
        page.player.seek(page.player.film.length * 2 // 3)
        page.player.speed.set_value(16)
        page.player.toggle()
        paints.count, began = 0, time.perf_counter()
        until(lambda began=began: time.perf_counter() > began + 3)
        report(f"Playback of the {name}, 50×50", f"{paints.count / 3:.0f} frames/s")
    stall = open_sample("park")
    for view, name in (("plan", "the plan"), ("total", "the cost map")):
        page.layers.views[view].trigger()
        until(lambda: not page.layers.worker.busy)
        repaints(page.canvas, name)
    page.layers.views["plan"].trigger()
    compare.ten.trigger()
    until(lambda: document.plans and compare.gallery.legend.legend)
    repaints(compare.gallery.cards[0].canvas, "the gallery of ten")
    compare.views.setCurrentWidget(compare.pair)
    until(lambda: compare.pair.legend.legend)
    repaints(compare.pair.sides[0].canvas, "two plans side by side")
    window.pages.setCurrentWidget(page)
    stall = max(stall, search_and_stop("100×100", 3))
    report("Longest pause of the window while opening and searching 100×100", f"{stall:.2f} s")
    open_sample("fig17")
    search_and_stop("Fig. 17", 1)
    document.history.setClean()
    window.close()


def main():
    application.Program.begin = first_plan if "--first-plan" in sys.argv else measure
    if "--first-plan" in sys.argv:
        return launch.launch(None)
    with tempfile.TemporaryDirectory() as home:
        os.environ["LAUBHARKTOOL_HOME"] = home
        header()
        command = [sys.executable, "-m", __spec__.name, "--first-plan"]
        start_up = seconds(lambda: subprocess.run(command, check=True))
        report("Launch to first plan on screen", f"{start_up:.2f} s")
        return launch.launch(None)


if __name__ == "__main__":
    sys.exit(main())
