"""The grain of a problem: the amount that all piles, or all totals, are whole multiples of."""

import math
from collections.abc import Iterable
from fractions import Fraction
from itertools import chain

from laubharktool.model.network import Edges
from laubharktool.model.problem import Problem
from laubharktool.strategies.bound.quick_bound import NOISE


def grain(values: Iterable[float]) -> Fraction:
    """The greatest common divisor of the values as decimals of 15 digits; 0 if all are 0."""
    return _divisor(Fraction(f"{value:.15g}") for value in set(values))


def cost_grain(problem: Problem) -> Fraction:
    """Every plan's total is a multiple of this, up to the noise of floats."""
    parameters = problem.parameters
    raking, walking, carting, gamma, sigma, cart = (
        grain([value])
        for value in (*parameters.alpha, parameters.gamma, parameters.sigma, parameters.cart_size)
    )
    pile, length = grain(problem.leaves), _edge_grain(problem.carting.edges)
    return _divisor(
        [
            raking * _edge_grain(problem.targets) * (1 if parameters.stroke else pile),
            walking * _edge_grain(problem.walking.edges),
            walking * length * (2 if parameters.cost_model == "lhp" else 0),
            carting * length * (2 if parameters.transport == "shuttle" else 1),
            gamma * pile,
            gamma * cart,
            sigma,
        ]
    )


def rounded_up(bound: float, step: Fraction) -> float:
    """The least multiple of `step` that is not below `bound` by more than noise."""
    if not step:
        return bound
    return float(math.ceil(Fraction(bound * (1 - NOISE)) / step) * step)


def _edge_grain(edges: Edges) -> Fraction:
    return grain(chain.from_iterable(map(dict.values, edges)))


def _divisor(values: Iterable[Fraction]) -> Fraction:
    numerator, denominator = 0, 1
    for value in values:
        numerator = math.gcd(numerator, value.numerator)
        denominator = math.lcm(denominator, value.denominator)
    return Fraction(numerator, denominator)
