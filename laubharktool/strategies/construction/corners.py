"""The option of starting from any corner of the garden."""

from laubharktool.model.language import mark
from laubharktool.strategies.options import Choice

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
