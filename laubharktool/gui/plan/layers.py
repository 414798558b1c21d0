"""Which layers and which view are chosen, and the scene they give."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.drawing.plan_scene import LAYERS, VIEWS, PlanPicture
from laubharktool.drawing.scene import Scene
from laubharktool.gui.widgets.basics import action, icon
from laubharktool.gui.worker import Worker
from laubharktool.model.language import tr


class LayerMenu(QMenu):
    ready = Signal()
    """A scene that took some work can now be had."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Layers"), parent)
        self.setIcon(icon("layers"))
        self.worker, self._view, self._tours = Worker(self), "plan", False
        self._made: tuple[object, Scene] | None = None
        self._wanted: object = None
        self.layers = {
            name: action(self, tr(title), self.ready.emit, checkable=True)
            for name, title in LAYERS.items()
        }
        self.views = {
            name: action(self, tr(title), partial(self._choose, name), checkable=True)
            for name, title in VIEWS.items()
        }
        group = QActionGroup(self)
        for view in self.views.values():
            group.addAction(view)
        self.views["plan"].setChecked(True)
        self.addActions(list(self.layers.values()))
        self.addSeparator()
        self.addActions(group.actions())

    def show_plan_view(self) -> None:
        self.views["plan"].trigger()

    def chosen(self, picture: PlanPicture) -> tuple[frozenset[str], str]:
        """The layers and the view. Cart routes come and go with collecting tours."""
        if (tours := "routes" in picture.usual_layers) != self._tours:
            self._tours = tours
            self.layers["routes"].setChecked(tours)
        return frozenset(name for name, box in self.layers.items() if box.isChecked()), self._view

    def scene(self, picture: PlanPicture) -> Scene:
        """The chosen scene; until that is worked out, the picture's usual one stands in."""
        layers, view = self.chosen(picture)
        key = picture, layers, view
        if self._made is not None and self._made[0] == key:
            return self._made[1]
        if key != self._wanted and key != (picture, picture.usual_layers, "plan"):
            self._wanted = key
            self.worker.submit(lambda _: picture.scene(layers, view), partial(self._take, key))
        return picture.usual_scene

    def _choose(self, view: str) -> None:
        self._view = view
        self.ready.emit()

    def _take(self, key: object, scene: Scene) -> None:
        self._made, self._wanted = (key, scene), None
        self.ready.emit()
