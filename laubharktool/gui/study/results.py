"""A study's results: tables, charts, and the plan behind any row."""

from functools import partial
from math import inf

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from laubharktool.drawing import study_charts
from laubharktool.drawing.figures import Panel, render_chart, render_panels
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.files.tables import Table
from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.shared.exports import Export, PictureExport, TableExport
from laubharktool.gui.state.jobs import drawn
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
from laubharktool.gui.widgets.chart import Chart, Draw
from laubharktool.gui.widgets.table_view import TableView
from laubharktool.gui.worker import Job, Worker
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.problem import Problem
from laubharktool.strategies.manuscript_recipes import recipe_name
from laubharktool.strategies.named_plan import NamedPlan
from laubharktool.strategies.ranking import cost_formula
from laubharktool.strategies.solving import evaluate
from laubharktool.study.report import MEASURES, Record, Report
from laubharktool.study.store import Store


class StudyResults(QSplitter):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.report: Report | None = None
        self._store: Store | None = None
        self._picture: PlanPicture | None = None
        self.summary, self.runs = TableView(sort_by=tr("% of best")), TableView()
        self.measure = Choices(MEASURES, lambda _: self._show_summary())
        self.measure.setToolTip(
            tr("What the summary gives the mean, median, least and greatest of.")
        )
        self.by_size, self.by_kind, self.charts = Chart(), Chart(), [Chart() for _ in range(3)]
        self._draws: dict[Chart, Draw] = {}
        self.views = QTabWidget()
        for title, view in (
            (
                tr("Summary"),
                holder(
                    column(self.summary, row(STRETCH, label(tr("Statistics of")), self.measure))
                ),
            ),
            (tr("By size"), self.by_size),
            (tr("By kind"), self.by_kind),
            (tr("Box plot"), self.charts[0]),
            (tr("Performance profile"), self.charts[1]),
            (tr("Time and size"), self.charts[2]),
            (tr("Runs"), self.runs),
        ):
            self.views.addTab(view, title)
        self.title, self.canvas, self._worker = ElidedLabel(bold=True), Canvas(), Worker(self)
        self.costs = ElidedLabel()
        self._plan = holder(column(self.title, self.costs, self.canvas))
        self.addWidget(self.views)
        self.addWidget(self._plan)
        self.setSizes([5500, 4500])
        self.views.currentChanged.connect(self._turn)
        self.summary.chosen.connect(self._show_best_of)
        self.runs.chosen.connect(
            lambda place: self.report and self._show_plan(self.report.records[place])
        )
        self.show_report(None, None)

    def show_report(self, report: Report | None, store: Store | None) -> None:
        if report is None or store is not self._store:
            self._worker.cancel()
            self._say(tr("Click a row to see its plan."))
        self.report, self._store = report, store
        self._show_summary()
        self.runs.show_table(_without_empty_columns(report.runs) if report else _EMPTY)
        self._draws = self._charts_of(report) if report and report.percents else {}
        for chart in (self.by_size, self.by_kind, *self.charts):
            chart.show_chart(self._draws.get(chart))

    def exports(self) -> list[Export]:
        """The chart in view, the tables with the one in view first, and the plan."""
        if (report := self.report) is None:
            return []
        view, name = self.views.currentWidget(), self.views.tabText(self.views.currentIndex())
        tables: dict[QWidget, str] = {self.runs: "runs", self.by_size: "size", self.by_kind: "kind"}
        first, study = tables.get(view, "summary"), tr("Study")
        exports: list[Export] = [
            TableExport(tr("Results as a table…"), study, partial(report.tables, first))
        ]
        if isinstance(view, Chart) and view in self._draws:
            render = partial(render_chart, self._draws[view])
            title, copy = tr("Chart as a picture…"), tr("Copy the chart as a picture")
            exports.insert(0, PictureExport(title, f"{study} {name}", render, copy))
        elif (picture := self._picture) is not None:
            title, copy = tr("Plan as a picture…"), tr("Copy the plan as a picture")
            exports.append(PictureExport(title, study, partial(_render, picture), copy))
        return exports

    def _charts_of(self, report: Report) -> dict[Chart, Draw]:
        size, kind = report.breakdowns["size"], report.breakdowns["kind"]
        draws = (
            partial(study_charts.breakdown_map, gardens=size.gardens, means=size.means),
            partial(study_charts.breakdown_map, gardens=kind.gardens, means=kind.means),
            partial(study_charts.box_plot, percents=report.percents),
            partial(study_charts.performance_profile, percents=report.percents),
            partial(study_charts.time_against_size, times=report.times()),
        )
        return dict(zip((self.by_size, self.by_kind, *self.charts), draws, strict=True))

    def _turn(self) -> None:
        self._plan.setVisible(not isinstance(self.views.currentWidget(), Chart))

    def _show_summary(self) -> None:
        table = self.report.summary(self.measure.currentData()) if self.report else _EMPTY
        means = {k: line[4] for k, line in enumerate(table.rows) if isinstance(line[4], float)}
        self.summary.show_table(table, {k for k in means if means[k] == min(means.values())})

    def _show_best_of(self, place: int) -> None:
        assert self.report is not None
        self._show_plan(
            min(list(self.report.groups.values())[place], key=lambda r: r.percent or inf)
        )

    def _show_plan(self, record: Record) -> None:
        task, store = record.task, self._store

        def work(_: Job) -> PlanPicture:
            if store is None or record.outcome.error:
                raise InputError(record.outcome.error)
            result = evaluate(Problem(task.subject.garden, task.parameters), store.steps(task))
            return drawn(NamedPlan.of(result, f"{task.subject.title} · {recipe_name(task.recipe)}"))

        self._worker.submit(work, self._take, lambda error: self._say(str(error)))

    def _take(self, picture: PlanPicture) -> None:
        self._picture, result = picture, picture.named.result
        self.title.setText(picture.named.title)
        self.costs.setText(cost_formula(result) if result else "")
        self.canvas.set_scene(picture.usual_scene)
        self.canvas.set_notice("")
        self.canvas.describe = partial(describe_in_plan, picture)

    def _say(self, notice: str) -> None:
        self._picture = None
        self.title.setText("")
        self.costs.setText("")
        self.canvas.set_scene(None)
        self.canvas.set_notice(notice)


def _without_empty_columns(table: Table) -> Table:
    used = [
        k
        for k in range(len(table.columns))
        if any(line[k] not in (None, "") for line in table.rows)
    ]
    rows = [[line[k] for k in used] for line in table.rows]
    return Table(table.title, [table.columns[k] for k in used], rows)


def _render(picture: PlanPicture, file_format: str) -> bytes:
    return render_panels([Panel.of(picture.named, picture.usual_scene)], file_format)


_EMPTY = Table("", [], [])
