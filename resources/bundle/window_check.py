"""The part of the self-test that runs inside the bundle: it starts the window and uses it."""

import json
import os
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from PySide6.QtCore import QCoreApplication, QTimer

from laubharktool.__main__ import main
from laubharktool.best_plan.search.driver import COMPILED_SEARCH
from laubharktool.gui.app.application import Program
from laubharktool.gui.shared.exports import PictureExport

Condition = Callable[[], object]


def run(report: str, started_at: str) -> None:
    """Writes what it has seen to the file `report`, since this program may have no console."""
    seen: dict[str, Any] = {}
    begin = Program.begin

    def end(*error: Any) -> None:
        seen["error"] = "".join(traceback.format_exception(*error)) if error else ""
        Path(report).write_text(json.dumps(seen), encoding="utf-8")
        if error:
            os._exit(1)

    def begin_and_use(program: Program, *arguments: Any) -> None:
        sys.excepthook = end
        begin(program, *arguments)
        _take_turns(_use(program, float(started_at), seen), program)

    Program.begin = begin_and_use  # type: ignore[method-assign, assignment]
    del sys.argv[1:]
    main()
    end()


def _use(program: Program, started_at: float, seen: dict[str, Any]) -> Iterator[Condition]:
    """Yields what to wait for."""
    window, controller = program.window, program.window.controller
    yield lambda: controller.result
    window.repaint()
    seen["first_plan_seconds"] = time.time() - started_at
    seen["platform"] = QCoreApplication.instance().platformName()  # type: ignore[union-attr]
    seen["has_icon"] = not window.windowIcon().pixmap(32).isNull()
    seen["translated"] = [
        window.pages.tabText(0),
        QCoreApplication.translate("QPlatformTheme", "Cancel"),
    ]

    clicked_at = time.time()
    window.side.strategy.best.click()
    yield COMPILED_SEARCH.ready
    seen["search_seconds"] = time.time() - clicked_at
    yield (
        lambda: not controller.searching and not controller.proofs.worker.busy and controller.result
    )
    assert controller.result
    seen["total"], seen["bound"] = controller.result.costs.total, controller.bound

    picture = next(e for e in window.plan_page.exports() if isinstance(e, PictureExport))
    seen["pdf"] = picture.render("pdf")[:5].decode()
    program.document.history.setClean()
    window.close()


def _take_turns(steps: Iterator[Condition], program: Program) -> None:
    def look(condition: Condition | None) -> None:
        if condition is not None:
            QTimer.singleShot(
                10, program, lambda: look(next(steps, None) if condition() else condition)
            )

    look(next(steps))
