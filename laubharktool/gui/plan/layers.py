"""Which layers and which view are chosen, and the scene they give."""

from collections.abc import Sequence, Set
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from laubharktool.drawing.cost_map import COST_MAPS
from laubharktool.drawing.plan_scene import LAYERS, VIEWS, PlanPicture
from laubharktool.drawing.scene import Scene
from laubharktool.gui.plan.refusals import refuse
from laubharktool.gui.widgets.basics import action, icon
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.painting import arrows_fit
from laubharktool.gui.worker import Worker
from laubharktool.model.language import tr

_Choice = tuple[PlanPicture, frozenset[str], str]

_EDITABLE = ("plan", "clusters")
"""The views that show the arrows on the garden."""


class LayerMenu(QMenu):
    ready = Signal()
    """A scene that took some work can now be had."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Layers"), parent)
        self.setIcon(icon("layers"))
        self.worker, self._view, self._tours = Worker(self), "plan", False
        self._made: tuple[_Choice, Scene] | None = None
        self._wanted: object = None
        self._borrowed: dict[str, bool] = {}
        """The layers that a mode needs, and whether they were on before."""
        self._set_aside: str | None = None
        """The view that had to give way to editing by hand."""
        self.layers = {
            name: action(self, tr(title), self._switch_layer, checkable=True)
            for name, title in LAYERS.items()
        }
        self.views = {
            name: action(self, tr(title), partial(self.show_view, name), checkable=True)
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

    def show_view(self, view: str) -> None:
        self._view = view
        self.views[view].setChecked(True)
        self.ready.emit()

    def show_layers(self, picture: PlanPicture, layers: Set[str]) -> None:
        self.chosen(picture)
        for name, box in self.layers.items():
            box.setChecked(name in layers)
        self.ready.emit()

    def borrow(self, needed: Sequence[str]) -> None:
        """Switch them on for as long as they are needed. The user can still switch them off."""
        boxes = self.layers
        for name in self._borrowed.keys() - needed:
            boxes[name].setChecked(self._borrowed.pop(name) and boxes[name].isChecked())
        for name in needed - self._borrowed.keys():
            self._borrowed[name] = boxes[name].isChecked()
            boxes[name].setChecked(True)

    def restrict(self, *, playing: bool, editing: bool) -> None:
        """Offer only what applies. A view that gives way to editing comes back afterwards."""
        for_all = tr("A playback has its own picture. Esc ends it.") if playing else ""
        for_editing = tr("Arrows cannot be edited in this view. Esc ends editing by hand.")
        for entry in (self.menuAction(), *self.layers.values()):
            refuse(entry, for_all)
        for name, entry in self.views.items():
            refuse(entry, for_editing if editing and name not in _EDITABLE else for_all)
        if editing and self._view not in _EDITABLE:
            self._set_aside = self._view
            self.show_view("plan")
        elif not editing and self._set_aside:
            view, self._set_aside = self._set_aside, None
            self.show_view(view)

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
        """The chosen scene. Until that is worked out, the picture's usual one stands in, or the
        one before if only the arrows have changed.
        """
        layers, view = self.chosen(picture)
        key = picture, layers, view
        if self._made is not None and self._made[0] == key:
            return self._made[1]
        if key == (picture, picture.usual_layers, "plan"):
            return picture.usual_scene
        if key != self._wanted:
            self._wanted = key
            self.worker.submit(lambda _: picture.scene(layers, view), partial(self._take, key))
        if self._made is not None and self._made[0][1:] == key[1:]:
            (before, _, _), scene = self._made
            if before.problem is picture.problem and picture.named.by_hand:
                return scene
        return picture.usual_scene

    def _switch_layer(self) -> None:
        """A cost map has no layers, so it gives way."""
        if self._view in COST_MAPS:
            self.show_view("plan")
        self.ready.emit()

    def _take(self, key: _Choice, scene: Scene) -> None:
        self._made, self._wanted = (key, scene), None
        self.ready.emit()
