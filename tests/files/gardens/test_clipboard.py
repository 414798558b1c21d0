import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from laubharktool import InputError, Kind
from laubharktool.files.gardens import Question, format_block, other_readings, read_block
from tests.gardens import DATA

X, K = Kind.EXCLUDED, Kind.COMPOST
THOUSANDS = "1.200\t950\t2.500\nK\t800\t1.000\n"


def cells(text, html="", **options):
    """As text, since a kind compares equal to its number."""
    return repr(read_block(text, html, **options).cells)


def from_calc(name):
    return (DATA / "inputs" / f"clipboard-{name}.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("text", "block"),
    [
        ("1,5\t\t\r\n\t\t\r\n\tK\t2.5\r\n", [[1.5, X, X], [X, X, X], [X, K, 2.5]]),
        ("1\n\n2\n\n", [[1.0], [X], [2.0], [X]]),
        ('"1,5"\t2\n3', [[1.5, 2.0], [3.0, X]]),
        ("\r\n", [[X]]),
        ("1,5\n2,5", [[1.5], [2.5]]),
        ("1.200,50\t2.500", [[1200.5, 2500.0]]),
        ("1\t2\t3\t4\t5\n7\t7\t7\t7\t7", [[1.0, 2.0, 3.0, 4.0, 5.0], [7.0] * 5]),
        ("1,5;2\nK;x", [[1.5, 2.0], [K, X]]),
        ("3 2 5\nK 1 0", [[3.0, 2.0, 5.0], [K, 1.0, 0.0]]),
        ("west\teast\n1\t2\n3\tK", [[1.0, 2.0], [3.0, K]]),
    ],
)
def test_plain_text(text, block):
    assert cells(text) == repr(block)


def test_doubtful_numbers_and_blanks_follow_the_rules_of_files():
    block = read_block(THOUSANDS + "1\t\t")
    assert block.cells[0] == [1.2, 950, 2.5]
    assert [other.flags for other in other_readings(block.notes)] == [
        "--decimal comma",
        "--blank zero",
    ]
    assert cells("1.200\t", decimal="comma", blank="zero") == "[[1200.0, 0.0]]"
    with pytest.raises(Question, match=r"Row 1, column 2 of the block: “1,200” may have"):
        read_block("950\t1,200")


def test_calc_s_html_has_the_true_numbers_and_the_blank_edge():
    block = read_block(THOUSANDS, from_calc("thousands"))
    assert (repr(block.cells), block.notes) == (
        repr([[1200.0, 950.0, 2500.0], [K, 800.0, 1000.0]]),
        (),
    )
    assert cells("x\n-2\n", from_calc("blank-edge")) == repr([[X], [X], [Kind.TREE]])


@pytest.mark.parametrize(
    ("html", "block"),
    [
        ('<tr><td x:num="1.25">1,3</td><td x:num>7</td><td>&nbsp;</td></tr>', [[1.25, 7.0, X]]),
        (
            '<style><!--table {mso-displayed-decimal-separator:"\\,";}--></style>'
            "<table><tr><td>1.200<td>950</tr>"
            "<![if supportMisalignedColumns]><tr style='display:none'><td></td></tr><![endif]>",
            [[1200.0, 950.0]],
        ),
        ('<td data-sheets-value=\'{"1":3,"3":1200}\'>1.200</td>', [[1200.0]]),
        ('<td sdval="12" sdnum="1031;0;0 &quot;Tonnen&quot;">12 Tonnen</td>', [[12.0]]),
        ("<td><comment>under the oak</comment>4</td>", [[4.0]]),
        (
            "<tr><td rowspan=2>1<td colspan=2>2<tr><td>3<td>K",
            [[1.0, 2.0, X], [X, 3.0, K]],
        ),
        ("<p>no table</p>", [[9.0]]),
        ("<table><td>1</table><table><td>2</table>", [[9.0]]),
    ],
)
def test_the_html_of_other_programs(html, block):
    assert cells("9", html) == repr(block)


@pytest.mark.parametrize(
    "cell",
    [
        '<td sdval="43221" sdnum="1031;0;MMM JJ">Mai 18</td>',
        '<td x:num="43221">01. Mai</td>',
        '<td sdval="1" sdnum="1031;0;BOOLEAN">WAHR</td>',
        "<td>#DIV/0!</td>",
        '<td sdval="1e12">1E+12</td>',
    ],
)
def test_what_is_no_amount_is_refused_though_it_is_stored_as_a_number(cell):
    with pytest.raises(InputError, match="Row 2, column 2 of the block"):
        read_block("", f"<tr><td>1<td>2<tr><td>3</td>{cell}")


def test_a_fault_in_a_block_is_placed():
    with pytest.raises(InputError, match="Row 2, column 3 of the block: “oak”"):
        read_block("1\t2\t3\n4\t5\toak\n")
    for text, html in (("\t" * 1000 + "\n" * 1000, ""), ("", "<td rowspan=9999 colspan=9999>")):
        with pytest.raises(InputError, match="too large"):
            read_block(text, html)


def test_a_block_as_text():
    rows = [[1.5, 6.0, K], [X, Kind.TREE, Kind.PATH]]
    assert format_block(rows, decimal_comma=True) == "1,5\t6\tK\nx\t-2\tpath\n"


CELLS = st.floats(0, 1e9).map(abs) | st.sampled_from(
    [1.234, *(kind for kind in Kind if kind != Kind.LAWN)]
)


@given(st.lists(st.lists(CELLS, min_size=3, max_size=3), min_size=1, max_size=4), st.booleans())
def test_a_block_reads_back(rows, decimal_comma):
    block = read_block(format_block(rows, decimal_comma=decimal_comma))
    assert (repr(block.cells), block.notes) == (repr(rows), ())


def test_a_german_calc_s_numbers_arrive_as_stored():
    block = read_block("2\t0\t3\n2\t7\t1.235\n", from_calc("german-calc"))
    assert (block.cells, block.notes) == ([[2.46, 0.4, 3], [1.5, 7.25, 1234.5]], ())
    cut = """<td data-sheets-value='{"1":3,"3":2}' sdval="2,46" sdnum="1031;0;0">2</td>"""
    assert cells("2", cut) == "[[2.46]]"


@pytest.mark.parametrize(
    ("shown", "text", "value"),
    [
        ("###", "12345,67", 12345.67),
        ("2", "2.46", 2.46),
        ("2,5", "2,46789", 2.46789),
        ("1E+05", "123456", 123456.0),
        ("3&nbsp;kg", "3 kg", 3.0),
        ("2&nbsp;500,5", "2\u00a0500,5", 2500.5),
        ("2.46", "2", 2.46),
        ("2", "77", 2.0),
    ],
)
def test_of_excel_s_two_forms_the_fuller_one_counts(shown, text, value):
    assert cells(f"K\t{text}\r\n", f"<tr><td>K</td><td>{shown}</td></tr>") == repr([[K, value]])


def test_numbers_that_both_forms_may_have_rounded_get_a_note():
    row = "<table><tr><td class=xl65>2</td><td>K</td></tr></table>"
    for start, noted in [
        ('<style>td {mso-number-format:General;} .xl65 {mso-number-format:"0";}</style>', True),
        ("<google-sheets-html-origin>", True),
        ("<style>td {mso-number-format:General;}</style>", False),
    ]:
        assert ("perhaps rounded" in str(read_block("2\tK", start + row).notes)) == noted


def test_hidden_rows_and_columns_keep_their_place():
    text = "1\t2\t3\t11\n4\t5\t6\tx\n7\t8\t9\t12\nK\t2\t2\t13\n"
    block = read_block(text, from_calc("hidden"), "soffice\0a.ods\0Sheet.A1:D4\0")
    assert block.cells == [[1.25, 2, 3, 11], [4, 5, 6, X], [7, 8, 9, 12], [K, 2, 2.46, 13]]
    assert [note[:22] for note in block.notes] == ["Hidden rows or columns"]
    excel = "<tr><td>1<td>###<tr style='display:none'><td>3<td>4<tr><td>5<td>K"
    assert cells("1\t2000\n5\tK\n", excel) == repr([[1.0, 2000.0], [3.0, 4.0], [5.0, K]])


@pytest.mark.parametrize("link", ["soffice\0a\0Tabelle1.Z3:AA5\0", "Excel\0[a]B\0Z3S26:Z5S27\0"])
def test_filtered_rows_which_neither_form_has_get_a_note(link):
    assert "has 3 × 2 cells" in read_block("1\t2\n3\tK\n", "", link).notes[0]
    assert read_block("1\t2\n3\tK\n5\t6\n", "", link).notes == ()


@pytest.mark.parametrize("seed", range(60))
def test_whatever_calc_hides_no_value_lands_in_another_cell(seed):
    """Few different numbers, so that hidden lines look like their neighbours."""
    rng = random.Random(seed)
    height, width, margin = rng.randint(1, 5), rng.randint(1, 5), rng.randint(0, 1)
    stored = [[rng.choice([1.0, 1.25, 2.0, 2.25]) for _ in range(width)] for _ in range(height)]
    rows, columns = (sorted(rng.sample(range(n), rng.randint(1, n))) for n in (height, width))
    text = "".join("\t".join(f"{value:.0f}" for value in row) + "\n" for row in stored)
    html = "".join(
        "<tr>"
        + "<td>" * margin
        + "".join(f'<td sdval="{stored[r][c]}">{stored[r][c]:.0f}' for c in columns)
        for r in rows
    )
    block = read_block(text, html)
    for pasted, true in zip(block.cells, stored, strict=True):
        for cell, value in zip(pasted[margin:], true, strict=True):
            assert cell == value or (cell == round(value) and "rounded" in block.notes[0])


@pytest.mark.parametrize("cell", ["1<br>200", "1<sup>200</sup>", "<p>1</p>200", "###"])
def test_digits_that_stand_apart_are_not_joined(cell):
    with pytest.raises(InputError, match="Row 1, column 2 of the block"):
        read_block("", f"<tr><td>1<td>{cell}<tr><td>3<td>4")
