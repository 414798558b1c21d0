"""The playback of the two methods that collect several piles on one tour."""

from functools import partial
from typing import Any

from laubharktool.algorithms.pseudocode import Pseudocode, State, cell_list, with_value
from laubharktool.algorithms.questions import TIE, Asks, Objection, Question
from laubharktool.algorithms.run import Run
from laubharktool.model.language import format_number, mark, tr
from laubharktool.model.numbers import EPS
from laubharktool.model.plan import Successor
from laubharktool.model.problem import Problem
from laubharktool.model.tours import (
    Joining,
    Loads,
    Obstacle,
    join_obstacle,
    nearest_routes,
    saving,
    savings_routes,
    split_piles,
)
from laubharktool.strategies.result import Result
from laubharktool.teaching.routes import TourDecision
from laubharktool.teaching.working_order import farther

_FULL = ("full", 0, mark("Fetch every full cartload by a shuttle trip."))
_END = ("end", 0, mark("Add up the lengths of all trips and tours."))
NEAREST = Pseudocode(
    mark("Tours: nearest pile"),
    mark("Kruse 2018, Algorithm 9"),
    _FULL,
    ("", 0, mark("While leaves are left on a hub:")),
    ("first", 1, mark("Take the empty cart to the pile nearest to the compost, and load it.")),
    ("", 1, mark("While the pile nearest to the cart fits:")),
    ("next", 2, mark("Go there and load it.")),
    ("home", 1, mark("Return to the compost and unload.")),
    _END,
)
SAVINGS = Pseudocode(
    mark("Tours: savings"),
    mark("Kruse 2018, C.4; Clarke and Wright 1964"),
    _FULL,
    ("single", 0, mark("Give each remaining pile a tour of its own.")),
    ("pairs", 0, mark("Two piles a, b that fit one cart save d(K, a) + d(K, b) − d(a, b).")),
    ("", 0, mark("For each pair that saves something, the greatest saving first:")),
    ("same", 1, mark("If both are on one tour, skip it.")),
    ("inner", 1, mark("If one is not at an end of its tour, skip it.")),
    ("load", 1, mark("If their tours together overload the cart, skip it.")),
    ("join", 1, mark("Otherwise join the two tours between a and b.")),
    _END,
)


def explain_tours(result: Result, run: Run) -> None:
    """Nothing for shuttle trips, where there is nothing to decide."""
    problem, mode = result.problem, result.problem.parameters.transport
    if mode == "shuttle":
        return
    code, explainer = (NEAREST, _Nearest) if mode == "nearest" else (SAVINGS, _Savings)
    full, remainders = split_piles(problem, result.hub_piles)
    text = tr(
        "Full cartloads that go by shuttle: {count}. The purple numbers are left for tours.",
        count=sum(tour.times for tour in full),
    )
    hubs = tuple(tour.hubs[0] for tour in full)
    left = tuple(entry for loads in remainders.values() for entry in loads.items())
    run.observer.decided(TourDecision(text, candidates=hubs, line=code["full"], labels=left))
    for compost, loads in sorted(remainders.items()):
        run.progress(tr(code.title))
        explainer(problem, run, compost, loads).explain()
    text = tr("All trips and tours add up to {total}.", total=result.costs.transport)
    run.observer.decided(TourDecision(text, line=code["end"]))


class _TourExplainer:
    """For the piles that go to one compost."""

    code: Pseudocode

    def __init__(self, problem: Problem, run: Run, compost: int, loads: Loads) -> None:
        self.problem, self._run, self.compost, self.loads = problem, run, compost, loads
        self.cart = problem.parameters.cart_size

    def say(self, key: str, text: str, cell: int, state: State, **fields: Any) -> None:
        decision = TourDecision(text, cell, line=self.code[key], state=state, **fields)
        self._run.observer.decided(decision)

    def load(self, hubs: list[int]) -> float:
        return float(sum(self.loads[hub] for hub in hubs))

    def tour_state(self, hubs: list[int], *more: tuple[str, str]) -> State:
        return State(
            ((tr("Tour"), cell_list(hubs)), *more), (tr("Cart"), self.load(hubs), self.cart)
        )

    def no_pile(self, cell: int) -> Objection:
        return Objection(tr("Cell {cell} has no pile for these tours to collect.", cell=cell))

    def overload(self, hubs: list[int]) -> Objection:
        return Objection(
            tr(
                "That would make {load}, and the cart takes {cart}.",
                load=self.load(hubs),
                cart=self.cart,
            )
        )


class _Nearest(_TourExplainer):
    code = NEAREST

    def explain(self) -> None:
        routes, left = nearest_routes(self.problem, self.loads), set(self.loads)
        self._place = {hub: k for k, hub in enumerate(hub for route in routes for hub in route)}
        for route in routes:
            for stops, goal in enumerate([*route, self.compost]):
                self._drive(route[:stops], goal, left)
                left.discard(goal)

    def _drive(self, tour: list[int], goal: int, left: set[int]) -> None:
        """From the end of `tour` to `goal`, with the piles on `left` still to be collected."""
        carting, here = self.problem.carting, tour[-1] if tour else self.compost
        nearest, rejected = goal, []
        if goal != self.compost:
            key, after = "next" if tour else "first", [*tour, goal]
            distance = carting.distance(here, goal)
            text = tr("Hub {hub} is the nearest, at distance {d}, and fits.", hub=goal, d=distance)
        elif left:
            key, after, nearest = "home", tour, carting.nearest(here, left)
            text = tr("The nearest pile does not fit, so the cart returns to the compost.")
            reason = tr(
                "does not fit: {pile} + {leaves} > {capacity}",
                pile=self.load(tour),
                leaves=self.loads[nearest],
                capacity=self.cart,
            )
            rejected = [(nearest, reason)]
        else:
            key, after = "home", tour
            text = tr("No pile is left, so the cart returns to the compost.")
        question = Question(
            Asks.CELL,
            tr("Where does the cart go next? Click a hub or the compost."),
            (goal, goal),
            partial(self._against, tour, nearest, goal, len(self.loads) - len(left)),
            cell=here,
            state=self.tour_state(tour),
            hides_line=True,
        )
        self.say(
            key,
            text,
            goal,
            self.tour_state(after),
            rejected=tuple(rejected),
            drawn=((here, goal),),
            question=question,
        )

    def _against(
        self, tour: list[int], nearest: int, goal: int, done: int, _: Successor, cell: int, b: int
    ) -> Objection:
        if cell == self.compost:
            return Objection(tr("The nearest pile, on hub {hub}, still fits.", hub=nearest))
        if self._place.get(cell, -1) < done:
            return self.no_pile(cell)
        if cell == nearest:
            return self.overload([*tour, cell])
        here = tour[-1] if tour else self.compost
        distances = (self.problem.carting.distance(here, hub) for hub in (nearest, cell))
        objection = farther(nearest, cell, *distances)
        if goal == self.compost:
            too_large = tr("The pile on hub {hub} does not fit.", hub=nearest)
            tie = objection.tie and self.load([*tour, cell]) <= self.cart + EPS
            return Objection(f"{objection.reason} {too_large}", tie)
        return objection


class _Savings(_TourExplainer):
    code = SAVINGS

    def explain(self) -> None:
        compost, joinings = self.compost, list[Joining]()
        savings_routes(self.problem, self.loads, joinings.append)
        self._joined: list[list[int]] = []
        """The tours that joining has made, in that order."""
        self._length = sum(2 * self.problem.to_compost[hub] for hub in self.loads)
        text = tr("At first every pile is fetched by itself.")
        there_and_back = tuple((compost, hub) for hub in self.loads) * 2
        self.say("single", text, compost, State((self._total(),)), drawn=there_and_back)
        text = tr(
            "Pairs of piles that fit one cart and save something: {count}.", count=len(joinings)
        )
        self.say("pairs", text, 0, State((_pairs(joinings[:5]), self._total())))
        since = 0
        for place, joining in enumerate(joinings):
            around = joinings[max(since, place - 3) : place + 4]
            self._consider(joining, _pairs(joinings[place + 1 : place + 6]), around)
            since = since if joining.obstacle else place + 1

    def _consider(self, joining: Joining, upcoming: tuple[str, str], around: list[Joining]) -> None:
        """`around` are this pair and a few next to it, whose savings a student is told."""
        a, b = joining.a, joining.b
        if joining.obstacle:
            reason = self._obstacle(joining.obstacle, a, b, joining.first, joining.second).reason
            text = tr("Hubs {a} and {b} would save {saving}.", a=a, b=b, saving=joining.saving)
            state = State((upcoming, self._total()))
            self.say(joining.obstacle, f"{text} {reason}", 0, state, candidates=(a, b))
            return
        question = Question(
            Asks.PAIR,
            tr("Which two hubs are joined next? Click one, then the other."),
            (a, b),
            partial(self._against, joining, len(self._joined)),
            state=State((_savings_by_number(around), self._total())),
        )
        self._joined.append(joining.joined)
        self._length -= joining.saving
        self.say(
            "join",
            tr("Joining hubs {a} and {b} saves {saving}.", a=a, b=b, saving=joining.saving),
            0,
            self.tour_state(joining.joined, upcoming, self._total()),
            candidates=(a, b),
            drawn=((a, b),),
            erased=((self.compost, a), (self.compost, b)),
            question=question,
        )

    def _total(self) -> tuple[str, str]:
        return tr("Length of the tours"), format_number(self._length, 2)

    def _obstacle(
        self, obstacle: Obstacle, a: int, b: int, first: list[int], second: list[int]
    ) -> Objection:
        if obstacle == "same":
            return Objection(tr("They are on the same tour already."))
        if obstacle == "load":
            return self.overload(first + second)
        inner = a if a in first[1:-1] else b
        return Objection(tr("Hub {hub} is not at an end of its tour.", hub=inner))

    def _against(self, right: Joining, done: int, _: Successor, a: int, b: int) -> Objection:
        for hub in (a, b):
            if hub not in self.loads:
                return self.no_pile(hub)
        tour_of = {hub: [hub] for hub in (a, b)}
        tour_of |= {hub: tour for tour in self._joined[:done] for hub in tour}
        if obstacle := join_obstacle(self.problem, self.loads, a, b, tour_of[a], tour_of[b]):
            return self._obstacle(obstacle, a, b, tour_of[a], tour_of[b])
        own = saving(self.problem, a, b, self.problem.carting.distance(a, b))
        tie = abs(own - right.saving) <= TIE and sorted((a, b)) > [right.a, right.b]
        if tie:
            reason = mark(
                "That saves {own} too, but a tie goes to the lowest numbers: {a} and {b}."
            )
        elif own < right.saving:
            reason = mark("That saves {own}, but hubs {a} and {b} save {best}.")
        else:
            reason = mark("With so many piles, each is paired only with those nearest to it.")
        return Objection(tr(reason, own=own, a=right.a, b=right.b, best=right.saving), tie)


def _pairs(joinings: list[Joining]) -> tuple[str, str]:
    return tr("Next pairs (saving)"), cell_list(map(_with_saving, joinings), 4)


def _savings_by_number(joinings: list[Joining]) -> tuple[str, str]:
    by_number = sorted(joinings, key=lambda joining: (joining.a, joining.b))
    return tr("Some savings"), cell_list(map(_with_saving, by_number))


def _with_saving(joining: Joining) -> str:
    return with_value(f"{joining.a}+{joining.b}", joining.saving)
