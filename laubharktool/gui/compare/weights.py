"""Sliders for the three weights α."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QSlider, QWidget

from laubharktool.gui.panels.parameters import WEIGHTS, set_weight, weight_title
from laubharktool.gui.state.document import Document
from laubharktool.gui.widgets.basics import row
from laubharktool.gui.widgets.fields import NumberField
from laubharktool.model.language import tr

_TICKS_A_UNIT = 20
_MOST = (5, 5, 15)


class WeightSliders(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, layout = document, row()
        self.sliders, self.fields = list[QSlider](), list[NumberField]()
        for k in range(3):
            slider = QSlider(Qt.Orientation.Horizontal)
            slider.setMaximum(_MOST[k] * _TICKS_A_UNIT)
            slider.setSingleStep(2)
            slider.valueChanged.connect(partial(self._slide, k))
            field = NumberField(partial(set_weight, document, k), step=0.5)
            field.setFixedWidth(52)
            for widget in (QLabel(weight_title(k)), slider, field):
                widget.setToolTip(tr(WEIGHTS[k][2]))
                layout.addWidget(widget)
            layout.addSpacing(14 * (k < 2))
            self.sliders.append(slider)
            self.fields.append(field)
        self.setLayout(layout)
        document.problem_changed.connect(self._show)
        document.opened.connect(self._show)
        self._show()

    def _slide(self, index: int, ticks: int) -> None:
        set_weight(self._document, index, ticks / _TICKS_A_UNIT, merge=("slider", index))

    def _show(self) -> None:
        for slider, field, weight in zip(
            self.sliders, self.fields, self._document.parameters.alpha, strict=True
        ):
            slider.blockSignals(True)
            slider.setValue(round(min(weight * _TICKS_A_UNIT, slider.maximum())))
            slider.blockSignals(False)
            field.set_value(weight)
