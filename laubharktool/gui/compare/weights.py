"""Sliders for the three weights α, on one scale. Their labels are the key to the bars."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QSlider, QWidget

from laubharktool.drawing.cost_map import PARTS
from laubharktool.gui.compare.cost_bar import swatch
from laubharktool.gui.panels.parameters import WEIGHTS, set_weight, weight_title
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.fields import NumberField
from laubharktool.model.language import tr

STOPS = [
    hundredths / 100
    for stretch in (
        range(0, 100, 5),
        range(100, 300, 10),
        range(300, 500, 25),
        range(500, 1501, 50),
    )
    for hundredths in stretch
]
"""The weight at each position of a slider: fine steps near 1, and wide ones up to 15."""


class WeightSliders(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.sliders, self.fields = list[QSlider](), list[NumberField]()
        self._titles: list[QLabel] = []
        for k, part in enumerate(list(PARTS)[:3]):
            slider = QSlider(Qt.Orientation.Horizontal)
            slider.setMaximum(len(STOPS) - 1)
            slider.actionTriggered.connect(partial(_page_by_halves, slider))
            slider.valueChanged.connect(partial(self._slide, k))
            field = NumberField(partial(set_weight, document, k), step=0.5)
            title = QLabel(f"{swatch(part)} {weight_title(k)}")
            for widget in (title, slider, field):
                widget.setToolTip(tr(WEIGHTS[k][2]))
                widget.setAccessibleName(tr(PARTS[part]))
            self.sliders.append(slider)
            self.fields.append(field)
            self._titles.append(title)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(0)
        self.set_stacked(False)
        document.problem_changed.connect(self._show)
        document.opened.connect(self._show)
        self._show()

    def set_stacked(self, stacked: bool) -> None:
        """Large type leaves no room for a slider beside its title, so it then lies below."""
        for k, slider in enumerate(self.sliders):
            first = 4 * k
            self._grid.addWidget(self._titles[k], 0, first)
            self._grid.addWidget(slider, *((1, first, 1, 3) if stacked else (0, first + 1, 1, 1)))
            self._grid.addWidget(self.fields[k], 0, first + 2)
            self._grid.setColumnStretch(first + 1, 1)
            self._grid.setColumnMinimumWidth(first + 3, 10 * (k < 2))
            self.fields[k].setFixedWidth(66 if stacked else 52)

    def _slide(self, index: int, position: int) -> None:
        set_weight(self._document, index, STOPS[position], merge=("slider", index))

    def _show(self) -> None:
        for slider, field, weight in zip(
            self.sliders, self.fields, self._document.parameters.alpha, strict=True
        ):
            slider.blockSignals(True)
            slider.setValue(_position(weight))
            slider.blockSignals(False)
            field.set_value(weight)


def _position(weight: float) -> int:
    return min(range(len(STOPS)), key=lambda k: abs(STOPS[k] - weight))


def _page_by_halves(slider: QSlider, action: int) -> None:
    actions = QSlider.SliderAction
    steps = {actions.SliderPageStepAdd.value: 0.5, actions.SliderPageStepSub.value: -0.5}
    if action in steps:
        slider.setSliderPosition(_position(STOPS[slider.value()] + steps[action]))
