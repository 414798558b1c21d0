"""Integer rounding: the amount that all piles, or all totals, are whole multiples of."""

import math
from collections.abc import Iterable
from fractions import Fraction
from itertools import chain

from laubharktool.best_plan.bound.quick_bound import NOISE
from laubharktool.model.network import Edges
from laubharktool.model.problem import Problem


def common_divisor(values: Iterable[float]) -> Fraction:
    """The greatest common divisor of the values as decimals of 15 digits; 0 if all are 0."""
    return _gcd(map(_decimal, set(values)))


def cost_divisor(problem: Problem) -> Fraction:
    """Every plan's total is a multiple of this, up to the noise of floats."""
    parameters = problem.parameters
    raking, walking, carting = map(_decimal, parameters.alpha)
    pile = common_divisor(problem.leaves)
    length = _edge_divisor(problem.carting.edges)
    return _gcd(
        [
            raking * _edge_divisor(problem.targets) * (1 if parameters.stroke else pile),
            walking * _edge_divisor(problem.walking.edges),
            walking * length * (2 if parameters.rules.returns_to_start else 0),
            carting * length * (2 if parameters.transport == "shuttle" else 1),
            _decimal(parameters.gamma) * pile,
            _decimal(parameters.gamma) * _decimal(parameters.cart_size),
            _decimal(parameters.sigma),
        ]
    )


def rounded_up(bound: float, step: Fraction) -> float:
    """The least multiple of `step` that is not below `bound` by more than noise."""
    if not step:
        return bound
    return float(math.ceil(Fraction(bound * (1 - NOISE)) / step) * step)


def _decimal(value: float) -> Fraction:
    return Fraction(f"{value:.15g}")


def _edge_divisor(edges: Edges) -> Fraction:
    return common_divisor(chain.from_iterable(map(dict.values, edges)))


def _gcd(values: Iterable[Fraction]) -> Fraction:
    numerator, denominator = 0, 1
    for value in values:
        numerator = math.gcd(numerator, value.numerator)
        denominator = math.lcm(denominator, value.denominator)
    return Fraction(numerator, denominator)
