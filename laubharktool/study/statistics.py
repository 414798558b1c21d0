"""The statistics of a study, on plain numbers; docs/studies.md says why these."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt
from statistics import fmean, stdev, variance

LEVEL = 0.05
LEAST_PAIRS = 6
"""With n pairs the least two-sided p is 2 / 2ⁿ, so fewer can never reach the level."""


def confidence_interval(values: Sequence[float]) -> tuple[float, float] | tuple[None, None]:
    """Student's 95 % interval for the mean of independent values; it takes two of them."""
    if len(values) < 2:
        return None, None
    from scipy import stats

    quantile = float(stats.t.ppf(1 - LEVEL / 2, len(values) - 1))
    half = quantile * stdev(values) / sqrt(len(values))
    return fmean(values) - half, fmean(values) + half


def pooled_deviation(samples: Sequence[Sequence[float]]) -> float | None:
    """The standard deviation within samples of one size, whatever their means."""
    variances = [variance(sample) for sample in samples if len(sample) > 1]
    return sqrt(fmean(variances)) if variances else None


@dataclass(frozen=True)
class SignedRanks:
    p: float
    """Two-sided."""
    negative: bool
    """Whether the negative differences outweigh the positive."""


def signed_rank_test(differences: Sequence[float]) -> SignedRanks | None:
    """Wilcoxon's test, which drops zeros; None if too few differences are left.

    Differences that are equal but for rounding share their rank.
    """
    differing = [rounded for value in differences if (rounded := round(value, 10))]
    if len(differing) < LEAST_PAIRS:
        return None
    from scipy import stats

    ranks = stats.rankdata([abs(value) for value in differing])
    signed = [rank if value > 0 else -rank for rank, value in zip(ranks, differing, strict=True)]
    return SignedRanks(float(stats.wilcoxon(signed).pvalue), bool(sum(signed) < 0))
