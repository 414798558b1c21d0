"""A user's function as the pipeline calls it: on a problem it cannot spoil, its answer checked."""

import inspect
import operator
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from random import Random
from typing import Any, TypeVar

from laubharktool.algorithms.observer import Cancelled
from laubharktool.algorithms.options import Option
from laubharktool.algorithms.run import Run
from laubharktool.model.costs import plan_costs
from laubharktool.model.errors import PlanError, StrategyError
from laubharktool.model.language import tr
from laubharktool.model.numbers import EPS
from laubharktool.model.order import nearest_source_order
from laubharktool.model.plan import Plan, Successor, no_arrows
from laubharktool.model.problem import Problem
from laubharktool.strategies.plugins.arrows import checked_plan, step_of
from laubharktool.strategies.plugins.chance import following_seed
from laubharktool.strategies.plugins.guard import Stopped, call_guarded
from laubharktool.strategies.plugins.importing import is_loaded

T = TypeVar("T")


@dataclass(frozen=True)
class OwnFunction:
    name: str
    function: Callable[..., Any]
    options: Mapping[str, Option[Any]]
    """By the name of their parameter."""
    wants_random: bool
    wants_report: bool
    seeded: bool
    """Whether it is known to use random numbers, by the parameter or from a module."""

    def build(self, problem: Problem, run: Run) -> Successor | Plan:
        report = _Report(problem, run, no_arrows(problem))
        try:
            built = self._call(problem, run, report, [])
        except Stopped as stopped:
            if run.observer.cancelled():
                raise Cancelled from None
            message = tr("“{name}” had no plan when its time was up.", name=self.name)
            raise StrategyError(f"{message}\n{stopped}") from None
        report.finish(built.successor(problem) if isinstance(built, Plan) else built)
        return built

    def improve(self, problem: Problem, successor: Successor, run: Run) -> Successor:
        """Only a cheaper plan is taken, which also makes a chain of improvements end."""
        best, least = successor, _total(problem, successor)
        report = _Report(problem, run, successor)

        def offer(plan: Successor | Plan) -> None:
            nonlocal best, least
            trial = plan.successor(problem) if isinstance(plan, Plan) else plan
            if (total := _total(problem, trial)) < least - EPS:
                best, least = trial, total

        try:
            self._call(problem, run, report, [{a: successor[a] for a in problem.cells}], offer)
        except Stopped:
            return best
        report.finish(best)
        return best

    def _call(
        self,
        problem: Problem,
        run: Run,
        report: "_Report",
        arguments: list[object],
        offer: Callable[[Successor | Plan], None] | None = None,
    ) -> Successor | Plan:
        """The function's plan. With `offer` it may yield several, which are offered in turn."""
        keywords: dict[str, object] = {k: o.read(run[o]) for k, o in self.options.items()}
        if self.wants_random:
            keywords["random"] = Random(run.seed)
        if self.wants_report:
            keywords["report"] = report

        def work() -> Successor | Plan | PlanError:
            answer = self.function(problem.read_only(), *arguments, **keywords)
            yields_plans = offer is not None and inspect.isgenerator(answer)
            plan: Successor | Plan = []
            for given in answer if yields_plans else [answer]:
                try:
                    plan = checked_plan(problem, given)
                except PlanError as fault:
                    return fault
                if offer is not None:
                    offer(plan)
            return plan

        run.observer.progress(self.name, None)
        try:
            outcome = self._guarded(work, run)
        except StrategyError as error:
            message = tr("“{name}” failed. {cause}", name=self.name, cause=error)
            raise StrategyError(message) from error.__cause__
        if isinstance(outcome, PlanError):
            message = tr("“{name}” made an invalid plan. {cause}", name=self.name, cause=outcome)
            raise PlanError(message, outcome.cells)
        return outcome

    def _guarded(self, work: Callable[[], T], run: Run) -> T:
        function = inspect.unwrap(self.function)
        file, loaded = function.__code__.co_filename, is_loaded(function.__globals__)

        def watched() -> T:
            outcome = work()
            if not self.seeded and has_drawn():
                note = tr(
                    "“{name}” has drawn random numbers through a library. Give it the parameter "
                    "random, so that a study runs it once per seed.",
                    name=self.name,
                )
                print(note, file=sys.stderr)
            return outcome

        with following_seed(run, function, wait=self.seeded) as has_drawn:
            return call_guarded(watched, file, run.stopped, loaded)


class _Report:
    """The `report` that a user's function may ask for: one call is one step of the playback."""

    def __init__(self, problem: Problem, run: Run, successor: Successor) -> None:
        self._problem, self._run, self._shown = problem, run, list(successor)

    def __call__(
        self,
        text: str,
        cell: int = 0,
        arrows: Mapping[int, int] | None = None,
        candidates: Iterable[int] = (),
        rejected: Mapping[int, str] | None = None,
    ) -> None:
        if not self._run.explaining:
            return
        steps = [step_of(step) for step in (arrows or {}).items()]
        for a, b in steps:
            self._shown[self._known(a)] = b and self._known(b)
        reasons = [(self._known(a), str(reason)) for a, reason in (rejected or {}).items()]
        current, others = cell and self._known(cell), [self._known(a) for a in candidates]
        self._run.decide(str(text), current, steps, others, reasons)

    def finish(self, successor: Successor) -> None:
        """The playback ends on the function's plan, however little it has reported."""
        rest = [(a, successor[a]) for a in self._problem.cells if successor[a] != self._shown[a]]
        if rest and self._run.explaining:
            self._run.decide(tr("This is the plan that the strategy returns."), 0, rest)

    def _known(self, cell: int) -> int:
        if not 0 < operator.index(cell) < self._problem.size:
            raise PlanError(tr("The plan names cell {cell}, which this garden lacks.", cell=cell))
        return int(cell)


def _total(problem: Problem, successor: Successor) -> float:
    return plan_costs(problem, nearest_source_order(problem, successor)).total
