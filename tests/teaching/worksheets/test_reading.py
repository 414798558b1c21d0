"""Answers as people write them. Each is read rightly, or left to a person."""

import io
import random
import zipfile

import pytest

from laubharktool.algorithms.run import Run
from laubharktool.teaching.worksheets.key import read_key
from laubharktool.teaching.worksheets.marking import mark_answers
from laubharktool.teaching.worksheets.reading.form import read_form
from laubharktool.teaching.worksheets.reading.steps import read_steps
from tests.gardens import DATA

SHEETS = read_key(DATA / "worksheets-1-answers" / "forms").sheets
"""Sheet 1 costs 53 + 12 + 26 = 91."""
USUAL = {
    "raking": "Raking: 53",
    "walking": "Walking: 12",
    "transport": "Transport: 26",
    "total": "K: 91",
}


@pytest.fixture
def marked(tmp_path):
    def mark(text, name="answer.txt"):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        (result,) = mark_answers(SHEETS, [tmp_path / name])
        return result

    return mark


def answer(head="Sheet: 1", foot="", **lines):
    return "\n".join([head, *(USUAL | lines).values(), foot])


TRANSPORT = [
    "Transport: {}",
    "transport={}",
    "Transportaufwand {}",
    "TA = {}",
    "T: {},0",
    "Transportaufwand (T): {} Schritte",
    "Tranportaufwand: {}",
    "Transport costs: {} steps.",
    "Der Transportaufwand beträgt {}.",
    "- **Transport:** {}",
    "c) Transportaufwand: {} LE",
    "| Transport | {} |",
    "Transport;{}",
    "Transport:\t{}m",
    "Transport:\n{}",
    "Transport:\n\n   {}\n",
    "Transport: ca. {}",
    "Transport: {} (hin und zurück)",
    "Transport: {}, weil jedes Hub einzeln geholt wird",
    "Transport: {0} = 20 + ({0} - 20)",
    "Transport: 2*({0}/2) = {0}",
    "Transport: 2 x (10 + {0}/2 - 10)",
    "Transport: 2 mal 10 + {0} - 20 => {0}",
    "Transport: 10 + 10 +\n {0} - 20\n = {0}",
    "Transport: 10 + 10 = 20 + {0} - 20 = {0}",
    "Transport: {0} (20 + {0} - 20)",
    "Transport: 20 + {0} - 20 -> {0}",
    "Transport:\nHub 3: 2*3 = 6\nHub 5: 2*2 = 4\nSumme: {}",
    "Transport: 20 + {0} - 20\nSumme: {0}",
    "Transport: 10 + 10\n\n+ {0} - 20",
    "Transport: Summe der Fahrten = {}",
]


@pytest.mark.parametrize("line", TRANSPORT)
def test_a_result_is_read_whether_it_is_right_or_wrong(marked, line):
    assert marked(answer(transport=line.format(26))).verdict == "right"
    wrong = marked(answer(transport=line.format(28)))
    assert (wrong.verdict, wrong.earned) == ("wrong", 3)
    assert "26 is right, not 28" in wrong.explanation


@pytest.mark.parametrize(
    "text",
    [
        answer(total="Gesamtaufwand: 91"),
        answer(total="Gesamtaufwand K = 91"),
        answer(total="K(s) = 1·53 + 1·12 + 1·26 = 91"),
        answer(
            total="K = 1*Harkaufwand + 1*Wegeaufwand + 1*Transportaufwand\n  = 53 + 12 + 26\n  = 91"
        ),
        answer(total="K = H + W + T = 91"),
        answer(total="K = 1·raking + 1·walking + 1·transport\nK = 91"),
        answer(total="Gesamt (K): 91"),
        answer(total="Total: 91"),
        answer(total="Insgesamt ergibt sich K = 91"),
        answer(total="K: 53 Harken + 12 Wege + 26 Transport = 91"),
        "Blatt 1\n1. Harkaufwand = 53\n2. Wegeaufwand = 12\n3) Transportaufwand = 26\n4. K = 91",
        answer(total="Summe 91"),
        answer(total="=> K = 91"),
        answer(total="K: 53 + 12 + 26"),
        answer(total="K: 91\nK = 53 + 12 + 26 = 91"),
        answer(walking="Wegeaufwand: 12 Schritte"),
        answer(head="Blatt 1"),
        answer(head="Blatt 1\n" + "-" * 60 + " 1", walking="+----+----+\nWalking: 12\n=========="),
        answer(head="# Blatt Nr. 01"),
        answer(head="Übungsblatt 3\nName: Jörg Müller, Matrikelnr. 1234567\nBlatt: 1"),
        answer(head="Hallo,\nanbei meine Lösung zu Blatt 1:\n"),
        answer(head="Blatt:\n1"),
        answer(head="Blatt 1 – Kosten eines Plans (24.12.2026)"),
        answer(head="", foot="(Blatt 1)"),
        answer(foot="\nViele Grüße\nKim (Gruppe 4)\nP.S. Blatt 2 reiche ich nach."),
        answer(foot="\nNebenrechnung:\n1>2: 5\n2>3: 8\nK -> 3 -> K = 6\nSumme: 13"),
        answer(foot="Anmerkung: Der Kompost K ist Feld 11."),
        "Sheet 1: raking 53, walking 12, transport 26, K 91",
        "Blatt 1 Harkaufwand: 53 Wegeaufwand: 12 Transportaufwand: 26 K: 91",
        "Blatt 1\nDer Harkaufwand ist 53, der Wegeaufwand ist 12 und der "
        "Transportaufwand ist 26. Also K = 91.",
        "Lösung: Blatt 1\nKosten: Harkaufwand 53, Wege 5 Schritte + 7 Schritte = 12, T: 26, K: 91",
        answer(walking="Blatt 2 hatte ich nicht.\nWalking: 12"),
        "Blatt 1\nH=53; W=12; T=26; K=91",
        "Blatt 1\nHarkaufwand\n53\nWegeaufwand\n12\nTransportaufwand\n26\nK\n91",
    ],
)
def test_a_right_answer_is_right_however_it_is_laid_out(marked, text):
    mark = marked(text)
    assert (mark.verdict, mark.number) == ("right", 1), mark.remarks


@pytest.mark.parametrize(
    "line",
    [
        "Transport: 1+1 = 26",
        "Transport: 1+1 = 72",
        "Transport: 26 oder 28",
        "Transport: 26 (oder 28?)",
        "Transport: 28, nein 26",
        "Transport: 28 26",
        "Transport: 26 = 28",
        "Transport: 2O",
        "Transport: sechsundzwanzig",
        "Transport: nicht 26",
        "Transport: 6, 4, 2, 2, 4, 8",
        "Transport: 2*3 = 6, 2*2 = 4, 2*4 = 8",
        "Transport: 6 + 4 + 2\n2 + 4 + 8 = 26",
        "Transport:\nHub 3: 2*3 = 6\nHub 5: 2*2 = 4",
        "Transport: 28\nTransport: 26",
        "Transport: 13 (einfach, also 26 mit Rückweg)",
        "Schubkarre: 26",
        "Transport: 6\n4\n2",
        "Transport: 6 Schritte + 20 Schritte = 27 oder 26",
        "Transport: (6 + 20",
    ],
)
def test_what_is_ambiguous_needs_a_look_and_its_line_is_shown(marked, line):
    mark = marked(answer(transport=line))
    assert mark.verdict == "look"
    assert line.splitlines()[-1] in mark.doubt


@pytest.mark.parametrize(
    ("written", "values"),
    [("1.234", (1.234, 1234)), ("1 234,5", (1234.5,)), ("1,234.5", (1234.5,)), ("3 + 2√4", (7,))],
)
def test_thousands_and_roots(written, values):
    assert read_form(f"K: {written}")[0].costs["total"].values == values


@pytest.mark.parametrize(
    "text",
    [
        "1>2 2>3 [3] 4>5 [5]",
        "1>2>3 [3], 4>5 [5]",
        "1 -> 2 -> [3]; 4 → [5]",
        "1=>2, 2-->3, (3), 4–>5, (5)",
        "1>2 2>3 3>3 4>5 5>5",
        "[1, 2] [2, 3] [3, 3] [4, 5] [5, 5]",
        "[[1,2],[2,3],[3,3],[4,5],[5,5]]",
        "(1,2), (2,3), (3,3), (4,5), (5,5)",
        "s(1)=2, s(2) = 3, s(3)=3, s(4)=5, s(5)=5",
        "1 nach 2, Feld 2 auf Feld 3, 3 ist Hub, 4 nach 5, Hub 5",
        "1. 1>2  2. 2>3  3. [3]  4. 4>5  5. [5]",
        "1>2>3 (Hub) 4>5[5]",
        "1-2-3 [3] 4-5 [5]",
    ],
)
def test_steps_in_any_notation(text):
    assert read_steps(text, expected=True) == [(1, 2), (2, 3), (3, 3), (4, 5), (5, 5)]


@pytest.mark.parametrize(
    "text",
    [
        "Schritte: 1>2>3\n4>5\nHubs: 3, 5",
        "Hubs: 3 (17), 5 (9)\nPfeile:\n- 1>2\n- 2>3\n- 4>5",
        "Hubs:\n3\n5\n\nSchritte:\n1) 1 -> 2\n2) 2 -> 3\n3) 4 -> 5",
        "Cluster 1: 1>2>3 [3]\nCluster 2: 4>5 [5]\n\nAbgabe am 2026-12-24",
        "Hubs sind 3 und 5\nHarken: 1>2 2>3\n4>5 (K=17)",
        "Steps (a>s(a), [hub]): 1>2 2>3 [3] 4>5 [5]",
        "Hub 3: 1>2, 2>3\nHub 5: 4>5",
        "[3] <- 2 <- 1\n[5] <- 4",
        "1>2 2>3 4>5 [3, 5]\nK = 17",
        "1>2 2>3 4>5, Hubs: 3 und 5",
        "Lösung:\n1 -> 2 (Haufen 5)\n2 -> 3\n3 ist ein Hub\n4 -> 5\n5: Hub",
    ],
)
def test_a_plan_over_several_lines(text):
    (read,) = read_form(f"Blatt 13\n{text}")
    steps = {*read.steps, *((hub, hub) for hub in read.hubs)}
    assert (read.number, steps) == (13, {(1, 2), (2, 3), (3, 3), (4, 5), (5, 5)})


def in_document(name, xml):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr(name, xml)
    return out.getvalue()


LINES = answer().splitlines()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", "<html><head><title>K: 3</title></head><p>" + "<br>".join(LINES) + " <s>90</s>"),
        (
            "a.html",
            "<table>"
            + "".join(
                "<tr><td><p>{}</p></td>\n<td>{}</td></tr>".format(*line.split(":"))
                for line in LINES
            ),
        ),
        (
            "a.docx",
            in_document(
                "word/document.xml",
                "".join(
                    f"<w:p><w:t>{line[:-1]}</w:t><w:t>{line[-1]}</w:t></w:p>" for line in LINES
                ),
            ),
        ),
        (
            "a.odt",
            in_document("content.xml", "".join(f"<text:p>{line}</text:p>" for line in LINES)),
        ),
        (
            "a.rtf",
            "{\\rtf1\\ansi{\\fonttbl\\f0\\fswiss Helvetica;}\n\\f0\\fs24 "
            + "\\\n".join(LINES)
            + "}",
        ),
    ],
    ids=["page", "table", "docx", "odt", "rtf"],
)
def test_text_is_read_from_documents(marked, name, content):
    assert marked(content, name).verdict == "right"


def test_noise_never_makes_the_reader_fail():
    rng = random.Random(1)
    pieces = [*"K:=+-*()[]>,.;|\n\n  ", "Blatt 1", "Hubs", "Summe", "Order", "Transport", "Steps"]
    pieces += ["0", "3", "12", "1e999", "9" * 400, "√", "/", "²"]
    for _ in range(1500):
        for read in read_form("".join(rng.choices(pieces, k=rng.randrange(40)))):
            if read.costs:
                assert SHEETS[0].task.mark(SHEETS[0], read, Run()).verdict != "right"
