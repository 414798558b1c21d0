"""The stage covers the window while a lecture is given, and takes every key."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from laubharktool.files.project import LectureScene
from laubharktool.gui.lecture.preparations import Preparations
from laubharktool.gui.lecture.question_bar import QuestionBar, StageField
from laubharktool.gui.lecture.slide_view import SlideView, Source
from laubharktool.gui.lecture.talk import Talk
from laubharktool.gui.lecture.turn_bar import TurnBar
from laubharktool.gui.shared.slide_painting import slide_scale
from laubharktool.gui.widgets.basics import column, label
from laubharktool.model.garden import Garden
from laubharktool.model.language import tr
from laubharktool.model.parameters import Parameters
from laubharktool.teaching.lecture.prepared import PreparedScene, Stop
from laubharktool.teaching.lecture.questions import questioned_slide
from laubharktool.teaching.lecture.slide import Slide
from laubharktool.teaching.lecture.surface import SMALLEST_TYPE

Key = Qt.Key
_CLICKS = dict.fromkeys((Key.Key_PageDown, Key.Key_Right, Key.Key_Down, Key.Key_Space), 1)
_CLICKS |= dict.fromkeys((Key.Key_PageUp, Key.Key_Left, Key.Key_Up, Key.Key_Backspace), -1)
_BLANKING = (Key.Key_B, Key.Key_Period)
_HINT_SECONDS = 4


class Stage(QWidget):
    left = Signal()
    """Esc was pressed with nothing else to leave."""

    def __init__(self, window: QWidget, preparations: Preparations) -> None:
        super().__init__(window)
        self.talk = Talk(preparations, self)
        self._asked: tuple[Garden, Parameters] | None = None
        self.view = SlideView()
        self.question = QuestionBar()
        self.turn = TurnBar()
        layout = column(self.view, self.question, self.turn)
        layout.setSpacing(0)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hint = label(
            tr("Q: change a cell · W: weights · T: Your turn · P: play · B: blank · Esc: end")
        )
        self.hint.setParent(self)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hint.setStyleSheet("background: #333333; color: white;")
        self._hint_clock = QTimer(self, singleShot=True, interval=1000 * _HINT_SECONDS)
        self.curtain = QWidget(self)
        self.curtain.setStyleSheet("background: black;")
        self.curtain.setCursor(Qt.CursorShape.BlankCursor)
        self.setAutoFillBackground(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._connect()
        window.installEventFilter(self)
        self.end()

    def begin(self, scenes: Sequence[LectureScene], index: int) -> None:
        self._cover()
        self.show()
        self.raise_()
        self.setFocus()
        self.talk.begin(scenes, index)
        self._show_hint()

    def end(self) -> None:
        self.talk.end()
        self.turn.end()
        self.view.clear()
        for part in (self.question, self.curtain, self):
            part.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and self.isVisible():
            self._cover()
        return False

    def event(self, event: QEvent) -> bool:
        """The window's shortcuts would act on the lecturer's own garden, out of sight."""
        if event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
            return True
        return super().event(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Without a bar, there is nowhere for Tab to go."""
        has_bar = self.question.isVisible() or self.turn.isVisible()
        return super().focusNextPrevChild(forward) if has_bar else True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, modifiers = Key(event.key()), event.modifiers()
        if modifiers & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier):
            return
        shift = modifiers & Qt.KeyboardModifier.ShiftModifier
        self.hint.hide()
        if self.curtain.isVisible():
            self.curtain.setVisible(key not in (*_CLICKS, *_BLANKING, Key.Key_Escape))
        elif key in _BLANKING:
            self.talk.pause()
            self.setFocus()
            self.curtain.show()
        elif key in (Key.Key_Left, Key.Key_Right) and shift:
            self.talk.step(_CLICKS[key])
        elif key in (Key.Key_PageUp, Key.Key_PageDown) and shift:
            self._jump(min(max(self.talk.index + _CLICKS[key], 0), len(self.talk.scenes) - 1))
        elif key in _CLICKS:
            if not self._return():
                self.talk.click(_CLICKS[key])
        elif event.text().isdecimal() and self.turn.isVisible():
            self.turn.answer.setFocus()
            self.turn.answer.insert(event.text())
        elif command := self._commands().get(key):
            command()

    def _commands(self) -> dict[Key, Callable[[], object]]:
        return {
            Key.Key_Escape: self._escape,
            Key.Key_Home: partial(self._jump, 0),
            Key.Key_End: partial(self._jump, len(self.talk.scenes) - 1),
            Key.Key_N: self.talk.leap,
            Key.Key_P: self.talk.play,
            Key.Key_Q: partial(self._open_question, self.question.cell),
            Key.Key_W: partial(self._open_question, self.question.weights[0]),
            Key.Key_T: self._hand_over,
            Key.Key_S: self.turn.turn.advance,
            Key.Key_F1: self._show_hint,
        }

    def _connect(self) -> None:
        self._hint_clock.timeout.connect(self.hint.hide)
        self.talk.changed.connect(self._follow)
        self.talk.worker.changed.connect(self._report_work)
        self.view.pointed.connect(self._point)
        self.question.asked.connect(self._change)
        self.question.cell.textChanged.connect(self._follow)
        self.question.turn_wanted.connect(self._hand_over)
        self.turn.changed.connect(self._follow)
        self.turn.turn.left.connect(self._return)
        self.turn.answer.returnPressed.connect(self.setFocus)
        for signal in (self.talk.refused, self.turn.refused):
            signal.connect(self._refuse)

    def _cover(self) -> None:
        self.setGeometry(self.window().rect())
        self.curtain.setGeometry(self.rect())
        font = self.font()
        font.setPixelSize(round(SMALLEST_TYPE * slide_scale(self.size())))
        for part in (self.hint, *self.findChildren(QWidget)):
            font.setBold(part.font().bold())
            part.setFont(font)
        line = self.hint.fontMetrics().lineSpacing()
        self.turn.turn.verdict.setFixedHeight(2 * line + 6)
        for field in self.findChildren(StageField):
            field.setFixedWidth(field.fontMetrics().horizontalAdvance("0" * (field.characters + 2)))
        self.hint.setGeometry(0, self.height() - line - 8, self.width(), line + 8)

    def _show_hint(self) -> None:
        self.hint.show()
        self._hint_clock.start()

    def _return(self) -> bool:
        """To the lecture as prepared. Whether it had been left."""
        away = self.talk.altered or self.turn.active or self.question.isVisible()
        if away:
            self.setFocus()
            self.question.hide()
            self.turn.end()
            self.talk.take_back()
            self.question.cell.clear()
            self._follow()
        return away

    def _escape(self) -> None:
        if not self._return():
            self.left.emit()

    def _jump(self, index: int) -> None:
        self._return()
        self.talk.go_to(index)

    def _open_question(self, field: StageField) -> None:
        if (shown := self.talk.shown) is not None:
            self.talk.pause()
            self.turn.end()
            self.question.open(shown.scene.contents.garden, shown.scene.contents.parameters)
            field.take_focus()
            self._follow()

    def _change(self, garden: Garden, parameters: Parameters) -> None:
        self.setFocus()
        self._asked = garden, parameters
        self.talk.change(garden, parameters)

    def _report_work(self) -> None:
        shown = self.talk.shown
        if shown is None or not self.question.isVisible():
            return
        if self.talk.worker.busy:
            self.question.say(tr("Working…"))
        elif (shown.scene.contents.garden, shown.scene.contents.parameters) == self._asked:
            self.question.follow(*self._asked)

    def _refuse(self, reason: str) -> None:
        self._asked = None
        if not self.question.isVisible():
            self._open_question(self.question.cell)
        self.question.say(reason, wrong=True)

    def _hand_over(self) -> None:
        if self.talk.shown is not None and not self.turn.active:
            self.talk.pause()
            self.setFocus()
            self.question.hide()
            self.turn.begin(self.talk.shown, self.talk.stop)

    def _point(self, pressed: int, released: int) -> None:
        if self.turn.active:
            self.turn.turn.answer(pressed, released)
        else:
            self._open_question(self.question.leaves)
            self.question.cell.setText(str(released))
            self.question.leaves.take_focus()

    def _follow(self) -> None:
        talk, shown = self.talk, self.talk.shown
        prepared = talk.scenes[talk.index]
        if shown is None:
            slide = Slide(prepared.script.title, caption=talk.fault or tr("Working…"))
        elif asking := self.turn.slide():
            slide = replace(shown.headed(asking), caption="", caption_lines=0)
        elif talk.altered or self.question.isVisible():
            garden = prepared.contents.garden
            slide = questioned_slide(shown, talk.stop, garden, self.question.chosen)
        else:
            here = shown, talk.stop, talk.index
            sources: dict[Hashable, Source] = {
                place: partial(_numbered, *place, len(talk.scenes))
                for place in (here, *talk.upcoming())
            }
            self.view.show_slide(here, sources)
            return
        self.view.show_slide(key := object(), {key: lambda: slide})


def _numbered(prepared: PreparedScene, stop: Stop, index: int, count: int) -> Slide:
    return replace(prepared.slide(stop), number=f"{index + 1} / {count}")
