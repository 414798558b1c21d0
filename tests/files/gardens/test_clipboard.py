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
