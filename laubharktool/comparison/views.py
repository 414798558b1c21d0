"""Any view of the Compare page from a project and a few settings, as a lecture's scene holds it."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from math import inf
from typing import Any

from laubharktool.algorithms.observer import Observer
from laubharktool.algorithms.run import Run
from laubharktool.comparison.answer_views import answer_view
from laubharktool.comparison.compared import Compared
from laubharktool.comparison.entries import entries_of
from laubharktool.comparison.plan_views import gallery_view, pair_view, table_view, winners_view
from laubharktool.files.project import Project
from laubharktool.model.language import tr
from laubharktool.what_if.all_weights import AllWeights
from laubharktool.what_if.compost_map import CompostMap

VIEWS = ("gallery", "pair", "table", "winners", "what-if")
"""In the order of the page's tabs."""

_FOLLOWING_SECONDS = 1.5


@dataclass(frozen=True)
class View:
    """The project that goes with it holds just the plans and the answer that are in view."""

    view: str = "gallery"
    colouring: str = ""
    """What the gallery's plans show, or what is marked in the pair; empty for the usual."""
    coarse: bool = False
    """Whether the cells are too small for arrows."""
    by_rank: bool = False
    subject: str = ""
    """That of the what-if answer."""
    cell: int = 0
    """The position that is chosen on the compost map."""

    @classmethod
    def of(cls, state: Mapping[str, Any]) -> "View":
        """From what `asdict` gave. Anything else counts as not given."""
        given = (f.name for f in fields(cls) if type(state.get(f.name)) is type(f.default))
        view = cls(**{name: state[name] for name in given})
        return view if view.view in VIEWS else cls()


def compared(project: Project, state: Mapping[str, Any]) -> Compared:
    """It searches for nothing. What is outdated is left out."""
    view, garden, parameters = View.of(state), project.garden, project.parameters
    entries = [e for e in entries_of(project.plans, garden, parameters) if not e.outdated]
    ranked = [entry for entry in entries if entry.rank]
    answer = next((a for a in project.answers[::-1] if a.holds_for(garden, parameters)), None)
    if view.view == "what-if" and answer:
        on_map = isinstance(answer, CompostMap) and view.cell in answer.positions
        return answer_view(answer, garden, parameters, view.cell if on_map else 0)
    if view.view == "pair" and entries:
        return pair_view(entries[0], entries[-1], view.colouring or "arrows", view.coarse)
    if view.view == "table" and ranked:
        bounds = (entry.named.result.lower_bound for entry in ranked if entry.named.result)
        return table_view(ranked, max((b for b in bounds if b is not None), default=None))
    if view.view == "winners" and (ranked or isinstance(answer, AllWeights)):
        return winners_view(ranked, parameters, answer if isinstance(answer, AllWeights) else None)
    if not entries:
        return Compared(tr("Comparison"), notes=[tr("There is no plan for this garden.")])
    if view.by_rank:
        entries.sort(key=lambda entry: entry.rank or inf)
    return gallery_view(entries, garden, view.colouring, view.coarse)


def followed(project: Project, observer: Observer) -> Project:
    """With its answers searched anew, briefly, if its garden or parameters have changed."""
    answers = []
    for answer in project.answers:
        if not answer.holds_for(project.garden, project.parameters):
            run = Run(time_limit=_FOLLOWING_SECONDS, observer=observer)
            known = [answer.result_at(case) for case in answer.plans]
            answer = answer.asked_of(project.garden, project.parameters).explored(run, known)
        if answer.plans:
            answers.append(answer)
    return replace(project, answers=tuple(answers))
