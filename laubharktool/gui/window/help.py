"""Help inside the window: the problem on one page, each strategy in a paragraph, and the keys."""

import re
import sys
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QTabWidget, QTextBrowser, QWidget

from laubharktool.gui.widgets.basics import column, set_type
from laubharktool.model.language import mark, tr
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS
from laubharktool.system.shipped import VERSION

_PROBLEM = (
    (
        mark("The garden"),
        mark(
            "A garden is a grid of cells, numbered row by row, each with an amount of leaves. "
            "Grey cells are excluded. All leaves must end up on the compost K. The gardener "
            "starts in the blue ring."
        ),
    ),
    (
        mark("The plan"),
        mark(
            "A plan gives every cell a successor s(a): the neighbour it is raked to, shown as an "
            "arrow. A cell without an arrow is a hub, where a pile stays; its total is shown in "
            "bold. The cells of one hub form a cluster and share a colour. Arrows may not run in "
            "a circle, and no pile may exceed the capacity."
        ),
    ),
    (
        mark("Raking"),
        mark(
            "Raking a cell costs its pile, that is its own leaves and all that were raked onto "
            "it, times the length of the step. Long chains are expensive, since the same leaves "
            "are moved again and again."
        ),
    ),
    (
        mark("Walking"),
        mark(
            "A cell is raked only after all cells that point to it. Wherever the gardener cannot "
            "rake on, they walk to a source: a cell that nothing is raked to. These unproductive "
            "walks add up. The table of a and s(a) shows the order of work."
        ),
    ),
    (
        mark("Transport"),
        mark(
            "The cart takes each pile to the compost, there and back. Few full piles near the "
            "compost are cheap to cart, but take more raking."
        ),
    ),
    (
        mark("The goal"),
        mark(
            "The total K is the sum of the three efforts, each times its weight α. The task is "
            "to find the plan with the least K. There are far too many plans to try them all, so "
            "the strategies are heuristics. A lower bound tells how much better than a given "
            "plan the optimum could be."
        ),
    ),
)
_CENTRING = (
    mark("Centring and alignment"),
    mark(
        "Centring chooses a new hub within each cluster: the fullest cell, the median (which "
        "needs the least raking), or the cell nearest to the compost. Further criteria settle "
        "ties. Alignment then points every arrow along a shortest way to the hub (§3.1)."
    ),
)
_KEYS = (
    (
        mark("Everywhere"),
        mark(
            "Ctrl+1 to Ctrl+4 change the page. Ctrl+B finds the best plan, Ctrl+T compares the "
            "ten recipes, F5 starts the presentation, F9 folds the side panel away. The mouse "
            "wheel or a pinch zooms. Dragging, Space+drag or two fingers pan, and Ctrl+0 fits. "
            "Ctrl+C in a table copies the selected rows."
        ),
    ),
    (
        mark("Garden"),
        mark(
            "Type to overwrite the selected cells: an amount, x for excluded, K for the compost. "
            "Arrows, Tab and Enter move; Shift extends the selection; Delete clears; F2 amends. "
            "Blocks can be copied to and from a spreadsheet. The middle mouse button pans. Each "
            "tool has its key beside its name."
        ),
    ),
    (
        mark("Plan"),
        mark(
            "Click raking, walking or transport above the plan to see it worked out. F8 edits the "
            "plan by hand, and Ctrl+K keeps it under a name. Ctrl+R reloads your own strategy."
        ),
    ),
    (
        mark("Playback"),
        mark(
            "F6 plays the work, F7 the algorithm beside its pseudocode. Space plays and pauses, ← "
            "and → step, Home and End jump, ↑ and ↓ change the speed, Esc ends it. T lets you make "
            "the algorithm's next moves yourself."
        ),
    ),
    (
        mark("Presentation"),
        mark(
            "Page Up and Page Down, as a presenter's remote sends them, go through the ten "
            "figures, or through a playback's clusters, improvements and tours. Esc returns to the "
            "window."
        ),
    ),
    (
        mark("Lecture"),
        mark(
            "Ctrl+L adds what is on screen to the project's lecture, and F5 gives it. Page Up, "
            "Page Down and the arrow keys lead through it; B or the full stop blanks the screen. "
            "For questions, Q changes a cell, W the weights, and T hands over to Your turn. The "
            "next click returns to the lecture."
        ),
    ),
    (
        mark("Compare"),
        mark(
            "Tick two plans in the gallery to see them side by side. Double-click one to show it "
            "large, and right-click to rename or remove it."
        ),
    ),
)


class HelpWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Help"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        strategies = [(s.title, s.help) for s in CONSTRUCTIONS.values()]
        strategies += [_CENTRING, *((s.title, s.help) for s in IMPROVEMENTS.values())]
        self.pages = QTabWidget()
        for title, paragraphs in (
            (tr("The problem"), _PROBLEM),
            (tr("The strategies"), strategies),
            (tr("Mouse and keys"), _KEYS),
        ):
            page = QTextBrowser()
            page.setAccessibleName(tr("Help"))
            set_type(page, 1.1)
            page.document().setDocumentMargin(14)
            text = "".join(
                f"<p><b>{escape(tr(head))}.</b> {escape(native_keys(tr(body)))}</p>"
                for head, body in paragraphs
            )
            page.setHtml(f"{text}<hr><p><small>{escape(about_text())}</small></p>")
            self.pages.addTab(page, title)
        self.setLayout(column(self.pages, margin=8))
        self.resize(820, 600)


def native_keys(text: str) -> str:
    """On macOS, Qt's Ctrl is the Command key."""
    if sys.platform != "darwin":
        return text
    return re.sub(r"\b(Ctrl|Strg)\+", "⌘", text)


def about_text() -> str:
    source = (
        "H.-J. Kruse, Theoretische Grundlagen zur Implementierung von Lösungsstrategien "
        "für das Laubharkproblem, FH Bielefeld, 2018"
    )
    return tr(
        "Laubharktool {version}. Sections, formulas and figures refer to: {source}.",
        version=VERSION,
        source=source,
    )
