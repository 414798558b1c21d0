"""K = raking·α_H + walking·α_W + transport·α_T. Each term is a button for its calculation."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QToolButton, QWidget

from laubharktool.drawing.cost_map import PARTS
from laubharktool.gui.widgets.basics import STRETCH, column, holder, label, row, set_type
from laubharktool.model.costs import Costs
from laubharktool.model.language import format_total, tr
from laubharktool.strategies.describing import cost_terms

_NUMBER_SCALE = 1.55
_WEIGHT_INDEX = {"raking": "H", "walking": "W", "transport": "T"}


class _Term(QToolButton):
    def __init__(self, part: str) -> None:
        super().__init__(autoRaise=True)
        weight = f"×α<sub>{_WEIGHT_INDEX[part]}</sub>" if part in _WEIGHT_INDEX else ""
        self.number, self.name = label(), QLabel(f"<u>{tr(PARTS[part])}</u>{weight}")
        self.name.setForegroundRole(QPalette.ColorRole.Link)
        self._lines = _stacked(self.number, self.name)
        self._lines.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setLayout(column(self._lines))
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr(PARTS[part]))
        self.setToolTip(tr("Show the calculation"))

    def sizeHint(self) -> QSize:
        return self._lines.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()


class CostLine(QWidget):
    chosen = Signal(str)
    """One of `PARTS` was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.costs: Costs | None = None
        self.terms = {part: _Term(part) for part in PARTS}
        for part, term in self.terms.items():
            term.clicked.connect(partial(self._choose, part))
        self._signs = [label(sign) for sign in ("K =", "+", "+", "+", "=")]
        self._total, self._total_name = label(), label(tr("Total"))
        layout = row(STRETCH)
        stacks = [*self.terms.values(), _stacked(self._total, self._total_name)]
        for sign, stack in zip(self._signs, stacks, strict=True):
            sign.setAlignment(Qt.AlignmentFlag.AlignTop)
            layout.addWidget(sign)
            layout.addWidget(stack)
        layout.addStretch(1)
        layout.setSpacing(1)
        self.setLayout(layout)
        self._scale = 0.0
        self.set_scale(1)

    def text(self) -> str:
        terms = (term.number.text() for term in self.terms.values() if not term.isHidden())
        return f"K = {' + '.join(terms)} {self._signs[-1].text()} {self._total.text()}"

    def natural_width(self) -> float:
        """What it needs at scale 1, give or take a few pixels."""
        stacks = [(t.number, t.name) for t in self.terms.values() if not t.isHidden()]
        stacks += [(self._total, self._total_name), *((sign, sign) for sign in self._signs)]
        widths = (max(text.sizeHint().width() for text in stack) for stack in stacks)
        return sum(widths) / self._scale + 50

    def set_scale(self, scale: float) -> None:
        if scale != self._scale:
            self._scale = scale
            for number in (*self._signs, *(term.number for term in self.terms.values())):
                set_type(number, _NUMBER_SCALE * scale)
            set_type(self._total, _NUMBER_SCALE * scale, bold=True)
            for name in (self._total_name, *(term.name for term in self.terms.values())):
                set_type(name, scale)

    def show_costs(self, costs: Costs | None, alpha: tuple[float, float, float]) -> None:
        self.costs = costs
        texts, sign = cost_terms(costs, alpha) if costs else (["–"] * len(self.terms), "=")
        for term, text in zip(self.terms.values(), texts, strict=True):
            term.number.setText(text)
        self._signs[-1].setText(sign)
        self._total.setText(format_total(costs.total) if costs else "–")
        for widget in (self._signs[3], self.terms["loading"]):
            widget.setVisible(bool(costs and costs.loading))

    def mark(self, part: str | None) -> None:
        """The term whose calculation is open."""
        for name, term in self.terms.items():
            term.setChecked(name == part)

    def _choose(self, part: str, _checked: bool = False) -> None:
        self.chosen.emit(part)


def _stacked(number: QLabel, name: QLabel) -> QWidget:
    layout = column(number, name)
    layout.setContentsMargins(4, 0, 4, 0)
    layout.setSpacing(0)
    for text in (number, name):
        text.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
    return holder(layout)
