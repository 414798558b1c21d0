"""A study's results: tables, charts, and the plan behind any row."""

from functools import partial
from math import inf

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget

from laubharktool.drawing import study_charts
from laubharktool.drawing.plan_scene import PlanPicture
from laubharktool.files.tables import Table
from laubharktool.gui.shared.cell_tooltips import describe_in_plan
from laubharktool.gui.state.jobs import drawn
from laubharktool.gui.widgets.basics import Choices, ElidedLabel, column, holder
from laubharktool.gui.widgets.canvas import Canvas
from laubharktool.gui.widgets.chart import Chart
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
        self.summary, self.runs = TableView(sort_by=tr("% of best")), TableView()
        self.measure = Choices(MEASURES, lambda _: self._show_summary())
        self.measure.setToolTip(
            tr("What the summary gives the mean, median, least and greatest of.")
        )
        self.charts = [Chart() for _ in range(3)]
        self.views = QTabWidget()
        titles = (
            tr("Summary"),
            tr("Runs"),
            tr("Box plot"),
            tr("Performance profile"),
            tr("Time and size"),
        )
        for title, view in zip(titles, (self.summary, self.runs, *self.charts), strict=True):
            self.views.addTab(view, title)
        self.views.setCornerWidget(self.measure)
        self.title, self.canvas, self._worker = ElidedLabel(bold=True), Canvas(), Worker(self)
        self._plan = holder(column(self.title, self.canvas))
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
            self._say(
                tr("Click a row to see its plan.")
                if report
                else tr("Add gardens, then run the study.")
            )
        self.report, self._store = report, store
        self._show_summary()
        self.runs.show_table(report.runs if report else _EMPTY)
        percents, times = (report.percents, report.times()) if report else ({}, {})
        draws = (
            partial(study_charts.box_plot, percents=percents),
            partial(study_charts.performance_profile, percents=percents),
            partial(study_charts.time_against_size, times=times),
        )
        for chart, draw in zip(self.charts, draws, strict=True):
            chart.show_chart(draw if percents else None)

    def _turn(self, index: int) -> None:
        self._plan.setVisible(index < 2)
        self.measure.setVisible(index == 0)

    def _show_summary(self) -> None:
        table = self.report.summary(self.measure.currentData()) if self.report else _EMPTY
        means = {k: row[4] for k, row in enumerate(table.rows) if isinstance(row[4], float)}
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
            return drawn(
                NamedPlan.of(
                    result,
                    f"{task.subject.name} · {recipe_name(task.recipe)} · {cost_formula(result)}",
                )
            )

        self._worker.submit(work, self._take, lambda error: self._say(str(error)))

    def _take(self, picture: PlanPicture) -> None:
        self.title.setText(picture.named.title)
        self.canvas.set_scene(picture.usual_scene)
        self.canvas.set_notice("")
        self.canvas.describe = partial(describe_in_plan, picture)

    def _say(self, notice: str) -> None:
        self.title.setText("")
        self.canvas.set_scene(None)
        self.canvas.set_notice(notice)


_EMPTY = Table("", [], [])
