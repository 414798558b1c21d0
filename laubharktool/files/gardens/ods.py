"""OpenDocument spreadsheets, zipped (ODS) or flat (FODS).

The XML is read here because python-calamine gives an error such as #DIV/0! as a blank cell.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from laubharktool.files.gardens.fields import Field
from laubharktool.files.gardens.sheets import Range, Sheet, check_unpacked_size, field_of, unpacked
from laubharktool.files.gardens.table import ROOM, Row, too_large, within_limit
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SPACING = {_TEXT + "tab": "\t", _TEXT + "line-break": "\n"}

Elements = Iterator[tuple[str, Element]]


def ods_sheets(data: bytes) -> list[Sheet]:
    try:
        if data.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                check_unpacked_size(archive)
                data = unpacked(archive, archive.getinfo("content.xml"))
        return list(_sheets(iterparse(io.BytesIO(data), ("start", "end"))))
    except InputError:
        raise
    except Exception:  # Damage shows as nearly any exception of zipfile and XML.
        raise InputError(tr("The workbook has a password or is damaged.")) from None


def _sheets(elements: Elements) -> Iterator[Sheet]:
    hidden_styles = set()
    for event, element in elements:
        if event == "end" and element.tag == _STYLE + "style":
            if any(part.get(_TABLE + "display") == "false" for part in element):
                hidden_styles.add(element.get(_STYLE + "name"))
        elif event == "start" and element.tag == _TABLE + "dde-links":
            _skip(elements, element)
        elif event == "start" and element.tag == _TABLE + "table":
            visible = element.get(_TABLE + "style-name") not in hidden_styles
            sheet = Sheet(element.get(_TABLE + "name", ""), [], visible, [], [], [])
            sheet.rows.extend(within_limit(_rows(elements, element, sheet)))
            yield sheet


def _skip(elements: Elements, opened: Element) -> None:
    """Read on to its end."""
    next(element for _, element in elements if element is opened)


def _rows(elements: Elements, table: Element, sheet: Sheet) -> Iterator[Row]:
    """Up to the table's end. Equal neighbours are stored once, with how often they repeat."""
    number = column = 1
    for event, element in elements:
        if element is table:
            return
        hidden = element.get(_TABLE + "visibility", "visible") != "visible"
        if event == "start":
            if element.tag == _TABLE + "table":  # A chart's own data, or a table in a drawing.
                _skip(elements, element)
        elif element.tag == _TABLE + "table-column":
            repeats = _count(element, "number-columns-repeated")
            if hidden:
                sheet.hidden_columns.append(range(column, column + repeats))
            column += repeats
        elif element.tag == _TABLE + "table-row":
            repeats = _count(element, "number-rows-repeated")
            if hidden:
                sheet.hidden_rows.append(range(number, number + repeats))
            if fields := _fields(element, number, sheet.merged):
                yield from (Row(number + k, fields) for k in range(repeats))
            number += repeats
            element.clear()


def _fields(row: Element, number: int, merged: list[Range]) -> dict[int, Field]:
    fields: dict[int, Field] = {}
    column = 1
    for cell in row:
        repeats = _count(cell, "number-columns-repeated")
        if cell.tag == _TABLE + "table-cell" and (field := _field(cell)) != "":
            if len(fields) + repeats > ROOM:
                raise too_large()
            fields |= dict.fromkeys(range(column, column + repeats), field)
            height, width = (_count(cell, f"number-{axis}-spanned") for axis in ("rows", "columns"))
            if height * width > 1:
                merged.append((number, column, number + height - 1, column + width - 1))
        column += repeats
    return fields


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(_TABLE + name, 1)))


def _field(cell: Element) -> Field:
    kind, formula = cell.get(_OFFICE + "value-type"), cell.get(_TABLE + "formula")
    paragraphs = cell.findall(_TEXT + "p")  # Not those of a comment.
    shown = field_of("\n".join(map(_text, paragraphs)))
    if cell.get(_CALC_TYPE) == "error" or (formula and _is_error(str(shown))):
        return shown if str(shown).startswith("#") else "#N/A"
    if kind in ("float", "percentage", "currency"):
        return float(cell.attrib[_OFFICE + "value"])
    if kind == "date":
        return cell.attrib[_OFFICE + "date-value"]
    if kind == "time":
        return ":".join(re.findall(r"[\d.]+", cell.attrib[_OFFICE + "time-value"]))
    if kind == "boolean":
        return cell.attrib[_OFFICE + "boolean-value"]
    if formula and kind is None and not paragraphs:
        return "=" + formula.partition("=")[2].strip()
    return shown or field_of(cell.get(_OFFICE + "string-value"))


def _text(element: Element) -> str:
    """Tabs, line breaks and runs of spaces are elements. Comments and drawings are no text."""
    if element.tag == _TEXT + "s":
        return " " * min(2, int(element.get(_TEXT + "c", 1)))
    if not element.tag.startswith(_TEXT):
        return ""
    inner = "".join(_text(part) + (part.tail or "") for part in element)
    return _SPACING.get(element.tag, "") + (element.text or "") + inner


def _is_error(shown: str) -> bool:
    """Older programs store an error as the number 0. "###" is only a column that is too narrow."""
    return shown.startswith(("Err:", "Fehler:")) or (shown[:1] == "#" and shown[1:2].isalpha())
