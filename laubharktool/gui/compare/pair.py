"""Two plans large: where they differ, why one is cheaper, and both at work on one clock."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from laubharktool.comparison.entries import Entry
from laubharktool.comparison.plan_views import pair_key, pair_scenes, pair_view
from laubharktool.comparison.report import difference_sentence, difference_table
from laubharktool.comparison.situations import same_problem
from laubharktool.drawing.charts import weighted_parts
from laubharktool.drawing.difference import DIFFERENCES
from laubharktool.drawing.parallel_film import ParallelFilm, ParallelFrame
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.gui.compare.card import total_text
from laubharktool.gui.compare.cost_bar import greatest_total, parts_of
from laubharktool.gui.compare.side import Side
from laubharktool.gui.compare.view_choice import ViewChoice
from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.shared.exports import Export, PictureExport, PlaybackExport, TableExport
from laubharktool.gui.shared.player import Player
from laubharktool.gui.shared.step_export import step_export
from laubharktool.gui.widgets.basics import (
    WhenVisible,
    action,
    column,
    label,
    row,
    tool_button,
)
from laubharktool.gui.widgets.canvas import Viewpoint
from laubharktool.gui.widgets.legend import LegendView
from laubharktool.gui.worker import Worker
from laubharktool.model.language import format_total, tr


class PairView(QWidget):
    wanted = Signal()
    """Its action was used, so it should come to the front."""

    def __init__(self) -> None:
        super().__init__()
        self.viewpoint, self._entries = Viewpoint(self), dict[int, Entry]()
        self.sides = Side(self.viewpoint), Side(self.viewpoint)
        self.view, self.note, self.legend = (
            ViewChoice(DIFFERENCES, "arrows"),
            label(wrap=True),
            LegendView(),
        )
        self.summary, self.player, self.filmer = label(wrap=True, scale=1.2), Player(), Worker(self)
        self._filmed: object = None
        self._refresh = WhenVisible(self, self._show)
        self.play = action(
            self,
            tr("Play both"),
            self._play,
            "Shift+F6",
            tip=tr("Both gardeners work on one clock; the cheaper plan finishes first"),
            picture="play",
        )
        self.summary.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.player.caption.hide()
        self.title = label(tr("Difference"))
        tools = row(self.title, self.view, self.legend, self.note, tool_button(self.play))
        tools.setSpacing(8)
        tools.setStretch(3, 1)
        both = row(*self.sides)
        both.setSpacing(14)
        for place, side in enumerate(self.sides):
            both.setStretch(place, 1)
            side.choice.activated.connect(self._show)
        layout = column(tools, both, self.summary, self.player, margin=4)
        layout.setSpacing(3)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.sides[0].canvas.installEventFilter(self)
        self.viewpoint.changed.connect(self._follow_scale)
        self.view.changed.connect(self._show)
        self.player.changed.connect(self._show)
        self.play.setEnabled(False)

    def show_entries(self, entries: list[Entry]) -> None:
        """It starts with the first plan and the cheapest of the others."""
        self._entries = {entry.named.key: entry for entry in entries}
        others = range(1, len(entries))
        cheapest = min(others, key=lambda k: entries[k].rank or len(entries) + 1, default=0)
        for side, fallback in zip(self.sides, (0, cheapest), strict=True):
            side.offer(entries, fallback)
        if len(entries) > 1 and len({side.choice.currentData() for side in self.sides}) == 1:
            self.sides[1].choice.setCurrentIndex(
                0 if self.sides[0].choice.currentIndex() else cheapest
            )
        self.view.offer_for(entries)
        self.play.setEnabled(self._playable() is not None)
        self._refresh.request()

    def entries(self) -> list[Entry]:
        """The left one and the right one, or none."""
        return [self._entries[side.choice.currentData()] for side in self.sides if self._entries]

    def choose(self, *keys: int) -> None:
        for side, key in zip(self.sides, keys, strict=True):
            side.choice.set_value(key)
        self._show()

    def exports(self) -> list[Export]:
        pair = self.entries()
        if not pair or any(entry.outdated or not entry.named.result for entry in pair):
            return []
        left, right = pair
        name, marks = tr("Side by side"), (self.view.currentData(), self.view.coarse)
        exports = [
            PictureExport(
                tr("Both plans as a picture…"),
                name,
                lambda kind: pair_view(left, right, *marks).render(kind),
                tr("Copy both plans as a picture"),
            ),
            TableExport(
                tr("Their difference as a table…"),
                name,
                lambda: [difference_table(left.named, right.named)],
            ),
        ]
        if self.player.film is not None:
            exports.insert(0, step_export(name, self.player.film, round(self.player.time)))
        if pictures := self._playable():
            film = partial(ParallelFilm, *pictures)
            exports.append(PlaybackExport(tr("Both at work as an animated GIF…"), name, film))
        return exports

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Show):
            self._follow_scale()
        elif event.type() == QEvent.Type.Hide:
            self._end_playback()
        return False

    def _playable(self) -> list[PlanPicture] | None:
        """The two pictures, if both plans are valid, not outdated, and for the same problem."""
        pair = self.entries()
        pictures = [e.picture for e in pair if e.picture and e.named.result and not e.outdated]
        return pictures if len(pictures) == 2 and same_problem(*(e.named for e in pair)) else None

    def _subject(self) -> object:
        """What a playback is of: the two plans and the weights."""
        return [(p.clusters, p.problem.parameters) for p in self._playable() or ()]

    def _play(self) -> None:
        def start(film: ParallelFilm) -> None:
            self.player.open_film(film)
            self.player.toggle()

        self.wanted.emit()
        if (pictures := self._playable()) is not None:
            self._filmed = self._subject()
            self.filmer.submit(lambda _: ParallelFilm(*pictures), start)

    def _end_playback(self) -> None:
        self._filmed = None
        self.filmer.cancel()
        self.player.close_film()

    def _follow_scale(self) -> None:
        if self.isVisible():
            self.view.follow(self.sides[0].canvas)

    def _show(self) -> None:
        if self._filmed is not None and self._filmed != self._subject():
            self._end_playback()
        pair, pictures, frame = self.entries(), self._playable(), self.player.frame
        self.play.setEnabled(pictures is not None)
        self.view.setEnabled(frame is None)
        self.summary.setVisible(frame is None)
        if isinstance(frame, ParallelFrame):
            self._show_frame(frame, pair)
            return
        view, drawn = self.view.currentData(), len(pair) == 2 and all(e.picture for e in pair)
        scenes = pair_scenes(pair[0], pair[1], view, self.view.coarse) if drawn else [None, None]
        for side, entry, scene in zip(self.sides, pair, scenes, strict=False):
            side.show_scene(scene)
            side.canvas.set_notice(tr("Outdated") if entry.outdated else "")
            side.canvas.describe = partial(describe_in_plan, entry.picture)
            side.total.setText(total_text(entry))
            side.bar.show_parts(parts_of(entry), greatest_total(pair))
        self.legend.show_legend(self.sides[0].scene.legend if self.sides[0].scene else None)
        self.note.setText(pair_key(pair[0], pair[1], view) if drawn else "")
        self.summary.setText(difference_sentence(pair[0].named, pair[1].named) if pair else "")
        self._follow_scale()

    def _show_frame(self, frame: ParallelFrame, pair: list[Entry]) -> None:
        self.legend.show_legend(None)
        self.note.setText(tr("One clock for both: every unit of cost takes the same time."))
        for k, (side, entry) in enumerate(zip(self.sides, pair, strict=True)):
            costs, alpha = frame.sides[k].costs, entry.named.problem.parameters.alpha
            side.show_scene(frame.sides[k].scene)
            side.bar.show_parts(weighted_parts(costs, alpha) if costs else (), greatest_total(pair))
            done = tr("Finished: {total}", total=total_text(entry)) if frame.finished[k] else ""
            side.canvas.set_notice(done)
            side.total.setText(
                total_text(entry) if done else f"K = {format_total(round(frame.spent[k]))}"
            )
