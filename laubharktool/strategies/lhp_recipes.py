"""The 83 deterministic variants that LHP lists: its zigzag, 18 successive, 64 simultaneous."""

from itertools import product

from laubharktool.algorithms.construction.lhp.rules import RULES
from laubharktool.strategies.recipe import Recipe

SUCCESSIVE = tuple(
    Recipe("successive", options={"cell-rule": first, "neighbour-rule": then, "memory": memory})
    for first, then, memory in product(
        ("index", "max", "compost"), ("index", "max", "min"), ("queue", "stack")
    )
)
SIMULTANEOUS = tuple(
    Recipe("simultaneous", options={"cell-rule": first, "neighbour-rule": then, "hub-rule": hub})
    for first, then, hub in product(RULES, repeat=3)
)
LHP_RECIPES = (Recipe("zigzag"), *SUCCESSIVE, *SIMULTANEOUS)
