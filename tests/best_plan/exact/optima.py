"""Small gardens with their true optima, which an independent exact solver found."""

import argparse
import json
import shlex

from laubharktool import Garden, Parameters, Problem
from laubharktool.cli.arguments import add_problem_options, overridden
from tests.gardens import DATA

OPTIMA = json.loads((DATA / "small_optima.json").read_text())


def problem_of(garden, options):
    """From a garden as CSV text and the options of the command line."""
    parser = argparse.ArgumentParser()
    add_problem_options(parser)
    rows = [line.split(",") for line in garden.splitlines()]
    arguments = parser.parse_args(shlex.split(options))
    return Problem(*overridden(Garden.from_rows(rows), Parameters(), arguments))
