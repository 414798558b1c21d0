import subprocess
import sys

from tests.gardens import ROOT

COARSE_CLOCK = """
import time
time.monotonic = lambda: 1.0
from laubharktool import Problem, compare, sample_garden
print(min(result.seconds for result in compare(Problem(sample_garden("fig17"))).values()))
"""


def test_a_recipe_is_timed_even_between_two_ticks_of_the_monotonic_clock():
    """On Windows before Python 3.13 that clock stands still for 15.6 ms at a time."""
    seconds = subprocess.check_output([sys.executable, "-c", COARSE_CLOCK], cwd=ROOT)
    assert 0 < float(seconds) < 60
