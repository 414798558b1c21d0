"""K = raking·α_H + walking·α_W + transport·α_T, with the numbers filled in."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from laubharktool.gui.widgets.basics import set_type
from laubharktool.model.costs import Costs
from laubharktool.model.language import format_number, tr


class CostLine(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.costs: Costs | None = None
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        set_type(self, 1)

    def show_costs(self, costs: Costs | None, alpha: tuple[float, float, float]) -> None:
        self.costs = costs
        parts = (costs.raking, costs.walking, costs.transport) if costs else (None,) * 3
        names = (tr("Raking"), tr("Walking"), tr("Transport"))
        terms = [
            (
                _number(part) + f"·{format_number(weight)}" * bool(costs),
                f"{name}·α<sub>{index}</sub>",
            )
            for part, weight, name, index in zip(parts, alpha, names, "HWT", strict=True)
        ]
        if costs and costs.loading:
            terms.append((_number(costs.loading), tr("Loading")))
        cells = [("K =", "")]
        for term in terms:
            cells += [term, ("+", "")]
        cells[-1:] = [("=", ""), (f"<b>{_number(costs.total if costs else None)}</b>", tr("Total"))]
        size = f"font-size: {1.55 * self.font().pointSizeF():.1f}pt"
        top = "".join(f'<td align="center" style="{size}">{text}</td>' for text, _ in cells)
        bottom = "".join(f'<td align="center">{text}</td>' for _, text in cells)
        rows = f"<tr>{top}</tr><tr>{bottom}</tr>".replace("</td>", " </td>")
        self.setText(
            f'<table align="center" cellspacing="0" style="white-space: pre">{rows}</table>'
        )


def _number(value: float | None) -> str:
    return "–" if value is None else format_number(value, 2)
