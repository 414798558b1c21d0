"""Result tables as text, CSV, XLSX and LaTeX. Text stays text in each."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from pathlib import Path

from laubharktool.files.disk import FileError, write_atomically
from laubharktool.files.latex import latex_table
from laubharktool.model.language import decimal_mark, format_number, tr

Value = str | float | int | None

_CONTROL = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_LOOKS_LIKE_A_VALUE = re.compile(r"\s*([=+\-@]|[\d.,:/\-%eE ]+$)")


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Value]]
    _: KW_ONLY
    parameters: str = ""
    """Those that are off their defaults: a line below the table, or in a spreadsheet a column."""
    notes: Sequence[str] = ()
    """Lines below the table. A workbook has them on a sheet of their own, and CSV not at all."""
    keys: int = 1
    """How many columns it takes to tell the rows apart. A table cut in parts repeats them."""
    for_people: "Table | None" = None
    """What is shown and printed, where that differs from what programs read in a spreadsheet."""

    @property
    def shown(self) -> "Table":
        return self.for_people or self

    @property
    def footnotes(self) -> list[str]:
        line = tr("Parameters: {parameters}", parameters=self.parameters)
        return list(map(shown, [line, *self.notes] if self.parameters else self.notes))

    def with_column(self, title: str, values: Sequence[Value]) -> "Table":
        rows = [[*row, value] for row, value in zip(self.rows, values, strict=True)]
        return replace(self, columns=[*self.columns, title], rows=rows)

    def records(self) -> list[dict[str, Value]]:
        """Each row by its headings."""
        table = self.for_programs()
        return [dict(zip(table.columns, row, strict=True)) for row in table.rows]

    def for_programs(self) -> "Table":
        """With the parameters in a last column, so that every row is a record."""
        if not self.parameters:
            return self
        plain = replace(self, parameters="")
        return plain.with_column(tr("Parameters"), [self.parameters] * len(self.rows))

    def numeric(self, column: int) -> bool:
        return not any(isinstance(row[column], str) for row in self.rows)


def shown(value: Value, decimals: int = 2) -> str:
    if isinstance(value, str):
        return _CONTROL.sub(" ", value)
    return "" if value is None else format_number(value, decimals)


def column_decimals(table: Table, column: int) -> int:
    """As many as the column needs: up to two, or up to four where its numbers are small."""
    numbers = [value for row in table.rows if isinstance(value := row[column], float)]
    vanishing = any(round(x, 4) and not round(x, 2) for x in numbers)
    most = 4 if vanishing or max(map(abs, numbers), default=1) < 1 else 2
    return next(
        (d for d in range(most) if all(round(x, d) == round(x, most) for x in numbers)), most
    )


def padded(value: Value, decimals: int) -> str:
    """With trailing zeros, so that a column's decimal marks line up."""
    if value is None or isinstance(value, str):
        return shown(value)
    return f"{value:.{decimals}f}".replace(".", decimal_mark())


def _written(table: Table) -> list[list[str]]:
    decimals = [column_decimals(table, k) for k in range(len(table.columns))]
    return [list(map(padded, row, decimals)) for row in (table.columns, *table.rows)]


def as_text(table: Table) -> str:
    table = table.shown
    lines = _written(table)
    for k in range(len(table.columns)):
        width, pad = (
            max(len(line[k]) for line in lines),
            str.rjust if table.numeric(k) else str.ljust,
        )
        for line in lines:
            line[k] = pad(line[k], width)
    return "\n".join([*("  ".join(line).rstrip() for line in lines), *table.footnotes])


def for_spreadsheet(value: Value) -> str:
    """Plain text has no types, so text that would be computed or converted gets an apostrophe."""
    text = shown(value, 6)
    return "'" + text if isinstance(value, str) and _LOOKS_LIKE_A_VALUE.match(text) else text


def as_csv(table: Table) -> bytes:
    """In the dialect that Excel expects in the interface's language."""
    table = table.for_programs()
    out = io.StringIO()
    writer = csv.writer(out, delimiter=";" if decimal_mark() == "," else ",")
    writer.writerows(map(for_spreadsheet, row) for row in (table.columns, *table.rows))
    return out.getvalue().encode("utf-8-sig")


def as_latex(table: Table) -> str:
    table = table.shown
    numeric = [table.numeric(k) for k in range(len(table.columns))]
    return latex_table(_written(table), numeric, table.keys, table.footnotes)


def as_xlsx(tables: Sequence[Table]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    sheets = [table.for_programs() for table in tables]
    if notes := [[table.title, note] for table in tables for note in table.notes]:
        sheets.append(Table(tr("Notes"), [tr("Table"), tr("Note")], notes))
    for table in sheets:
        sheet = book.create_sheet(table.title[:31])
        sheet.freeze_panes = "A2"
        rows = [table.columns, *table.rows]
        for r, row in enumerate(rows, 1):
            for c, value in enumerate(row, 1):
                cell = sheet.cell(r, c, shown(value) if isinstance(value, str) else value)
                if isinstance(value, str):
                    cell.data_type = "s"
                if r == 1:
                    cell.font = Font(bold=True)
        for c, column in enumerate(zip(*rows, strict=True), 1):
            width = min(60, 3 + max(len(shown(value)) for value in column))
            sheet.column_dimensions[get_column_letter(c)].width = width
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def check_table_path(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx", ".tex"):
        raise FileError(tr("{file}: a table is written as .csv, .xlsx or .tex.", file=path.name))


def save_tables(path: Path, *tables: Table) -> None:
    """A workbook takes all the tables, a sheet each; CSV and LaTeX take the first."""
    check_table_path(path)
    match path.suffix.lower():
        case ".csv":
            write_atomically(path, as_csv(tables[0]))
        case ".tex":
            write_atomically(path, as_latex(tables[0]).encode())
        case _:
            write_atomically(path, as_xlsx(tables))
