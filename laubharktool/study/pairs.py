"""Two recipes compared garden by garden. The seeds of a garden are one observation, their mean."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from math import exp, inf, isfinite, log
from statistics import fmean

from laubharktool.model.errors import InputError
from laubharktool.model.language import format_number, listing, tr
from laubharktool.strategies.ranking import same_total
from laubharktool.strategies.recipe import Recipe
from laubharktool.study.design import Design, Task
from laubharktool.study.report import Report, recipe_names, weights_text
from laubharktool.study.statistics import LEAST_PAIRS, LEVEL, SignedRanks, signed_rank_test

Pair = tuple[Recipe, Recipe]


@dataclass(frozen=True)
class Match:
    """The two mean totals on one garden; infinite for a recipe that has failed there."""

    task: Task
    first: float
    second: float

    @property
    def log_ratio(self) -> float:
        """Unlike a difference it does not grow with the garden. A failure outranks any cost."""
        if same_total(self.first, self.second):
            return 0.0
        if self.first == 0 or self.second == inf:
            return -inf
        return log(self.first / self.second) if self.second else inf


@dataclass(frozen=True)
class PairedComparison:
    first: str
    second: str
    weighting: str
    """Empty unless the study has several."""
    matches: list[Match]
    """The gardens with which both recipes are through."""

    @cached_property
    def test(self) -> SignedRanks | None:
        return signed_rank_test([match.log_ratio for match in self.matches])

    @property
    def score(self) -> dict[str, int]:
        """The gardens on which the first wins, loses and ties."""
        wins = sum(match.log_ratio < 0 for match in self.matches)
        losses = sum(match.log_ratio > 0 for match in self.matches)
        return {"wins": wins, "losses": losses, "ties": len(self.matches) - wins - losses}

    @property
    def ratio(self) -> float | None:
        """The geometric mean of first / second, where neither has failed."""
        logs = [m.log_ratio for m in self.matches if isfinite(m.log_ratio + m.first)]
        return exp(fmean(logs)) if logs else None

    @property
    def sentence(self) -> str:
        score = tr(
            "Against “{second}”, “{first}” wins on {wins} of {all} gardens, loses on {losses} "
            "and ties on {ties}",
            first=self.first,
            second=self.second,
            all=len(self.matches),
            **self.score,
        )
        weighting = self.weighting and f"α = {self.weighting}: "
        return f"{weighting}{score}{self._saving()}{self._failures()}; {self._verdict()}."

    def _saving(self) -> str:
        if self.ratio is None or self.ratio == 1:
            return ""
        percent = format_number(100 * abs(self.ratio - 1), 1)
        if self.ratio < 1:
            return ", " + tr("at {percent} % less cost on average", percent=percent)
        return ", " + tr("at {percent} % more cost on average", percent=percent)

    def _failures(self) -> str:
        first = sum(match.first == inf for match in self.matches)
        second = sum(match.second == inf for match in self.matches)
        counts = [
            tr("“{name}” failed on {count}", name=name, count=count)
            for name, count in ((self.first, first), (self.second, second))
            if count
        ]
        text = tr(
            "{failures}, which counts as losing and is not in the average",
            failures=", ".join(counts),
        )
        return f" ({text})" if counts else ""

    def _verdict(self) -> str:
        if self.test is None:
            return tr("a test needs at least {count} gardens without a tie", count=LEAST_PAIRS)
        p = self.test.p
        test = tr(
            "two-sided Wilcoxon signed-rank test, {p}",
            p=f"p = {format_number(p)}" if p >= 1e-4 else f"p < {format_number(1e-4)}",
        )
        if p > LEVEL:
            return tr("the difference is not significant at the 5 % level ({test})", test=test)
        better = self.first if self.test.negative else self.second
        return tr("“{name}” is significantly better ({test})", name=better, test=test)


def compare_pair(report: Report, pair: Pair | None = None) -> list[PairedComparison]:
    """One for each weighting: the same garden under other weights is no new observation."""
    if (pair := pair or usual_pair(report)) is None or pair[0] == pair[1]:
        raise InputError(tr("Choose two different recipes."))
    design = report.design
    comparisons = []
    for alpha in dict.fromkeys(design.weightings or [design.subjects[0].parameters.alpha]):
        first, second = (report.series.get(report.group_name(r, alpha), {}) for r in pair)
        matches = [
            Match(series.task, series.mean, second[key].mean)
            for key, series in first.items()
            if series.complete and key in second and second[key].complete
        ]
        weighting = weights_text(alpha) if len(design.weightings) > 1 else ""
        names = report.names[pair[0]], report.names[pair[1]]
        comparisons.append(PairedComparison(*names, weighting, matches))
    return comparisons


def usual_pair(report: Report) -> Pair | None:
    """The user's best own recipe and the best other one, or else the best two."""
    percents: dict[Recipe, list[float]] = {recipe: [] for recipe in report.design.recipes}
    for record in report.records:
        if record.task.problem_key in report.cheapest:
            percents[record.task.recipe].append(record.percent or inf)
    ranked = sorted(percents, key=lambda recipe: fmean(percents[recipe] or [inf]))
    own = [recipe for recipe in ranked if recipe.own_strategies]
    others = [recipe for recipe in ranked if not recipe.own_strategies]
    if own and others:
        return own[0], others[0]
    return (ranked[0], ranked[1]) if len(ranked) > 1 else None


def named_pair(design: Design, first: str, second: str) -> Pair:
    """Each by its name in the tables or as a recipe, whose limits may be left out."""
    pair = _named(design, first), _named(design, second)
    if pair[0] == pair[1]:
        raise InputError(tr("Choose two different recipes."))
    return pair


def _named(design: Design, text: str) -> Recipe:
    names = recipe_names(design)
    found = [r for r, name in names.items() if text in (name, design.recipe_text(r))]
    if not found:
        with suppress(InputError):
            wanted = Recipe.parse(text, saved=True)
            found = [r for r in names if r == wanted] or [
                r for r in names if r.replace(time_limit=None, iterations=None) == wanted
            ]
    if len(found) != 1:
        message = tr(
            "“{text}” is not one of the study's recipes: {recipes}.",
            text=text[:80],
            recipes=listing([f"“{design.recipe_text(r)}”" for r in found or names], most=12),
        )
        raise InputError(message)
    return found[0]
