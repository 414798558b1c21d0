"""Which layers and which view are chosen, and the scene they give."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.drawing.cost_map import COST_MAPS
from laubharktool.drawing.plan_scene import LAYERS, VIEWS, PlanPicture
from laubharktool.drawing.scene import Scene
from laubharktool.gui.widgets.basics import action, icon
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.painting import arrows_fit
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
            name: action(self, tr(title), self._switch_layer, checkable=True)
            for name, title in LAYERS.items()
        }
        self.views = {
            name: action(self, tr(title), partial(self._choose, name), checkable=True)
            for name, title in (VIEWS | COST_MAPS).items()
        }
        group = QActionGroup(self)
        for view in self.views.values():
            group.addAction(view)
        self.views["plan"].setChecked(True)
        self.addActions(list(self.layers.values()))
        self.addSeparator()
        self.addActions([self.views[name] for name in VIEWS])
        self.addMenu(tr("Cost map")).addActions([self.views[name] for name in COST_MAPS])

    def show_plan_view(self) -> None:
        self.views["plan"].trigger()

    def chosen(self, picture: PlanPicture) -> tuple[frozenset[str], str]:
        """The layers and the view. Cart routes come and go with collecting tours."""
        if (tours := "routes" in picture.usual_layers) != self._tours:
            self._tours = tours
            self.layers["routes"].setChecked(tours)
        self.views["loading"].setVisible(
            self._view == "loading"
            or bool(picture.named.result and picture.named.result.costs.loading)
        )
        return frozenset(name for name, box in self.layers.items() if box.isChecked()), self._view

    def seen(self, picture: PlanPicture, canvas: Canvas) -> tuple[frozenset[str], str]:
        """As `chosen`, for an export: a cost map that stands in for small cells is named."""
        layers, view = self.chosen(picture)
        small = not arrows_fit(canvas.scale, canvas.devicePixelRatioF())
        mapped = view == "plan" and small and canvas.scene and canvas.scene.legend
        return layers, "total" if mapped else view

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

    def _switch_layer(self) -> None:
        """A cost map has no layers, so it gives way."""
        if self._view in COST_MAPS:
            self.show_plan_view()
        self.ready.emit()

    def _choose(self, view: str) -> None:
        self._view = view
        self.ready.emit()

    def _take(self, key: object, scene: Scene) -> None:
        self._made, self._wanted = (key, scene), None
        self.ready.emit()
