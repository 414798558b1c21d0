from concurrent.futures import ThreadPoolExecutor

import pytest

from laubharktool.model.language import format_number, format_total, speaking, tr


def test_a_language_holds_within_its_block_and_on_its_thread():
    with speaking("de"), ThreadPoolExecutor(1) as other:
        assert (tr("Raking"), format_number(1.5)) == ("Harkaufwand", "1,5")
        assert other.submit(lambda: tr("Raking")).result() == "Raking"
        with speaking("en"):
            assert tr("Raking") == "Raking"
    assert (tr("Raking"), format_number(1.5)) == ("Raking", "1.5")


@pytest.mark.parametrize(
    ("value", "text"),
    [(9999, "9999"), (12345.678, "12 345,68"), (-1234567, "-1 234 567"), (1e-7, "1e-07")],
)
def test_large_totals_are_grouped(value, text):
    with speaking("de"):
        assert format_total(value) == text.replace(" ", "\N{NO-BREAK SPACE}")
