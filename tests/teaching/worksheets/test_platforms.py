"""A class's round trip: downloads, decisions, grades, feedback and questions."""

import base64
import csv
import io
import json
import re
import zipfile
from xml.etree import ElementTree

import pytest

from laubharktool.algorithms.run import Run
from laubharktool.cli.main import main
from laubharktool.files.disk import FileError
from laubharktool.files.project import project_bytes
from laubharktool.files.tables import Table, as_xlsx
from laubharktool.model.language import speaking
from laubharktool.teaching.worksheets import paper
from laubharktool.teaching.worksheets.decisions import (
    decisions_path,
    read_decisions,
    save_decisions,
)
from laubharktool.teaching.worksheets.handouts import project_to_hand_out
from laubharktool.teaching.worksheets.key import read_key
from laubharktool.teaching.worksheets.marking import mark_answers
from laubharktool.teaching.worksheets.marks import warning
from laubharktool.teaching.worksheets.platforms.feedback import feedback_pages, save_feedback
from laubharktool.teaching.worksheets.platforms.grades import save_grades
from laubharktool.teaching.worksheets.platforms.questions import moodle_questions
from laubharktool.teaching.worksheets.reading import archives
from tests.gardens import DATA
from tests.teaching.worksheets.quick_pdf import pages_as_text  # noqa: F401
from tests.teaching.worksheets.sets import form, sheets_of, write_key, zipped

SHEETS = sheets_of("costs", count=6)
RIGHT = [form(sheet) for sheet in SHEETS]
SLIP = form(SHEETS[1], raking=2, total=2)
ONLINE = "<!DOCTYPE html><html><body><p>" + RIGHT[2].replace("\n", "</p><p>") + "</p></body></html>"


def moodle(layout="{}_assignsubmission_{}/{}"):
    files = {
        ("Jörg Müller_11", "file", "my_sheet_1.txt"): RIGHT[0],
        ("Jörg Müller_11", "file", "sheet-01.laub"): project_bytes(project_to_hand_out(SHEETS[0])),
        ("Jörg Müller_11", "onlinetext", "onlinetext.html"): "<p>Siehe Anhang</p>",
        ("Kim O'Neil_12", "file", "all.zip"): zipped({"work/a.txt": SLIP, "__MACOSX/._a.txt": "x"}),
        ("李 明_13", "onlinetext", "onlinetext.html"): ONLINE,
        ("Pat Photo_14", "file", "IMG_1.jpg"): b"\xff\xd8",
    }
    return {layout.format(*name): data for name, data in files.items()}


@pytest.fixture
def marked(tmp_path):
    def mark(files, sheets=SHEETS, decisions=None):
        (tmp_path / "download.zip").write_bytes(zipped(files))
        return mark_answers(sheets, [tmp_path / "download.zip"], decisions)

    return mark


def outcomes(marks):
    return [(mark.name, mark.number, mark.verdict, mark.earned) for mark in marks]


CLASS = [
    ("Jörg Müller", 1, "right", 4),
    ("Kim O'Neil", 2, "wrong", 3),
    ("Pat Photo", None, "look", 0),
    ("李 明", 3, "right", 4),
]


@pytest.mark.parametrize("separator", ["/", "_/", "_"])
def test_moodles_zip_gives_a_row_for_each_student(marked, tmp_path, separator):
    marks = marked(moodle(f"{{}}_assignsubmission_{{}}{separator}{{}}"))
    assert outcomes(marks) == CLASS
    assert [path.name for path in tmp_path.iterdir()] == ["download.zip"]
    with zipfile.ZipFile(tmp_path / "download.zip") as archive:
        archive.extractall(tmp_path / "unpacked")
    unpacked = mark_answers(SHEETS, [tmp_path / "unpacked"])
    assert [(m.key, m.hand_in.checksum) for m in unpacked] == [
        (m.key, m.hand_in.checksum) for m in marks
    ]


def test_students_are_told_apart_under_blind_marking_and_in_any_folder_of_ilias(marked):
    names = [
        "Teilnehmerin_7_assignsubmission_file_a.txt",
        "or_ws_26_27/Week 3/Submissions/Lee_Al_alee_5/a.txt",
        "Uhl_Li_luhl_403/Week 3/Abgaben/a.txt",
    ]
    marks = marked(dict(zip(names, RIGHT, strict=False)))
    assert [mark.name for mark in marks] == ["Teilnehmerin 7", "Uhl Li luhl", "Lee Al alee"]


def test_repeats_are_pointed_out_and_change_no_mark(marked):
    texts = {"A_1": RIGHT[0], "B_2": RIGHT[0], "C_3": RIGHT[0] + "\n", "D_4": RIGHT[1]}
    marks = marked({f"{who}_assignsubmission_file/a.txt": text for who, text in texts.items()})
    assert [mark.assessment.note for mark in marks] == [
        "Identical to: B. The same sheet as: B, C.",
        "Identical to: A. The same sheet as: A, C.",
        "The same sheet as: A, B.",
        "",
    ]
    assert {mark.verdict for mark in marks} == {"right"}


@pytest.mark.parametrize(
    "files",
    [
        {"old.txt": SLIP, "new.txt": RIGHT[1]},
        {"both.txt": f"{RIGHT[0]}\n\n{RIGHT[1]}"},
        {"sheet-01.laub": project_bytes(project_to_hand_out(SHEETS[0])), "scan.pdf": "%PDF"},
    ],
)
def test_a_student_with_several_candidates_needs_a_look(marked, files):
    (mark,) = marked({f"A_1_assignsubmission_file/{name}": data for name, data in files.items()})
    assert mark.verdict == "look"


def test_the_key_of_another_week_is_noticed(marked):
    other = sheets_of("costs", count=6, seed=2)
    for texts in (RIGHT, [re.sub(", set ....", "", text) for text in RIGHT]):
        marks = marked({f"{k}.txt": text for k, text in enumerate(texts)}, other)
        assert {mark.verdict for mark in marks} == {"look"}
        assert "another week" in warning(marks)
    assert not warning(marked(moodle()))


def test_one_students_archive_cannot_spoil_the_class(marked, monkeypatch):
    nested = zipped({"a.txt": RIGHT[3]})
    for _ in range(3):
        nested = zipped({"inner.zip": nested})
    monkeypatch.setattr(archives, "LARGEST_FILE", 100_000)
    own = {
        "Deep_1": nested,
        "Large_2": zipped({"zeros.txt": bytes(100_001)}),
        "Many_3": zipped({f"{k}.txt": "" for k in range(201)}),
        "Torn_4": zipped({"a.txt": RIGHT[3]})[:-30],
        "Upward_5": zipped({"../../a.txt": RIGHT[4]}),
    }
    marks = marked({f"{who}_assignsubmission_file/a.zip": data for who, data in own.items()})
    assert [mark.verdict for mark in marks] == ["look"] * 4 + ["right"]


@pytest.mark.parametrize(
    ("limit", "words"), [("MOST_FILES", "More than 3 files"), ("MOST_BYTES", "in all")]
)
def test_a_download_beyond_the_limits_is_refused(marked, monkeypatch, limit, words):
    monkeypatch.setattr(archives, limit, 3)
    with pytest.raises(FileError, match=words):
        marked(moodle())


def test_decisions_outlast_marking_again_and_a_new_hand_in_reopens_them(marked, tmp_path):
    path = decisions_path(tmp_path, "A2A2")
    _, kim, pat, _ = marked(moodle())
    save_decisions(path, {pat.key: pat.decided(dict.fromkeys(pat.most, 1), "Well done").decision})
    save_decisions(path, {kim.key: kim.commented("Nearly").decision})
    _, kim, pat, _ = marked(moodle("{}_assignsubmission_{}_{}"), decisions=read_decisions(path))
    assert (kim.verdict, kim.earned, kim.comment) == ("wrong", 3, "Nearly")
    assert (pat.verdict, pat.earned, pat.comment) == ("right", 4, "Well done")
    again = {"Pat Photo_14_assignsubmission_file/IMG_2.jpg": "other"}
    (pat,) = marked(again, decisions=read_decisions(path))
    assert (pat.verdict, pat.earned, pat.commented("Hm").verdict) == ("look", 4, "look")

    path.write_text("{")
    with pytest.raises(FileError, match="broken JSON"):
        save_decisions(path, {})


def test_version_1_decisions_still_hold(tmp_path):
    folder = DATA / "decisions-1"
    name = "Anna Groß_12_assignsubmission_onlinetext/onlinetext.html"
    (tmp_path / "in.zip").write_bytes(zipped({name: (folder / "onlinetext.html").read_bytes()}))
    decisions = read_decisions(decisions_path(folder, "U4D3"))
    (mark,) = mark_answers(read_key(folder).sheets, [tmp_path / "in.zip"], decisions)
    assert (mark.verdict, mark.earned, mark.comment) == ("wrong", 3.5, "Gleichstand beachten")


def test_a_decision_follows_a_loose_file_that_is_moved(tmp_path):
    for name in ("in/ada/a.txt", "in/bo/a.txt"):
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text(SLIP)
    _, bo = mark_answers(SHEETS, [tmp_path / "in"])
    (tmp_path / "in").rename(tmp_path / "moved")
    decided = {bo.key: bo.decided({"raking": 1}, "").decision}
    assert [m.earned for m in mark_answers(SHEETS, [tmp_path / "moved"], decided)] == [3, 1]


ENGLISH = (
    "Identifier,Full name,Group,Grade,Maximum Grade,Grade can be changed,Last modified (grade),"
    "Feedback comments"
)
GERMAN = (
    "ID,Vollständiger Name,Gruppe,Bewertung,Bestwertung,Bewertung kann geändert werden,"
    "Zuletzt geändert (Bewertung),Feedback als Kommentar"
)


def graded(tmp_path, marks, head, rows):
    with (tmp_path / "in.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([head.split(","), *rows])
    report = save_grades(tmp_path / "in.csv", tmp_path / "out.csv", marks)
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        title, *filled = csv.reader(file)
    assert title == head.split(",")
    return filled, report


@pytest.mark.parametrize(
    ("head", "word", "maximum", "language"),
    [(ENGLISH, "Participant ", "10.00", "en"), (GERMAN, "Teilnehmer*in", "10,00", "de")],
)
def test_the_grading_worksheet_keeps_every_other_cell(
    marked, tmp_path, head, word, maximum, language
):
    people = {11: "Jörg Müller", 12: "Kim O'Neil", 14: "Pat Photo", 112: "No Show"}
    rows = [
        [f"{word}{n}", name, "", "", maximum, "Yes", "-", "Late,\nagain"]
        for n, name in people.items()
    ]
    with speaking(language):
        filled, report = graded(tmp_path, marked(moodle()), head, rows)
        assert graded(tmp_path, marked(moodle()), head, filled)[0] == filled
    assert [row[3] for row in filled] == ["10.00", "7.50", "", ""]
    assert filled[2:] == rows[2:]
    assert all(a[:3] + a[4:7] == b[:3] + b[4:7] for a, b in zip(filled, rows, strict=True))
    assert all(row[7].startswith("Late,\nagain") for row in filled)
    assert "Pat Photo" in report
    assert "李 明" in report


def test_a_groups_number_is_not_taken_for_a_participants(marked, tmp_path):
    marks = marked({"Team A_7_assignsubmission_file/a.txt": RIGHT[0]})
    people = [(5, "Ada", "Team A"), (6, "Bo", "Team A"), (7, "Cy", "Team B")]
    rows = [
        [f"Participant {n}", name, group, "", "100.00", "Yes", "-", ""] for n, name, group in people
    ]
    assert [row[3] for row in graded(tmp_path, marks, ENGLISH, rows)[0]] == ["100.00", "100.00", ""]
    with pytest.raises(FileError, match="None of the students"):
        graded(tmp_path, marks, ENGLISH, rows[2:])
    with pytest.raises(FileError, match="scale"):
        graded(tmp_path, marks, ENGLISH.replace("Maximum Grade", "Scale"), rows)


def feedback(tmp_path, marks):
    report = save_feedback(tmp_path / "back.zip", marks)
    with zipfile.ZipFile(tmp_path / "back.zip") as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}, report


def test_feedback_is_named_as_moodle_takes_it(marked, tmp_path):
    marks = marked(moodle() | {"Twin_15_assignsubmission_file/a.txt": SLIP})
    marks[1] = marks[1].commented("Count cell 3 again.")
    pages, report = feedback(tmp_path, marks)
    assert [
        re.fullmatch(r"[^_/]+_(\d+)_assignsubmission_file_feedback\.pdf", name)[1] for name in pages
    ] == ["11", "12", "15", "13"]
    kim = pages["Kim O'Neil_12_assignsubmission_file_feedback.pdf"]
    assert all(
        words in kim for words in ("3 of 4 points.", "Raking: 0 of 1", "Count cell 3 again.")
    )
    assert "Twin" not in kim
    assert "need a look: Pat Photo" in report


def test_a_name_in_any_script_is_printed(marked, monkeypatch):
    """With a font that has the letter, or else as its code point, but never as a box."""
    monkeypatch.undo()
    (mark,) = marked({"李_1_assignsubmission_file/a.txt": RIGHT[0]})
    (page,) = feedback_pages(mark)
    pdf = paper.as_pdf([page], "")
    fonts = set(re.findall(rb"/BaseFont /(?:\w+\+)?([\w-]+)", pdf))
    has_other_font = any(not font.startswith(b"DejaVu") for font in fonts)
    assert page.marks[0].text == ("李" if has_other_font else "[U+674E]")
    assert not any(b"LastResort" in font for font in fonts)


def test_ilias_from_its_download_to_its_feedback(marked, tmp_path):
    head = ["Nachname", "Vorname", "Benutzername", "Datum der letzten Abgabe", "Text"]
    workbook = as_xlsx([Table("Abgaben", head, [["Lee", "Al", "alee", "1.1.", RIGHT[3]]])])
    marks = marked(
        {
            "Blatt 3/Blatt 3.xlsx": workbook,
            "Blatt 3/Abgaben/von_Berg_Eva_e_berg_401/Verspaetete Abgabe - a (2).txt": RIGHT[0],
            "Blatt 3/Abgaben/Team 9/Ott_Jo_jott_402/a.txt": SLIP,
            "Blatt 3/Abgaben/Team 9/Uhl_Li_luhl_403/": "",
        }
    )
    assert outcomes(marks) == [("Team 9", 2, "wrong", 3), ("von Berg Eva e berg", 1, "right", 4)]
    assert list(feedback(tmp_path, marks)[0]) == [
        "multi_feedback/Ott_Jo_jott_402/feedback.pdf",
        "multi_feedback/Uhl_Li_luhl_403/feedback.pdf",
        "multi_feedback/von_Berg_Eva_e_berg_401/feedback.pdf",
    ]
    assert outcomes(marked({"Text.xlsx": workbook})) == [("Lee Al alee", 4, "right", 4)]


@pytest.mark.parametrize("language", ["de", "en"])
def test_what_the_tool_saves_among_the_answers_is_not_marked(tmp_path, capsys, language):
    write_key(tmp_path, SHEETS)
    (tmp_path / "class.zip").write_bytes(zipped(moodle()))
    (tmp_path / "in.csv").write_text(f"{ENGLISH}\nParticipant 12,Kim O'Neil,,,4.00,Yes,-,")
    command = ["mark", str(tmp_path), str(tmp_path), "--json", "--language", language]
    command += ["--grades", str(tmp_path / "in.csv"), str(tmp_path / "out.csv")]
    command += ["--feedback", str(tmp_path / "back.zip")]
    for table in ("m.csv", "m.xlsx", "m.tex", "m.csv"):
        assert main([*command, "--table", str(tmp_path / table)]) == 0
        marks = json.loads(capsys.readouterr().out)["marks"]
        assert [(m["student"], m["sheet"], m["verdict"], m["points"]) for m in marks] == CLASS
        assert [m["correct"] for m in marks] == [True, False, False, True]
    assert main([*command[:3], "--feedback", str(tmp_path / "class.zip")]) == 1
    assert "comes from this file" in capsys.readouterr().err


def test_questions_for_moodle_hold_the_picture_and_the_results():
    from PIL import Image

    with speaking("de"):
        category, question = ElementTree.fromstring(moodle_questions(SHEETS[:1], Run()))
    assert (category.get("type"), question.get("type")) == ("category", "cloze")
    text, file = question.findtext("questiontext/text"), question.find("questiontext/file")
    gaps = re.findall(r"\{1:NUMERICAL:=([0-9.]+):0\.01\}", text)
    costs = SHEETS[0].solution.costs
    assert list(map(float, gaps)) == [costs.raking, costs.walking, costs.transport, costs.total]
    assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in text
    assert Image.open(io.BytesIO(base64.b64decode(file.text))).width > 500
