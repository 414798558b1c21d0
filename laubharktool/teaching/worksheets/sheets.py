"""A worksheet: its task, and its garden with the solution."""

import hashlib
import random
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from laubharktool.algorithms.observer import OnlyStop
from laubharktool.algorithms.run import Run
from laubharktool.files.handout import Asked, Section
from laubharktool.model.garden import Garden
from laubharktool.model.parameters import Parameters
from laubharktool.model.plan import Step
from laubharktool.model.problem import Problem
from laubharktool.strategies.result import Result
from laubharktool.teaching.worksheets.answers import Answer, Assessment


class Task(ABC):
    """What students are to do. One class words a sheet, solves it and marks it."""

    name: str
    """As `--task` and the answer key spell it."""
    asked: Asked
    draws = 300
    """So many gardens are tried for a sheet, to find one that is worth solving."""

    @property
    @abstractmethod
    def title(self) -> str: ...

    @abstractmethod
    def instruction(self) -> str:
        """The paragraph at the top of a sheet."""

    @abstractmethod
    def rules(self, problem: Problem) -> list[Section]:
        """Every rule that decides the solution."""

    @abstractmethod
    def handing_in(self, sheet: "Sheet") -> list[str]:
        """How to hand in an answer, and what earns points."""

    def given(self, sheet: "Sheet") -> tuple[Step, ...]:
        """The arrows that are printed on the sheet."""
        return ()

    def boxes(self, parameters: Parameters) -> list[str]:
        """The costs that the sheet has a box for."""
        return []

    def about_solution(self, sheet: "Sheet") -> str:
        """For the page of the solution."""
        return ""

    def about_set(self, sheets: Sequence["Sheet"]) -> str:
        """For the lecturer, once the set is made."""
        return ""

    def random_numbers(self, seed: int, number: int) -> random.Random:
        """For drawing the garden of one sheet."""
        return random.Random(f"{seed} {number}")

    def wants_light_garden(self, draw: int) -> bool:
        return False

    @abstractmethod
    def solve(
        self, problem: Problem, rng: random.Random, draw: int, stop: OnlyStop
    ) -> tuple[Result, bool]:
        """The solution, and whether finding it teaches anything."""

    def completed(self, solution: Result, stop: OnlyStop) -> Result:
        """The slow part of solving, which is spent only on the garden that is taken."""
        return solution

    @abstractmethod
    def points(self, parameters: Parameters) -> Mapping[str, float]:
        """The parts of an answer, by the names of `LABELS`, and what each can earn."""

    @abstractmethod
    def mark(self, sheet: "Sheet", answer: Answer, run: Run) -> Assessment:
        """Raises `InputError` if the answer cannot be understood as one to this sheet."""


@dataclass(frozen=True)
class Sheet:
    number: int
    task: Task
    solution: Result
    """Or the given plan. Its lower bound says whether a cheapest plan is proven."""
    set_code: str
    """Tells the sheet's set from that of another week."""
    states_all_rules: bool = True
    """False for sheets printed by release 1.0, which left some rules unsaid."""

    @property
    def problem(self) -> Problem:
        return self.solution.problem

    @property
    def garden(self) -> Garden:
        assert self.problem.garden is not None
        return self.problem.garden

    @property
    def stem(self) -> str:
        """The name of its files."""
        return f"sheet-{self.number:02}"

    @property
    def proven(self) -> bool:
        return self.solution.gap == 0

    @property
    def points(self) -> Mapping[str, float]:
        return self.task.points(self.problem.parameters)


def set_code(task: Task, first: Problem) -> str:
    """Such as K3F9, without characters that look alike. Adding sheets to a set keeps it."""
    assert first.garden is not None
    text = task.name + problem_code(first.garden, first.parameters)
    digest = hashlib.sha256(text.encode()).digest()
    alphabets = ("ACDEFHJKLMNPRTUVWXY", "2345679") * 2
    return "".join(signs[byte % len(signs)] for signs, byte in zip(alphabets, digest, strict=False))


def problem_code(garden: Garden, parameters: Parameters) -> str:
    """The same for all ways of writing down one problem."""
    layers = (garden.leaves, garden.kinds, garden.ground, own_capacity(garden, parameters))
    settings = sorted(settings_in_effect(parameters).items())
    text = repr([[np.ravel(layer).tolist() for layer in layers], garden.start_cell(), settings])
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def own_capacity(garden: Garden, parameters: Parameters) -> NDArray[np.float64]:
    """Of each cell, or 0 where it is the general one, whether that is typed in or not."""
    return np.where(garden.capacity == parameters.capacity, 0, np.nan_to_num(garden.capacity))


def settings_in_effect(parameters: Parameters) -> dict[str, object]:
    """Those that are off their defaults, as exactly as a sheet and the window show them.

    A value that is typed in where it holds anyway changes nothing. Nor do the weights α: they
    change no arrow that is drawn by hand, and K is always worked out again.
    """
    plain = parameters.replace(alpha=Parameters().alpha)
    if parameters.cart == parameters.capacity:
        plain = plain.replace(cart=None)
    if parameters.stroke == parameters.replace(critical_amount=None).stroke:
        plain = plain.replace(critical_amount=None)
    values = {name: getattr(plain, name) for name in plain.off_default()}
    return {name: round(v, 4) if isinstance(v, float) else v for name, v in values.items()}
