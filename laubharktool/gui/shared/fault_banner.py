"""Saying why a garden cannot be solved, and offering the remedy."""

from collections.abc import Callable

import numpy as np

from laubharktool.drawing import symbols
from laubharktool.drawing.scene import Item, Lines, Scene
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.feedback import Banner
from laubharktool.model.errors import CapacityError, GardenError, NoCompostError
from laubharktool.model.language import tr


def fault_marks(controller: PlanController, scene: Scene | None) -> list[Item]:
    if scene is None or controller.fault is None:
        return []
    return [Lines(scene.outline(controller.fault.cells), symbols.RED, 0.09, least_pixels=3)]


class FaultBanner(Banner):
    def __init__(self, controller: PlanController, edit: Callable[[str], None]) -> None:
        """`edit` opens the editor with a tool."""
        super().__init__()
        self._controller, self._edit = controller, edit
        controller.changed.connect(self._refresh)

    def _refresh(self) -> None:
        fault = self._controller.fault
        remedy: tuple[str, Callable[[], object]] | None = None
        if isinstance(fault, NoCompostError):
            remedy = tr("Place the compost"), lambda: self._edit("compost")
        elif isinstance(fault, CapacityError):
            remedy = tr("Raise the capacity"), self._raise_capacity
        elif isinstance(fault, GardenError):
            remedy = tr("Edit the garden"), lambda: self._edit("select")
        self.say(str(fault or ""), "error", remedy)

    def _raise_capacity(self) -> None:
        document = self._controller.document
        garden, common = document.garden, np.isnan(document.garden.capacity)
        needed = float(garden.leaves[common].max(initial=document.parameters.capacity))
        document.history.beginMacro(tr("Raise the capacity"))
        document.edit("", garden.replace(capacity=np.maximum(garden.capacity, garden.leaves)))
        document.set_parameters(capacity=needed)
        document.history.endMacro()
