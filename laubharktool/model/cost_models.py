"""The cost models, as the rules in which they differ. Code asks for a rule, never for a name."""

from dataclasses import dataclass

from laubharktool.model.language import mark


@dataclass(frozen=True)
class CostModel:
    """With no rule set, it is the model of Kruse 2018."""

    title: str
    fixes_order: bool = False
    """The gardener always goes to the nearest source, whatever order a plan gives."""
    skips_lone_hubs: bool = False
    """Nobody walks to a hub that nothing is raked to."""
    walks_while_raking: bool = False
    """The way of a raking step counts as walking too."""
    returns_to_start: bool = False
    """In the end the gardener walks to the start, and from there to the compost and back."""
    counts_units: bool = False
    """Without a critical amount, a stroke of the rake moves one unit of leaves."""


COST_MODELS = {
    "manuscript": CostModel(mark("Manuscript")),
    "lhp": CostModel(
        mark("LHP"),
        fixes_order=True,
        skips_lone_hubs=True,
        walks_while_raking=True,
        returns_to_start=True,
        counts_units=True,
    ),
}
