"""The Garden page: tools, the grid, and the plan as it follows each edit."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import (
    QAction,
    QActionGroup,
    QFocusEvent,
    QHideEvent,
    QIcon,
    QKeySequence,
    QPixmap,
    QShowEvent,
)
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from laubharktool.drawing.figures import Panel, render_panels
from laubharktool.drawing.garden_scene import HEAT_MAPS
from laubharktool.drawing.symbols import KIND_SYMBOLS
from laubharktool.gui.editor import tracing
from laubharktool.gui.editor.grid import GridEditor
from laubharktool.gui.editor.legend import Legend
from laubharktool.gui.editor.plan_preview import PlanPreview
from laubharktool.gui.editor.selection import Selection
from laubharktool.gui.editor.sheet import Sheet
from laubharktool.gui.editor.strokes import SHAPES
from laubharktool.gui.editor.tools import TOOLS, PaintTool
from laubharktool.gui.shared.exports import Export, GardenExport, PictureExport
from laubharktool.gui.shared.garden_dialogs import SizeDialog
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import (
    STRETCH,
    Choices,
    ElidedLabel,
    action,
    column,
    fill_menu,
    icon,
    label,
    row,
    tool_button,
)
from laubharktool.gui.widgets.compact import IconsWhenNarrow
from laubharktool.gui.widgets.dialogs import choose_files, reporting, run_dialog
from laubharktool.gui.widgets.feedback import Banner, wait_for
from laubharktool.gui.widgets.fields import NumberField
from laubharktool.gui.widgets.painting import symbol_image
from laubharktool.gui.widgets.splitter import GardenSplitter
from laubharktool.model.editing import resized
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.numbers import checked

CLIPBOARD_COMMANDS = {
    QKeySequence.StandardKey.Cut: (mark("Cut"), Sheet.cut),
    QKeySequence.StandardKey.Copy: (mark("Copy"), Sheet.copy),
    QKeySequence.StandardKey.Paste: (mark("Paste"), Sheet.paste),
    QKeySequence.StandardKey.SelectAll: (mark("Select all"), Sheet.select_all),
}


class GardenPage(QWidget):
    wanted = Signal()
    """One of its actions was used, so it should come to the front."""

    def __init__(self, controller: PlanController) -> None:
        super().__init__()
        self._document = controller.document
        self.grid, self.preview, self.banner = (
            GridEditor(controller),
            PlanPreview(controller),
            Banner(),
        )
        self.hint, self._legend = ElidedLabel(), Legend()
        self.tools = self._choices(
            {name: (tool.title, tool.key) for name, tool in TOOLS.items()}, self.use_tool
        )
        self.shapes = self._choices(
            {name: (shape.title, shape.key) for name, shape in SHAPES.items()}, self._use_shape
        )
        self.value = NumberField(self._set_value)
        self.value.set_value(self.grid.value)
        self.value.setFixedWidth(56)
        self.value.setAccessibleName(tr("Value"))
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
        self.layer.setAccessibleName(tr("Layers"))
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
        bar.setStretchFactor(self._legend, 9)
        sheet = column(bar, self._splitter, self.banner, self.hint)
        sheet.setStretch(1, 1)
        self.setLayout(row(rack, sheet, margin=6))
        IconsWhenNarrow(self, tools, lambda: self.minimumSizeHint().width())

        self.grid.refused.connect(partial(self.banner.mention, tone="error"))
        self.grid.sheet.noted.connect(self.banner.mention)
        self.grid.redrawn.connect(self._show_layer)
        self.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.grid.customContextMenuRequested.connect(self._pop_up)
        self._document.opened.connect(self._start_afresh)
        self.shapes["brush"].setChecked(True)
        self.use_tool("select")

    def use_tool(self, name: str) -> None:
        self.grid.tool = tool = TOOLS[name]
        self.tools[name].setChecked(True)
        self.hint.setText(tr(tool.hint))
        self.grid.setCursor(tool.cursor)
        self.grid.setFocus()

    def trace(self, path: Path) -> None:
        with reporting(self):
            self._document.set_picture(
                wait_for(self, tr("Opening…"), lambda _: tracing.load_picture(path))
            )

    def use_clipboard(self, key: QKeySequence.StandardKey) -> None:
        self._attempt(partial(CLIPBOARD_COMMANDS[key][1], self.grid.sheet))

    def menu_groups(self) -> list[list[QAction | QMenu]]:
        return [
            [*self._for_selection, self.resize_garden],
            [self._ask_for_picture, self._no_picture],
        ]

    def zoom(self, factor: float) -> None:
        """The grid, and not the preview beside it; 0 fits both."""
        self.grid.zoom_by(factor)
        if not factor:
            self.preview.canvas.zoom_by(factor)

    def focusInEvent(self, event: QFocusEvent) -> None:
        """As a focus proxy, the grid would keep Tab from ever leaving the page."""
        self.grid.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._enable_commands()

    def hideEvent(self, event: QHideEvent) -> None:
        self._enable_commands()

    def exports(self) -> list[Export]:
        name, garden, scene = self._document.name, self._document.garden, self.grid.scene
        offered: list[Export] = [GardenExport(tr("Garden as a table…"), name, garden)]
        if self.isVisible() and scene is not None:
            render = partial(render_panels, [Panel(scene, name, "")])
            offered.insert(0, PictureExport(tr("Garden as a picture…"), name, render))
        return offered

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
            symbol = (
                KIND_SYMBOLS.get(tool.kind) if isinstance(tool, PaintTool) and tool.kind else None
            )
            choice.setIcon(
                QIcon(QPixmap(symbol_image(symbol, 80, 1).copy(8, 8, 66, 66)))
                if symbol
                else icon(name)
            )
            choices[name] = group.addAction(choice)
        self.addActions(group.actions())
        return choices

    def _make_menu(self) -> QMenu:
        sheet = self.grid.sheet

        def command(text: str, run: Callable[[], object]) -> QAction:
            return action(self, text, partial(self._attempt, run))

        self.resize_garden = command(tr("Size…"), self._ask_size)
        self._no_picture = command(
            tr("Remove the picture"), partial(self._document.set_picture, None)
        )
        self._for_selection = [
            command(tr("Insert rows above"), partial(sheet.insert, 0, after=False)),
            command(tr("Insert rows below"), partial(sheet.insert, 0, after=True)),
            command(tr("Insert columns to the left"), partial(sheet.insert, 1, after=False)),
            command(tr("Insert columns to the right"), partial(sheet.insert, 1, after=True)),
            command(tr("Delete rows"), partial(sheet.remove, 0)),
            command(tr("Delete columns"), partial(sheet.remove, 1)),
        ]
        self._ask_for_picture = command(tr("Picture to trace…"), self._ask_picture)
        clipboard: list[QAction | QMenu] = [
            action(self, tr(title), partial(self.use_clipboard, key))
            for key, (title, _) in CLIPBOARD_COMMANDS.items()
        ]
        self._enable_commands()
        return fill_menu(QMenu(tr("Edit"), self), clipboard, *self.menu_groups())

    def _enable_commands(self) -> None:
        """Rows and columns change only while the selection can be seen."""
        for command in self._for_selection:
            command.setEnabled(self.isVisible())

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
        self.grid.shape = SHAPES[name]
        if not isinstance(self.grid.tool, PaintTool):
            self.use_tool("set")
        self.grid.setFocus()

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
