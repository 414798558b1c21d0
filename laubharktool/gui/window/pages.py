"""The four pages, and the commands that go to whichever is in front."""

from functools import partial

from PySide6.QtWidgets import QTabWidget

from laubharktool.gui.compare.page import ComparePage
from laubharktool.gui.editor.page import GardenPage
from laubharktool.gui.plan.page import PlanPage
from laubharktool.gui.shared.exports import Export
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.study.page import StudyPage
from laubharktool.gui.widgets.basics import set_type
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.model.language import tr


class Pages(QTabWidget):
    def __init__(self, controller: PlanController) -> None:
        super().__init__(documentMode=True)
        self.garden, self.plan = GardenPage(controller), PlanPage(controller)
        self.compare = ComparePage(controller)
        self.study = StudyPage(controller.document)
        self._pages = (self.garden, self.plan, self.compare, self.study)
        titles = (tr("Garden"), tr("Plan"), tr("Compare"), tr("Study"))
        for page, title in zip(self._pages, titles, strict=True):
            self.addTab(page, title)
        set_type(self.tabBar(), 1.2)
        self.tabBar().setStyleSheet("QTabBar::tab { padding: 5px 16px; }")
        for page in self._pages:
            page.wanted.connect(partial(self.setCurrentWidget, page))
        self.compare.plan_opened.connect(self.plan.wanted)

    def exports_of(self, index: int) -> list[Export]:
        return self._pages[index].exports()

    def zoom(self, factor: float) -> None:
        """The largest canvas in front, unless its page knows better; 0 fits them all."""
        page = self.currentWidget()
        if hasattr(page, "zoom"):
            page.zoom(factor)
            return
        canvases = [canvas for canvas in page.findChildren(Canvas) if canvas.isVisible()]
        canvases.sort(key=lambda c: (c.underMouse(), c.width() * c.height()), reverse=True)
        for canvas in canvases[: 1 if factor else None]:
            canvas.zoom_by(factor)
