import re

import pytest

from laubharktool.model.language import format_total
from laubharktool.strategies.ranking import guarantee


@pytest.mark.parametrize(
    ("total", "bound", "text"),
    [
        (298, 298, "optimal: no plan costs less"),
        (298, 298 - 1e-10, "optimal: no plan costs less"),
        (11.004, 11.001, "less than 0.01 above the optimum"),
        (11, 10, "at most 10% above the optimum (no plan costs less than 10)"),
        (11, 10.999, "at most 0.1% above the optimum (no plan costs less than 10.99)"),
        (90_000, 60_000, "at most 50% above the optimum (no plan costs less than 60\xa0000)"),
    ],
)
def test_guarantee(total, bound, text):
    assert guarantee(total, bound) == text


@pytest.mark.parametrize("base", [0, 11, 12345])
def test_a_percentage_never_stands_beside_a_bound_that_reads_as_the_total(base):
    for thousandths in range(1, 25):
        for gap in (1e-7, 1e-4, 1e-3):
            total = base + thousandths / 1000
            shown = re.search(r"less than (.*)\)", guarantee(total, total - gap))
            assert not shown or shown[1] != format_total(total)
