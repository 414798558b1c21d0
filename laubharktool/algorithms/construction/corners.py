"""The option of starting from any corner of the garden."""

from laubharktool.algorithms.options import Choice
from laubharktool.model.language import mark

CORNER = Choice(
    "corner",
    title=mark("Corner"),
    help=mark("The corner at which the construction starts."),
    default="nw",
    choices={
        "nw": mark("North-west"),
        "ne": mark("North-east"),
        "sw": mark("South-west"),
        "se": mark("South-east"),
    },
)
