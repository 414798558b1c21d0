"""The row of a lecture's thumbnails. It shows and asks; the commands change the lecture."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QEvent, QSignalBlocker, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QIcon, QImage, QKeyEvent, QKeySequence, QPixmap
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyleOptionViewItem

from laubharktool.files.project import LectureScene
from laubharktool.gui.widgets.basics import plain_tooltip
from laubharktool.model.language import tr

_THUMBNAIL = QSize(112, 63)
_SMALL_THUMBNAIL = QSize(40, 22)
_ITEM_WIDTH = 150


class Strip(QListWidget):
    reordered = Signal(list)
    """The scenes, after one has been dragged to another place."""

    def __init__(self, keys: Mapping[str, QAction]) -> None:
        """`keys` work only while the strip has the focus."""
        super().__init__()
        self._keys = {QKeySequence(key).toString(): action for key, action in keys.items()}
        self._scenes: Sequence[LectureScene] = ()
        self._low = False
        self.setAccessibleName(tr("The lecture's scenes"))
        self.setFlow(QListWidget.Flow.LeftToRight)
        self.setDragDropMode(QListWidget.DragDropMode.InternalMove)
        self.setHorizontalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.model().rowsMoved.connect(lambda: QTimer.singleShot(0, self, self._report_order))
        self.set_low(False)

    def set_low(self, low: bool) -> None:
        """In a low window it is one line high."""
        self._low = low
        self.setIconSize(_SMALL_THUMBNAIL if low else _THUMBNAIL)
        for row in range(self.count()):
            self.item(row).setSizeHint(self._item_size())
        bar = self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(self._item_size().height() + bar + 2 * self.frameWidth())

    def show_scenes(self, scenes: Sequence[LectureScene]) -> None:
        """The scene that was added or changed becomes the current one."""
        current = self._place_of_change(scenes)
        scrolled = self.horizontalScrollBar().value()
        self._scenes = scenes
        with QSignalBlocker(self):
            self.clear()
            for place, scene in enumerate(scenes):
                title = " ".join(scene.script.title.split())
                item = QListWidgetItem(f"{place + 1}  {title}", self)
                item.setData(Qt.ItemDataRole.UserRole, place)
                item.setSizeHint(self._item_size())
                item.setToolTip(plain_tooltip(f"{title}\n{scene.script.notes[:600]}".strip()))
        self.doItemsLayout()
        self.horizontalScrollBar().setValue(scrolled)
        self.setCurrentRow(current)

    def show_thumbnails(self, thumbnails: Mapping[LectureScene, QImage]) -> None:
        for row in range(self.count()):
            item = self.item(row)
            scene = self._scenes[item.data(Qt.ItemDataRole.UserRole)]
            if item.icon().isNull() and scene in thumbnails:
                item.setIcon(QIcon(QPixmap.fromImage(thumbnails[scene])))

    def initViewItemOption(self, option: QStyleOptionViewItem) -> None:
        super().initViewItemOption(option)
        if not self._low:
            option.decorationPosition = QStyleOptionViewItem.Position.Top
            option.displayAlignment = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom

    def event(self, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress
        if isinstance(event, QKeyEvent) and (
            pressed or event.type() == QEvent.Type.ShortcutOverride
        ):
            name = QKeySequence(event.keyCombination()).toString().replace("Num+", "")
            if name in self._keys:
                event.accept()
                if pressed:
                    self._keys[name].trigger()
                return True
        return super().event(event)

    def _item_size(self) -> QSize:
        line = self.fontMetrics().height()
        if self._low:
            return QSize(_ITEM_WIDTH + 30, max(line, _SMALL_THUMBNAIL.height()) + 4)
        return QSize(_ITEM_WIDTH, _THUMBNAIL.height() + line + 10)

    def _place_of_change(self, scenes: Sequence[LectureScene]) -> int:
        row = self.currentRow()
        if added := [place for place, scene in enumerate(scenes) if scene not in self._scenes]:
            return added[0]
        if row >= 0:
            current = self._scenes[self.item(row).data(Qt.ItemDataRole.UserRole)]
            if current in scenes:
                return scenes.index(current)
        return min(max(row, 0), len(scenes) - 1)

    def _report_order(self) -> None:
        places = (self.item(row).data(Qt.ItemDataRole.UserRole) for row in range(self.count()))
        self.reordered.emit([self._scenes[place] for place in places])
