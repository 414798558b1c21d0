"""A study's results: tables, charts, and the plan behind any row."""

from dataclasses import dataclass, replace
from functools import partial
from math import inf
from statistics import fmean

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from laubharktool.drawing.figures import Panel, render_chart, render_panels
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.files.tables import Table
from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.shared.exports import Export, PictureExport, TableExport
from laubharktool.gui.state.jobs import drawn
from laubharktool.gui.study.notes import Notes
from laubharktool.gui.study.statistics import Statistics
from laubharktool.gui.widgets.basics import (
    STRETCH,
    Choices,
    ElidedLabel,
    column,
    holder,
    label,
    row,
)
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.chart import Chart
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import unusual_parameters
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import cost_formula
from laubharktool.strategies.solving import evaluate
from laubharktool.study.charts import CHARTS, study_chart
from laubharktool.study.report import Record, Report
from laubharktool.study.store import Store
from laubharktool.study.tables import TABLES, study_table, study_tables
from laubharktool.study.tables.descriptive import MEASURES, shown_summary

_EMPTY = Table("", [], [])
_WITH_PLAN = ("summary", "runs")


@dataclass(frozen=True)
class Findings:
    """A report with the tables that are always in view, made off the window's thread."""

    report: Report
    store: Store
    summaries: dict[str, Table]
    """By measure."""
    runs: Table

    @classmethod
    def of(cls, report: Report, store: Store) -> "Findings":
        summaries = {measure: shown_summary(report, [measure]) for measure in MEASURES}
        return cls(report, store, summaries, study_table(report, "runs").shown)


class StudyResults(QSplitter):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._findings: Findings | None = None
        self._picture: PlanPicture | None = None
        self.summary = TableView(sort_by=tr("% of best"))
        self.measure = Choices(MEASURES, lambda _: self._show_summary())
        self.measure.setAccessibleName(tr("Measure"))
        self.measure.setToolTip(
            tr("What the summary gives the mean, median, least and greatest of.")
        )
        self.statistics = Statistics()
        self.charts = {name: Chart() for name in CHARTS}
        self.runs = TableView()
        self.views = QTabWidget()
        measure = row(STRETCH, label(tr("Statistics of")), self.measure)
        self.views.addTab(holder(column(self.summary, measure)), tr("Summary"))
        self.views.addTab(self.statistics, tr("Statistics"))
        for name, chart in self.charts.items():
            self.views.addTab(chart, tr(CHARTS[name]))
        self.views.addTab(self.runs, tr("Runs"))
        self.notes = Notes()
        self.title = ElidedLabel(bold=True)
        self.costs = ElidedLabel()
        self.canvas = Canvas()
        self._worker = Worker(self)
        self._plan = holder(column(self.title, self.costs, self.canvas))
        self.addWidget(holder(column(self.views, self.notes)))
        self.addWidget(self._plan)
        self.setSizes([5500, 4500])
        self.views.currentChanged.connect(self._turn)
        self.summary.chosen.connect(self._show_best_of)
        self.runs.chosen.connect(self._show_run)
        self.show_findings(None)

    @property
    def report(self) -> Report | None:
        return self._findings.report if self._findings else None

    def show_findings(self, findings: Findings | None) -> None:
        if not (findings and self._findings and findings.store is self._findings.store):
            self._worker.cancel()
            self._say(tr("Click a row to see its plan."))
        self._findings = findings
        report = self.report
        self._show_summary()
        self.statistics.show_report(report)
        self.runs.show_table(findings.runs if findings else _EMPTY)
        for name, chart in self.charts.items():
            chart.show_chart(study_chart(report, name) if report and report.percents else None)
        progress = self.views.indexOf(self.charts["progress"])
        self.views.setTabVisible(progress, report is not None and report.has_curves)
        self._turn()

    def exports(self) -> list[Export]:
        """The chart in view, the tables with the one in view first, and the plan."""
        if self._findings is None:
            return []
        report = self._findings.report
        name = self._name_in_view()
        chosen = self.statistics.pair
        pair = chosen if chosen and chosen[0] != chosen[1] else None
        summary = self._findings.summaries[self.measure.currentData()]
        study = tr("Study")

        def tables() -> list[Table]:
            first, *others = study_tables(report, name if name in TABLES else "summary", pair)
            return [replace(first, for_people=summary) if name == "summary" else first, *others]

        exports: list[Export] = [TableExport(tr("Results as a table…"), study, tables)]
        if name in CHARTS and report.percents:
            render = partial(render_chart, study_chart(report, name))
            title, copy = tr("Chart as a picture…"), tr("Copy the chart as a picture")
            exports.insert(0, PictureExport(title, f"{study} {tr(CHARTS[name])}", render, copy))
        elif (picture := self._picture) is not None and name in _WITH_PLAN:
            title, copy = tr("Plan as a picture…"), tr("Copy the plan as a picture")
            exports.append(PictureExport(title, study, partial(_render, picture), copy))
        return exports

    def _name_in_view(self) -> str:
        names: dict[QWidget, str] = {chart: name for name, chart in self.charts.items()}
        names |= {self.runs: "runs", self.statistics: self.statistics.choice.currentData()}
        return names.get(self.views.currentWidget(), "summary")

    def _turn(self) -> None:
        name = self._name_in_view()
        self._plan.setVisible(name in _WITH_PLAN)
        notes = []
        if self._findings and name in _WITH_PLAN:
            table = self._findings.runs if name == "runs" else self._findings.summaries["total"]
            notes = table.footnotes
        self.notes.show_notes(notes)

    def _show_summary(self) -> None:
        """The best mean is marked, among the recipes whose means lack no failed run."""
        if self._findings is None:
            self.summary.show_table(_EMPTY)
            return
        report = self._findings.report
        means = {
            place: fmean(report.percents[name])
            for place, name in enumerate(report.groups)
            if name in report.percents and name not in report.failures
        }
        best = {place for place, mean in means.items() if mean == min(means.values())}
        self.summary.show_table(self._findings.summaries[self.measure.currentData()], best)

    def _show_best_of(self, place: int) -> None:
        assert self.report is not None
        self._show_plan(
            min(list(self.report.groups.values())[place], key=lambda r: r.percent or inf)
        )

    def _show_run(self, place: int) -> None:
        assert self.report is not None
        self._show_plan(self.report.records[place])

    def _show_plan(self, record: Record) -> None:
        assert self._findings is not None
        task = record.task
        store = self._findings.store

        def work(_: Job) -> PlanPicture:
            if record.outcome.error:
                raise InputError(record.outcome.error)
            result = evaluate(Problem(task.subject.garden, task.parameters), store.steps(task))
            return drawn(NamedPlan.of(result, f"{task.subject.title} · {recipe_name(task.recipe)}"))

        self._worker.submit(work, self._take, lambda error: self._say(str(error)))

    def _take(self, picture: PlanPicture) -> None:
        self._picture, result = picture, picture.named.result
        self.title.setText(picture.named.title)
        parameters = unusual_parameters(picture.named.problem.parameters)
        formula = cost_formula(result) if result else ""
        self.costs.setText(" · ".join(filter(None, [formula, parameters])))
        self.canvas.set_scene(picture.usual_scene)
        self.canvas.set_notice("")
        self.canvas.describe = partial(describe_in_plan, picture)

    def _say(self, notice: str) -> None:
        self._picture = None
        self.title.setText("")
        self.costs.setText("")
        self.canvas.set_scene(None)
        self.canvas.set_notice(notice)


def _render(picture: PlanPicture, file_format: str) -> bytes:
    return render_panels([Panel.of(picture.named, picture.usual_scene)], file_format)
