"""The Lecture menu and the strip: adding, changing and exporting scenes, each an undo step."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QTabWidget, QWidget

from laubharktool.files.project import LectureScene
from laubharktool.gui.compare.page import ComparePage
from laubharktool.gui.editor.page import GardenPage
from laubharktool.gui.lecture import on_screen
from laubharktool.gui.lecture.exports import export_lecture
from laubharktool.gui.lecture.preparations import Preparations
from laubharktool.gui.lecture.scene_dialog import SceneDialog
from laubharktool.gui.lecture.strip import Strip
from laubharktool.gui.plan.page import PlanPage
from laubharktool.gui.state.plan_controller import PlanController
from laubharktool.gui.widgets.basics import action, fill_menu, holder, row, tool_button
from laubharktool.gui.widgets.dialogs import reporting, run_dialog
from laubharktool.gui.widgets.feedback import wait_for
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

if TYPE_CHECKING:
    from laubharktool.teaching.lecture.documents import Form

_LOW_WINDOW = 640
"""Below this height the strip has small thumbnails, and leaves the room to the pages."""


class LectureCommands(QObject):
    said = Signal(str)

    def __init__(self, window: QWidget, pages: QTabWidget, controller: PlanController) -> None:
        super().__init__(window)
        self._window = window
        self._pages = pages
        self._controller = controller
        self._document = controller.document
        self.preparations = Preparations(self._document, self)
        self._make_actions()
        keys = dict.fromkeys(("Return", "Enter", "F2"), self.edit)
        keys |= dict.fromkeys(("Delete", "Backspace"), self.delete)
        self.strip = Strip(keys | {"Ctrl+Left": self.earlier, "Ctrl+Right": self.later})
        buttons = [
            tool_button(a, text=False) for a in (self.add, self.edit, self.update, self.delete)
        ]
        self.bar = holder(row(self.strip, *buttons, margin=2))
        self.strip.itemDoubleClicked.connect(self.edit.trigger)
        self.strip.customContextMenuRequested.connect(self._pop_up)
        self.strip.reordered.connect(partial(self._document.set_lecture, tr("Move a scene")))
        self.strip.currentRowChanged.connect(self._enable)
        self.preparations.changed.connect(self._show_thumbnails)
        self._document.lecture_changed.connect(self._follow)
        self._document.opened.connect(self._follow)
        window.installEventFilter(self)
        self.bar.setParent(window)
        self._follow()

    @property
    def scenes(self) -> tuple[LectureScene, ...]:
        return self._document.project.lecture

    def menu(self, starts: list[QAction]) -> QMenu:
        menu = QMenu(tr("&Lecture"), self._window)
        return fill_menu(menu, [self.add], starts, *self._scene_groups(), self.exports)

    def offer_exports(self, menu: QMenu) -> None:
        """In a menu that is filled anew whenever it opens."""
        menu.aboutToShow.connect(lambda: fill_menu(menu, self.exports) if self.scenes else None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.strip.set_low(self._window.height() < _LOW_WINDOW)
        return False

    def _make_actions(self) -> None:
        make = partial(action, self._window)
        self.add = make(
            tr("Add a scene"),
            self._add,
            "Ctrl+L",
            tip=tr("Add what is on screen to the lecture"),
            picture="scene-add",
        )
        self.edit = make(tr("Title, notes and stops…"), self._edit, picture="scene-edit")
        self.update = make(
            tr("Update the scene"),
            self._update,
            tip=tr("Put what is on screen in the scene's place; its title and notes stay"),
            picture="scene-update",
        )
        self.bring = make(tr("Show the scene in the window"), self._bring)
        self.earlier = make(tr("Move the scene earlier"), partial(self._move, -1))
        self.later = make(tr("Move the scene later"), partial(self._move, 1))
        self.delete = make(tr("Delete the scene"), self._delete, picture="close")
        self.exports = [
            make(tr("Lecture as slides…"), partial(self._export, "slides")),
            make(tr("Lecture as a handout…"), partial(self._export, "handout")),
            make(tr("Lecture as single figures…"), partial(self._export, "figures")),
        ]

    def _scene_groups(self) -> list[list[QAction]]:
        return [[self.edit, self.bring, self.update], [self.earlier, self.later, self.delete]]

    def _follow(self) -> None:
        self.strip.show_scenes(self.scenes)
        self._show_thumbnails()
        self._enable()

    def _show_thumbnails(self) -> None:
        self.strip.show_thumbnails(self.preparations.thumbnails)

    def _enable(self) -> None:
        place = self.strip.currentRow()
        for command in (self.edit, self.bring, self.update, self.delete, *self.exports):
            command.setEnabled(bool(self.scenes))
        self.earlier.setEnabled(place > 0)
        self.later.setEnabled(0 <= place < len(self.scenes) - 1)

    def _pop_up(self, at: QPoint) -> None:
        menu = fill_menu(QMenu(self.strip), *self._scene_groups())
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(self.strip.viewport().mapToGlobal(at))

    def _with_scene_on_screen(self, use: Callable[[LectureScene], None]) -> None:
        """A plan that is on its way is waited for."""
        page = self._pages.currentWidget()

        def capture() -> None:
            try:
                if isinstance(page, GardenPage):
                    page.grid.keyboard.commit()
                    use(on_screen.garden_on_screen(page, self._document))
                elif isinstance(page, PlanPage):
                    use(on_screen.plan_on_screen(page))
                elif isinstance(page, ComparePage):
                    use(on_screen.comparison_on_screen(page))
                else:
                    raise InputError(tr("A scene shows the Garden, Plan or Compare page."))
            except InputError as error:
                self.said.emit(tr("No scene was made. {reason}", reason=error))

        if isinstance(page, PlanPage):
            page.commands.once_arrived(capture)
        else:
            capture()

    def _add(self) -> None:
        def append(scene: LectureScene) -> None:
            self._document.set_lecture(tr("Add a scene"), [*self.scenes, scene])
            text = tr(
                "Scene {place} is added. Double-click it for its title and notes.",
                place=len(self.scenes),
            )
            self.said.emit(text)

        self._with_scene_on_screen(append)

    def _update(self) -> None:
        old = self.scenes[self.strip.currentRow()]

        def put(scene: LectureScene) -> None:
            kept = {name: getattr(old.script, name) for name in ("title", "notes")}
            if scene.script.page != "garden":
                kept |= {"hidden": old.script.hidden, "omitted": old.script.omitted}
            if _same_playback(old, scene):
                kept["stops"] = old.script.stops
            self._replace(
                tr("Update the scene"), old, replace(scene, script=replace(scene.script, **kept))
            )

        self._with_scene_on_screen(put)

    def _edit(self) -> None:
        scene, film = self.scenes[self.strip.currentRow()], None
        with reporting(self._window):
            if scene.script.playback:
                prepare = partial(self.preparations.prepared, scene)
                film = wait_for(self._window, tr("Working…"), prepare).film
            dialog = SceneDialog(self._window, scene.script, film)
            if run_dialog(dialog) and dialog.script != scene.script:
                self._replace(tr("Change a scene"), scene, replace(scene, script=dialog.script))

    def _replace(self, text: str, old: LectureScene, new: LectureScene) -> None:
        self._document.set_lecture(text, [new if scene is old else scene for scene in self.scenes])

    def _move(self, by: int) -> None:
        scenes, place = list(self.scenes), self.strip.currentRow()
        scenes.insert(place + by, scenes.pop(place))
        self._document.set_lecture(tr("Move a scene"), scenes)

    def _delete(self) -> None:
        scenes = list(self.scenes)
        del scenes[self.strip.currentRow()]
        self._document.set_lecture(tr("Delete the scene"), scenes)

    def _bring(self) -> None:
        scene = self.scenes[self.strip.currentRow()]
        kind = {"garden": GardenPage, "plan": PlanPage, "compare": ComparePage}[scene.script.page]
        page = self._pages.findChild(kind)
        assert isinstance(page, QWidget)
        self._pages.setCurrentWidget(page)
        keys = on_screen.take_problem(scene, self._controller)
        if isinstance(page, PlanPage):
            on_screen.restore_plan_page(page, scene.script)
        elif isinstance(page, ComparePage):
            page.restore_view(scene.script.comparison, keys)
            if scene.script.playback:
                page.pair.play.trigger()
        elif isinstance(page, GardenPage):
            on_screen.set_zoom(page.grid, scene.script.zoom)

    def _export(self, form: "Form") -> None:
        self.said.emit(export_lecture(self._window, self.scenes, self._document.name, form))


def _same_playback(old: LectureScene, new: LectureScene) -> bool:
    """Whether the stops that were chosen for one still fit the other, which begins at the first."""
    before, after = ([plan.plan for plan in scene.contents.plans] for scene in (old, new))
    firsts = {min(scene.script.stops, default=0) for scene in (old, new)}
    return old.script.playback == new.script.playback and before == after and len(firsts) == 1
