"""The Garden page: tools, the grid, and the plan as it follows each edit."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QIcon, QKeySequence, QPixmap
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from laubharktool.drawing.garden_scene import HEAT_MAPS
from laubharktool.drawing.symbols import KIND_SYMBOLS
from laubharktool.gui.editor import tracing
from laubharktool.gui.editor.grid import GridEditor
from laubharktool.gui.editor.legend import Legend
from laubharktool.gui.editor.plan_preview import PlanPreview
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.editor.tools import SHAPES, TOOLS
from laubharktool.gui.shared.exports import Export, GardenExport
from laubharktool.gui.shared.garden_dialogs import SizeDialog
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    Choices,
    ElidedLabel,
    Keys,
    action,
    column,
    icon,
    label,
    row,
    tool_button,
)
from laubharktool.gui.widgets.dialogs import choose_files, reporting, run_dialog
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.widgets.fields import NumberField
from laubharktool.gui.widgets.painting import symbol_image
from laubharktool.gui.widgets.splitter import GardenSplitter
from laubharktool.model.editing import resized
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.numbers import checked


class GardenPage(QWidget):
    wanted = Signal()
    """One of its actions was used, so it should come to the front."""

    def __init__(self, session: PlanController) -> None:
        super().__init__()
        self._document = session.document
        self.grid, self.preview, self.banner = GridEditor(session), PlanPreview(session), Banner()
        self.hint, self._legend = ElidedLabel(), Legend()
        self.tools = self._choices(
            {name: (tool.title, tool.key) for name, tool in TOOLS.items()}, self.use_tool
        )
        self.shapes = self._choices(SHAPES, self._use_shape)
        self.value = NumberField(self._set_value)
        self.value.set_value(self.grid.value)
        self.value.setFixedWidth(56)
        self.value.setToolTip(tr("The value that the tools paint, add or take away."))
        self.value.returnPressed.connect(self.grid.setFocus)
        self.layer = Choices(
            {name: heat.title for name, heat in HEAT_MAPS.items()}, self._use_layer
        )
        self.layer.setToolTip(
            tr(
                "What the grid shows and what is typed and painted: the leaves, the factor on "
                "raking and walking effort, or each cell's own capacity."
            )
        )
        self.menu = self._make_menu()
        self._splitter = GardenSplitter(self.grid, self.preview, 0.64)
        tools = [tool_button(choice) for choice in self.tools.values()]
        for tool in tools:
            tool.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)
        rack = column(*tools, STRETCH)
        rack.setSpacing(0)
        shapes = [tool_button(choice, text=False) for choice in self.shapes.values()]
        bar = row(
            *shapes,
            label(tr("Value")),
            self.value,
            self.layer,
            self._legend,
            STRETCH,
            tool_button(self.resize_garden),
            tool_button(self.menu),
        )
        sheet = column(bar, self._splitter, self.banner, self.hint)
        sheet.setStretch(1, 1)
        self.setLayout(row(rack, sheet, margin=6))
        self.setFocusProxy(self.grid)

        self.grid.refused.connect(partial(self.banner.mention, tone="error"))
        self.grid.redrawn.connect(self._show_layer)
        self.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.grid.customContextMenuRequested.connect(self._pop_up)
        self._document.opened.connect(self._start_afresh)
        self.shapes["brush"].setChecked(True)
        self.use_tool("select")

    def use_tool(self, name: str) -> None:
        self.grid.tool = name
        self.tools[name].setChecked(True)
        self.hint.setText(tr(TOOLS[name].hint))
        self.grid.setCursor(
            Qt.CursorShape.ArrowCursor if name == "select" else Qt.CursorShape.CrossCursor
        )
        self.grid.setFocus()

    def trace(self, path: Path) -> None:
        with reporting(self):
            self._document.set_picture(
                wait_for(self, tr("Opening…"), lambda _: tracing.load_picture(path))
            )

    def exports(self) -> list[Export]:
        return [GardenExport(tr("Garden as a table…"), self._document.name, self._document.garden)]

    def _choices(
        self, titles: dict[str, tuple[str, str]], use: Callable[[str], None]
    ) -> dict[str, QAction]:
        group, choices = QActionGroup(self), {}
        for name, (title, key) in titles.items():
            tool = TOOLS.get(name)
            tip = tr(tool.hint) if tool else tr(title)
            choice = action(
                self, f"{tr(title)} ({key})", partial(use, name), key, tip=tip, checkable=True
            )
            symbol = KIND_SYMBOLS.get(tool.kind) if tool and tool.kind else None
            choice.setIcon(
                QIcon(QPixmap(symbol_image(symbol, 80, 1).copy(8, 8, 66, 66)))
                if symbol
                else icon(name)
            )
            choices[name] = group.addAction(choice)
        self.addActions(group.actions())
        return choices

    def _make_menu(self) -> QMenu:
        sheet, keys = self.grid.sheet, QKeySequence.StandardKey

        def command(text: str, run: Callable[[], object], shortcut: Keys = "") -> QAction:
            made = action(self, text, partial(self._attempt, run), shortcut)
            made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            self.grid.addAction(made)
            return made

        self.resize_garden = command(tr("Size…"), self._ask_size)
        self._no_picture = command(
            tr("Remove the picture"), partial(self._document.set_picture, None)
        )
        self.groups = [
            [
                command(tr("Cut"), sheet.cut, keys.Cut),
                command(tr("Copy"), sheet.copy, keys.Copy),
                command(tr("Paste"), sheet.paste, keys.Paste),
                command(tr("Select all"), sheet.select_all, keys.SelectAll),
            ],
            [
                command(tr("Insert rows above"), partial(sheet.insert, 0, after=False)),
                command(tr("Insert rows below"), partial(sheet.insert, 0, after=True)),
                command(tr("Insert columns to the left"), partial(sheet.insert, 1, after=False)),
                command(tr("Insert columns to the right"), partial(sheet.insert, 1, after=True)),
                command(tr("Delete rows"), partial(sheet.remove, 0)),
                command(tr("Delete columns"), partial(sheet.remove, 1)),
                self.resize_garden,
            ],
            [command(tr("Picture to trace…"), self._ask_picture), self._no_picture],
        ]
        return self.fill_menu(QMenu(tr("Edit"), self))

    def fill_menu(self, menu: QMenu) -> QMenu:
        for group in self.groups:
            menu.addSeparator()
            menu.addActions(group)
        return menu

    def _attempt(self, run: Callable[[], object]) -> None:
        self.wanted.emit()
        try:
            if self.grid.keyboard.commit():
                self.banner.hide()
                run()
        except InputError as error:
            self.banner.mention(str(error), "error")

    def _ask_size(self) -> None:
        dialog = SizeDialog(self, self._document.garden.shape)
        if run_dialog(dialog):
            garden = resized(self._document.garden, dialog.rows.value(), dialog.columns.value())
            self._document.edit(tr("Resize"), garden)

    def _ask_picture(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in tracing.SUFFIXES)
        for path in choose_files(self, tr("Picture to trace…"), [f"{tr('Pictures')} ({patterns})"]):
            self.trace(path)

    def _use_shape(self, name: str) -> None:
        self.grid.shape = name
        self.use_tool(self.grid.tool if TOOLS[self.grid.tool].apply else "set")

    def _use_layer(self, name: str) -> None:
        self.grid.sheet.layer = name
        self.tools["set"].setText(f"{tr(HEAT_MAPS[name].title)} ({TOOLS['set'].key})")
        self.grid.redraw.request()
        self.grid.setFocus()

    def _set_value(self, value: float) -> None:
        self.grid.value = checked(value, tr("The value"), zero=True)

    def _show_layer(self, layer: str, top: float) -> None:
        self._legend.show_range(layer, top)
        self._splitter.fit_to(self._document.garden.shape)
        self._no_picture.setEnabled(bool(self._document.project.picture))

    def _start_afresh(self) -> None:
        self.grid.sheet.select(Selection())
        self.grid.viewpoint.fit()
        self.banner.hide()

    def _pop_up(self, position: QPoint) -> None:
        sheet, cell = self.grid.sheet, self.grid.cell_at(position.toPointF())
        if self.grid.dragging:
            return
        if cell and cell not in sheet.selection.cells(sheet.garden):
            sheet.select(Selection.at(sheet.garden.position(cell)))
        self.menu.popup(self.grid.mapToGlobal(position))
