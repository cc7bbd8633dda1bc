"""Headings and rows as CSV, a workbook or a PDF. A format's library is loaded only when it is used."""

import csv
import io
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TextIO

from app.base.errors import BadInput
from app.base.files import drafting
from app.base.text import listed, tr
from app.office.errors import as_bad_input
from app.office.records import Cell

FORMATS = ("csv", "xlsx", "pdf")


def write_sheet(
    format: str,
    out: Path | None,
    title: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str | Cell]],
    widths: Sequence[float] | None = None,
    note: str = "",
) -> str:
    """Gives a warning for the user, if the file needs one.

    `widths` are in characters, and `note` is printed on a PDF. Only CSV can go to standard output.
    """
    format = format.lower()
    if format not in FORMATS:
        raise BadInput(
            "There is no format called “{format}”. The formats are: {formats}.",
            format=format,
            formats=listed(FORMATS),
        )
    cells = ([Cell(each) if isinstance(each, str) else each for each in row] for row in rows)
    if out is None:
        if format != "csv":
            raise BadInput("The {format} format needs a file to be written to: give --out.", format=format)
        _print_csv(headings, cells)
        return ""
    if format == "pdf":
        _write_pdf(out, title, headings, cells, widths, note)
        return ""
    with drafting(out) as draft:
        if format == "xlsx":
            from app.office.workbook import write_workbook

            write_workbook(draft, title, headings, cells, widths)
            return ""
        # Excel reads Hindi only from a file that begins with the byte order mark.
        with draft.open("w", encoding="utf-8-sig", newline="") as file:
            number = _write_csv(file, headings, cells, "\r\n")
    if not number:
        return ""
    return tr(
        "Excel drops the first zero of {number} when it opens a CSV file. For Excel, export as xlsx.",
        number=number,
    )


def _print_csv(headings: Sequence[str], rows: Iterator[list[Cell]]) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a Windows code page has no Hindi
    _write_csv(sys.stdout, headings, rows, "\n")


def _write_csv(file: TextIO, headings: Sequence[str], rows: Iterator[list[Cell]], line_end: str) -> str:
    """Gives a number in it that begins with a zero, if there is one."""
    writer, number = csv.writer(file, lineterminator=line_end), ""
    writer.writerow(_plain(Cell(heading)) for heading in headings)
    for row in rows:
        texts = list(map(_plain, row))
        number = number or next(filter(has_leading_zero, texts), "")
        writer.writerow(texts)
    return number


def has_leading_zero(text: str) -> bool:
    return len(text) > 1 and text.startswith("0") and text.isdecimal()


def _plain(cell: Cell) -> str:
    struck = [tr("[struck out: {text}]", text=text) for text in cell.struck]
    text = " ".join(filter(None, [*struck, cell.text]))
    # A spreadsheet would run this as a formula. A lone dash is safe, and is how a table says "none".
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) and text != "-" else text


def _write_pdf(
    path: Path,
    title: str,
    headings: Sequence[str],
    rows: Iterator[list[Cell]],
    widths: Sequence[float] | None,
    note: str,
) -> None:
    from forms import render, tables

    render.ensure_application()
    cells = [[tables.Cell(cell.text, cell.struck, cell.red) for cell in row] for row in rows]
    with as_bad_input():
        tables.table_pdf(path, title, headings, cells, note=note, widths=widths)
