"""A workbook's cells, as the text that its user sees in them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from itertools import islice, repeat
from pathlib import Path
from typing import Any

from openpyxl import load_workbook

from app.base.errors import BadInput

MOST_UNPACKED = 50 * 1024 * 1024
MOST_ROWS = 1_048_576  # Excel's own limit
BATCH = 100
_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
Rows = Iterator[tuple[int, list[str]]]


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions, which are not read
        try:
            yield
        except BadInput:
            raise
        except Exception:  # openpyxl lets through whatever its zip and XML readers raise
            raise BadInput(
                "this is not a workbook that can be read; save it as .xlsx with no password, or as CSV"
            ).at(path) from None


def worksheets(data: bytes, path: Path, columns: int) -> list[tuple[str, Rows]]:
    """Those that are not hidden."""
    with _reading(path), zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > MOST_UNPACKED:
            raise BadInput("the workbook unpacks to more than the limit of 50 MB").at(path)
        has_formulas = any(_FORMULA.search(archive.read(each)) for each in archive.infolist())
        values = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        typed = load_workbook(io.BytesIO(data), read_only=True, keep_links=False) if has_formulas else None
        return [
            (sheet.title, _rows(sheet, typed[sheet.title] if typed else None, path, columns))
            for sheet in values.worksheets
            if sheet.sheet_state == "visible"
        ]


def _cells(sheet: Any, columns: int) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # some programs write them wrong
    yield from sheet.iter_rows(max_row=MOST_ROWS, max_col=columns)


def _rows(sheet: Any, typed: Any, path: Path, columns: int) -> Rows:
    def filled() -> Rows:
        before = None
        both = zip(_cells(sheet, columns), _cells(typed, columns) if typed else repeat(()), strict=False)
        for number, (cells, formulas) in enumerate(both, 1):
            if cells is before:
                continue  # openpyxl gives one tuple for all the rows that the file leaves out
            before = cells
            for cell, formula in zip(cells, formulas, strict=False):
                # Else a time that was never worked out would read as no stop.
                if formula.data_type == "f" and cell.value is None and cell.data_type == "n":
                    raise BadInput(
                        "the formula in {cell} has no result; open the workbook and save it again",
                        cell=formula.coordinate,
                    ).at(path, number)
            yield number, ["" if c.value is None else _text(c.value, c.number_format) for c in cells]

    rows = filled()
    while True:
        with _reading(path):
            batch = list(islice(rows, BATCH))
        if not batch:
            return
        yield from batch


def _days(value: datetime | timedelta) -> float:
    """The number that the workbook holds. Excel counts a 29 February 1900."""
    if isinstance(value, datetime):
        return (value - datetime(1899, 12, 31 if value < datetime(1900, 3, 1) else 30)) / timedelta(days=1)
    return value / timedelta(days=1)


def _text(value: object, shown_as: str | None) -> str:
    if isinstance(value, datetime | timedelta) and 2 <= (days := _days(value)) <= 2400:
        # 6.05 typed into a cell that is formatted as a time shows as 01:12. Neither can be trusted.
        return f"{days:g} = {_text(timedelta(days=days % 1), None)}"
    if isinstance(value, datetime) and (value.year <= 1904 or "h" in (shown_as or "").lower()):
        value = value.time()
    if isinstance(value, time):
        value = timedelta(
            hours=value.hour, minutes=value.minute, seconds=value.second + value.microsecond / 1e6
        )
    if isinstance(value, timedelta) and value.days >= 0:
        seconds = round(value.total_seconds())
        return f"{seconds // 3600 % 24:02}:{seconds // 60 % 60:02}:{seconds % 60:02}".removesuffix(":00")
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d}"
    if isinstance(value, int | float) and not isinstance(value, bool):
        # 04217 and 06.10 are kept as 4217 and 6.1; the cell's format has their zeros.
        zeros = re.fullmatch(r"(0+)(?:\.(0+))?", shown_as or "")
        places = len(zeros[2] or "") if zeros else 0
        if zeros and round(value, places) == value:
            return f"{value:0{len(zeros[1]) + places + bool(places)}.{places}f}"
        return f"{value:.15g}"
    return re.sub(r"_x000D_|\r", "", str(value))
