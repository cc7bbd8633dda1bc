"""A table as an Excel workbook, in which text stays text and a correction is struck through."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.cell.cell import Cell as SheetCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from app.office.records import Cell

_WRAPPED = Alignment(wrap_text=True, vertical="top")
_STRUCK = InlineFont(strike=True)
_RED = Font(name="Calibri", size=11, color="FFC00000")
_NARROWEST = 6


def write_workbook(
    path: Path,
    title: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    widths: Sequence[float] | None,
) -> None:
    workbook = Workbook(write_only=True)
    # Excel allows a sheet's name 31 characters, and none of these.
    sheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]'\x00-\x1f]", " ", title)[:31].strip() or None)
    sheet.oddHeader.center.text = ILLEGAL_CHARACTERS_RE.sub(" ", title)[:100].replace("&", "&&")  # printed
    sheet.freeze_panes = "A2"
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0  # one page wide, and as many long as it takes
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    for number, width in enumerate(widths or [16] * len(headings), 1):
        sheet.column_dimensions[get_column_letter(number)].width = max(width, _NARROWEST) * 1.4

    def written(cell: Cell) -> SheetCell:
        made = WriteOnlyCell(sheet)
        if cell.red:
            made.font = _RED
        if cell.number is not None:
            made.value = cell.number
            return made
        made.value = _value(cell)
        if made.value:
            made.data_type = "s"  # openpyxl would take "=1+1" for a formula
        made.number_format = "@"
        made.alignment = _WRAPPED
        return made

    top = [written(Cell(heading)) for heading in headings]
    for heading in top:
        heading.font = Font(name="Calibri", size=11, bold=True)
    try:
        sheet.append(top)
        for row in rows:
            sheet.append([written(cell) for cell in row])
    finally:
        workbook.save(path)  # also closes and removes the sheet's temporary file


def _value(cell: Cell) -> str | CellRichText | None:
    text, *struck = (ILLEGAL_CHARACTERS_RE.sub(" ", each) for each in (cell.text, *cell.struck))
    if not struck:
        return text or None
    # The line break goes inside the struck run, since Excel rejects a run of white space alone.
    old = TextBlock(_STRUCK, "\n".join(struck) + ("\n" if text else ""))
    return (
        CellRichText(old, TextBlock(InlineFont(color=_RED.color), text) if cell.red else text)
        if text
        else CellRichText(old)
    )
