"""The Export menu: what the page in front offers, and the other pages one level down."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QMenu, QTabWidget, QWidget

from laubharktool.gui.shared.exports import Export, PictureExport
from laubharktool.gui.widgets.basics import action
from laubharktool.gui.window.exporter import Exporter
from laubharktool.model.language import tr


class ExportMenu(QMenu):
    def __init__(
        self,
        window: QWidget,
        pages: QTabWidget,
        offers: Callable[[int], Sequence[Export]],
        exporter: Exporter,
    ) -> None:
        """`offers` gives the exports of the page with an index."""
        super().__init__(tr("Export"), window)
        self._pages, self._offers, self._exporter = pages, offers, exporter
        self.copy_picture = action(
            window, tr("Copy as a picture"), self._copy_picture, "Ctrl+Shift+C"
        )
        self.aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        for submenu in self.findChildren(QMenu):
            submenu.setParent(None)
            submenu.deleteLater()
        self.clear()
        pages, front = self._pages, self._pages.currentIndex()
        self._add_entries(self, self._offers(front))
        self.addSeparator()
        for index in range(pages.count()):
            if index != front and (exports := self._offers(index)):
                self._add_entries(self.addMenu(pages.tabText(index)), exports)

    def _add_entries(self, menu: QMenu, exports: Sequence[Export]) -> None:
        for export in exports:
            menu.addAction(export.title, partial(self._exporter.to_file, export))
            if isinstance(export, PictureExport) and export.copy_title:
                menu.addAction(export.copy_title, partial(self._exporter.to_clipboard, export))

    def _copy_picture(self) -> None:
        offered = self._offers(self._pages.currentIndex())
        if picture := next((e for e in offered if isinstance(e, PictureExport)), None):
            self._exporter.to_clipboard(picture)
