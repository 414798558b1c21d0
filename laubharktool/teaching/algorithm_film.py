"""An algorithm's decisions as frames, in the manner of Fig. 14 of Kruse 2018."""

from collections import Counter
from collections.abc import Sequence
from math import ceil

import numpy as np

from laubharktool.algorithms.observer import Decision
from laubharktool.drawing import symbols
from laubharktool.drawing.clusters import Clusters
from laubharktool.drawing.films import Frame
from laubharktool.drawing.layout import Floats, Layout
from laubharktool.drawing.plan_scene import PlanPicture, walk_lines
from laubharktool.drawing.scene import LEGIBLE, Item, Lines, Marks, Scene, Texts, on_grid, veil
from laubharktool.model.language import listing, tr
from laubharktool.model.plan import Step
from laubharktool.teaching.milestones import milestones
from laubharktool.teaching.recording import Move, Recording
from laubharktool.teaching.routes import OrderDecision, RouteDecision, TourDecision

_MOST_FRAMED = 40
_SMALL_PRINT_FROM = 1.6 * LEGIBLE
_BADGE = symbols.disc(symbols.PURPLE, 0.2, None)


class AlgorithmFilm:
    """The decisions that were recorded for the picture's plan."""

    def __init__(self, picture: PlanPicture, recording: Recording) -> None:
        self.picture, self.recording = picture, recording
        self.length = len(recording.decisions)
        self.milestones = milestones(recording.decisions)

    def duration(self, step: int) -> float:
        return 1.0 if isinstance(self.recording.decisions[step - 1], OrderDecision) else 2.0

    def frame(self, time: float) -> Frame:
        step = ceil(time)
        if not step:
            return Frame(self._scene(0), tr("The garden before the first decision."))
        decision = self.recording.decisions[step - 1]
        rejected = [a for a, _ in decision.rejected]
        scene = self._scene(step, decision.cell, decision.candidates, rejected)
        return Frame(scene, _explanation(decision))

    def question_frame(self, move: Move, picked: Sequence[int], wrong: Sequence[int]) -> Frame:
        """The garden before a move, with nothing that gives it away, and the student's clicks."""
        question = move.question
        scene = self._scene(move.step - 1, question.cell, [*picked, *question.among], wrong)
        return Frame(scene, question.prompt)

    def legend(self, step: int) -> list[tuple[Scene, str]]:
        """Each mark that this step's chapter uses, in one cell, with its meaning."""
        cell, kind = Layout(1, 1), self._kind(step)
        centre, across = cell.centres[1:], np.array([[0.0, 0.5, 1.0, 0.5]])
        current, candidate = _current(cell, 1), _candidates(cell, [1])
        cross = Marks(centre, symbols.CROSS), tr("rejected")
        keys: list[tuple[Item, str]]
        if kind is OrderDecision:
            keys = [
                (current, tr("gardener")),
                (candidate, tr("source")),
                (Lines(across, symbols.ORANGE, 0.1, dashed=True), tr("walk")),
                (Texts(centre, ["1"], symbols.BLUE, 0.8, bold=True), tr("working order")),
            ]
        elif kind is TourDecision:
            keys = [
                (current, tr("cart")),
                (candidate, tr("hubs in question")),
                cross,
                (Lines(across, symbols.PURPLE, 0.14), tr("tour")),
            ]
        else:
            keys = [(current, tr("current cell")), (candidate, tr("candidate")), cross]
            keys.append((Texts(centre, ["3"], symbols.GREEN, 0.8), tr("the cell's own leaves")))
        keys.append((Marks(centre, symbols.START), tr("start")))
        return [(on_grid(cell, [item]), meaning) for item, meaning in keys]

    def _kind(self, step: int) -> type[Decision]:
        return type(self.recording.decisions[max(step, 1) - 1])

    def _scene(
        self, step: int, cell: int = 0, candidates: Sequence[int] = (), rejected: Sequence[int] = ()
    ) -> Scene:
        backdrop, layout, kind = self.picture.backdrop, self.picture.layout, self._kind(step)
        successor = np.array(self.recording.successor(step))
        clusters = Clusters(backdrop, successor, self.picture.clusters.colour)
        centres, leaves, lawn = layout.centres, backdrop.leaves, np.flatnonzero(backdrop.lawn)
        free, taken = lawn[successor[lawn] == 0], lawn[successor[lawn] > 0]
        legs, labels = self._routes(step)
        segments = centres[np.array(legs, dtype=int)].reshape(-1, 4)
        labelled, values = np.array(list(labels), dtype=int), np.array(list(labels.values()))
        items = [*clusters.ground(), *backdrop.landmarks]
        if kind is OrderDecision:
            items += [
                walk_lines(segments),
                clusters.arrows(np.setdiff1d(lawn, labelled), 0.42, "#9A9A9A"),
                clusters.arrows(labelled, 0.42),
                _small_print(layout.in_corner(labelled, -1, 1), values, symbols.BLUE, bold=True),
            ]
        elif kind is TourDecision:
            corners = layout.in_corner(labelled, 1, 1)
            items += [
                clusters.arrows(None, 0.42, "#9A9A9A"),
                veil(layout, 0.5),
                Lines(segments, symbols.PURPLE + "D0", 0.07, least_pixels=2),
                Marks(corners, _BADGE, shown_from=_SMALL_PRINT_FROM),
                _small_print(corners, values, symbols.PAPER, bold=True, room=0.36),
            ]
        else:
            items += [
                clusters.arrows(length=0.42),
                Texts(centres[free], leaves[free], symbols.INK, 0.36, shown_from=LEGIBLE),
                _small_print(layout.in_corner(taken, 1, -1), leaves[taken], symbols.GREEN),
            ]
        items += [
            *clusters.hub_totals(0.36),
            _candidates(layout, candidates),
            Marks(centres[list(rejected)], symbols.CROSS),
            _current(layout, cell),
            _small_print(layout.in_corner(lawn, -1, -1), lawn, "#555555"),
        ]
        return on_grid(layout, items)

    def _routes(self, step: int) -> tuple[list[Step], dict[int, float]]:
        """The legs and labels that this step's chapter has drawn so far."""
        legs, labels = Counter[Step](), dict[int, float]()
        if issubclass(self._kind(step), RouteDecision):
            first = self.recording.chapter(step).steps.start
            for decision in self.recording.decisions[first - 1 : step]:
                assert isinstance(decision, RouteDecision)
                labels.update(decision.labels)
                if decision.drawn:
                    legs.update(decision.drawn)
                    legs.subtract(decision.erased)
        return list(+legs), labels


def _small_print(
    points: Floats, values: np.ndarray, colour: str, *, bold: bool = False, room: float = 0.44
) -> Texts:
    return Texts(points, values, colour, 0.23, bold, room, shown_from=_SMALL_PRINT_FROM)


def _current(layout: Layout, cell: int) -> Lines:
    return Lines(layout.outline([cell] if cell else []), symbols.INK, 0.13, least_pixels=4)


def _candidates(layout: Layout, cells: Sequence[int]) -> Lines:
    """Each with a frame of its own, just inside its border."""
    sides = 0.9 * np.hstack([layout.corners, np.roll(layout.corners, -1, axis=0)])
    frames = np.tile(layout.centres[list(cells[:_MOST_FRAMED])], 2)[:, None] + sides
    return Lines(frames.reshape(-1, 4), "#1E9E45", 0.06, least_pixels=2)


def _explanation(decision: Decision) -> str:
    reasons: dict[str, list[str]] = {}
    for cell, reason in decision.rejected:
        reasons.setdefault(reason, []).append(str(cell))
    rejected = "   ".join(f"✗ {listing(cells, 6)}: {reason}" for reason, cells in reasons.items())
    return f"{decision.sentence}\n{rejected}".strip()
