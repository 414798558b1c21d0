"""The answers in a file: a project, plain text, a web page, or a word processor's file."""

import io
import re
import unicodedata
import zipfile
from html.parser import HTMLParser
from pathlib import Path

from laubharktool.files.gardens.text import decode_text
from laubharktool.files.json_files import parse_json
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.teaching.worksheets.answers import Answer
from laubharktool.teaching.worksheets.reading.archives import (
    PICTURES,
    ZIP_FAULTS,
    File,
    read_member,
)
from laubharktool.teaching.worksheets.reading.form import MOST_CHARACTERS, read_form
from laubharktool.teaching.worksheets.reading.projects import read_json_answer

_TEXT_IN_ARCHIVE = {".docx": "word/document.xml", ".odt": "content.xml"}
_MOST_MARKUP = 5_000_000
_BREAKS = {"p", "div", "br", "li", "tr", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
_BREAKS |= {"w:p", "w:br", "w:tr", "text:p", "text:h", "text:line-break", "table:table-row"}
_CELLS = {"td", "th", "w:tc", "table:table-cell"}
_SPACES = {"w:tab", "text:tab", "text:s"}
_HIDDEN = {"head", "style", "script", "s", "del", "strike", "w:del", "text:tracked-changes"}


def answers_in(file: File) -> tuple[str, list[Answer], str]:
    """The text that was typed, and either the answers or why there are none."""
    if file.fault:
        return "", [], file.fault
    if file.suffix in PICTURES:
        return "", [], tr("A picture or a PDF is for you to read.")
    text = ""
    try:
        start = b"".join(file.data[:200].removeprefix(b"\xef\xbb\xbf").split())
        is_list = file.suffix == ".json" and start.startswith(b"[")
        if is_list or start.startswith(b'{"'):
            answer = read_json_answer(parse_json(file.data, Path(file.parts[-1])))
            return "\n".join(stated.line for stated in answer.costs.values()), [answer], ""
        text = _text_of(file.data, file.suffix)
        answers = read_form(text)
    except InputError as error:
        return text[:MOST_CHARACTERS], [], str(error).removeprefix(f"{file.parts[-1]}: ")
    return text, answers, "" if answers else tr("No answer was found in it.")


def _text_of(data: bytes, suffix: str) -> str:
    if suffix in _TEXT_IN_ARCHIVE:
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                markup = read_member(archive, archive.getinfo(_TEXT_IN_ARCHIVE[suffix]))
        except (*ZIP_FAULTS, KeyError):
            raise InputError(tr("The document is damaged.")) from None
        return _without_markup(markup.decode("utf-8", "replace"))
    try:
        text = unicodedata.normalize("NFC", decode_text(data)[0])
    except InputError:
        raise InputError(tr("This is neither a project nor an answer form.")) from None
    if text.startswith("{\\rtf"):
        return _from_rtf(text)
    is_page = suffix in (".html", ".htm") or re.match(r"\s*<(!doctype|html)", text, re.IGNORECASE)
    return _without_markup(text) if is_page else text


def _without_markup(markup: str) -> str:
    """A paragraph or a table's row is a line. What is struck out is left out."""
    reader = _Reader()
    reader.feed(markup[:_MOST_MARKUP])
    reader.close()
    return "\n".join(line.strip() for line in "".join(reader.parts).strip().split("\n"))


def _from_rtf(text: str) -> str:
    """As TextEdit and WordPad write it."""
    text = re.sub(r"\{\\(?:\*|fonttbl|colortbl|stylesheet|info)(?:[^{}]|\{[^{}]*\})*\}", "", text)

    def spelled(found: re.Match[str]) -> str:
        if found["unicode"]:
            return chr(int(found["unicode"]) % 0x10000)
        if found["byte"]:
            return bytes.fromhex(found["byte"]).decode("cp1252", "replace")
        return {"\n": "\n", "par": "\n", "line": "\n", "tab": " "}.get(found["word"] or "", "")

    control = r"\\u(?P<unicode>-?[0-9]{1,5})[ ?]?|\\'(?P<byte>[0-9a-f]{2})|"
    control += r"\\(?P<word>\n|[a-zA-Z]+)(?:(?<!\n)-?[0-9]* ?)?|[{}\n]"
    return re.sub(control, spelled, text.replace("\r", ""))


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._hidden = 0
        self._in_cell = False
        self._verbatim = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._hidden += tag in _HIDDEN
        self._in_cell |= tag in _CELLS
        self._verbatim |= tag == "pre"
        self._part(tag)

    def handle_endtag(self, tag: str) -> None:
        self._hidden = max(0, self._hidden - (tag in _HIDDEN))
        self._in_cell &= tag not in _CELLS
        self._verbatim &= tag != "pre"
        self._part(tag)

    def handle_data(self, data: str) -> None:
        if not self._hidden and (data.strip() or self.parts[-1:] != ["\n"]):
            self.parts.append(data if self._verbatim else re.sub(r"\s+", " ", data))

    def _part(self, tag: str) -> None:
        is_paragraph_in_cell = self._in_cell and tag in ("p", "w:p", "text:p")
        if tag in _CELLS or tag in _SPACES or is_paragraph_in_cell:
            self.parts.append(" ")
        elif tag in _BREAKS and self.parts[-1:] != ["\n"]:
            self.parts.append("\n")
