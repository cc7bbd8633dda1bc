"""Reads a station's own route control chart, from CSV or a workbook."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice, zip_longest
from pathlib import Path

from app.base.errors import BadInput
from app.base.sheet_reader import Row, is_footing, read_sheet
from app.layout.charts.columns import NAMING, Column, column_of, meanings
from app.layout.derive import MOST_ROUTES

MOST_HEADING_ROWS = 3
# How a cell of each begins.
LOOKS = {
    "points": re.compile(r"^\d[\w/]{0,9} ?[NR]\b", re.IGNORECASE),
    "tracks": re.compile(r"^[\w/]{0,9}\d[A-C]?T\d?\b", re.IGNORECASE),
}


@dataclass(frozen=True, eq=False)
class ChartRow:
    line: int
    cells: tuple[tuple[Column, str], ...]

    def text(self, holds: str) -> str:
        return ", ".join(cell for column, cell in self.cells if column.holds == holds and cell)


@dataclass(frozen=True)
class Chart:
    path: Path
    columns: tuple[Column, ...]
    rows: tuple[ChartRow, ...]

    def has(self, holds: str) -> bool:
        return any(column.holds == holds for column in self.columns)

    @cached_property
    def numbers_its_routes(self) -> bool:
        """Each row has a number of its own under "Route", so a 1 there is no line."""
        numbers = {row.text("route") for row in self.rows}
        named_otherwise = self.has("exit") or self.has("buttons")
        return named_otherwise and len(numbers) == len(self.rows) and all(map(str.isdecimal, numbers))


def _score(cells: list[str]) -> int:
    """Headings hold no gear's name, so they hold no digit."""
    held = {column_of(cell).holds for cell in cells if cell and not re.search(r"\d", cell)} - {None}
    return len(held) if len(held) > 1 and held & {"route", "entry", "buttons"} else 0


def read_chart(path: Path) -> Chart:
    sheet = read_sheet(path, _score)
    if sheet is None:
        raise BadInput("no row has a chart's headings, such as Route, Points and Tracks").at(path, 1)
    rows = list(islice((row for row in sheet.rows if not row[1][0].startswith("#")), 2 * MOST_ROUTES))
    headings, tiers = sheet.headings, [sheet.headings]
    while rows and len(tiers) < MOST_HEADING_ROWS and _is_subheading(rows[0][1]):
        tiers.append(rows.pop(0)[1])
        headings = _joined(headings, tiers[-1])
    rows = [row for row in rows if row[1] not in tiers and not is_footing(row[1])]
    if len(rows) > MOST_ROUTES:
        raise BadInput("the chart has more than the limit of 2,000 routes").at(path, rows[MOST_ROUTES][0])
    for line, cells in rows:
        # As when "31N, 33R" is typed into a CSV file with no quotation marks.
        if any(cells[len(headings) :]):
            raise BadInput("the row has more cells than there are headings").at(path, line)
    columns = tuple(_by_content(column_of(each[:300]), n, rows) for n, each in enumerate(headings))
    return Chart(path, columns, tuple(_rows(columns, rows)))


def _is_subheading(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    known = sum(bool(meanings(cell)) for cell in filled)
    return known >= 2 and not any(re.search(r"\d", cell) for cell in filled)


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """A heading stands over all the sub-headings as far as the next one."""
    joined, over = [], ""
    for top, below in zip_longest(upper, lower, fillvalue=""):
        over = top or (over if below else "")
        joined.append(f"{over} {below}".strip())
    return joined


def _by_content(column: Column, index: int, rows: list[Row]) -> Column:
    """Under a bare "Overlap" or "In route" may stand its points, or its tracks."""
    cells = [cell for _, row in rows for cell in row[index : index + 1] if re.search(r"\w", cell)]
    for holds, looks in LOOKS.items() if column.holds in ("overlap", "route") else ():
        if 2 * sum(bool(looks.search(cell[:200])) for cell in cells) > len(cells):
            return replace(column, holds=holds if column.holds == "route" else f"overlap_{holds}")
    return column


def _rows(columns: tuple[Column, ...], rows: list[Row]) -> list[ChartRow]:
    """A signal's name may be written once for all its routes, and a long row may run on into the next."""
    read: list[ChartRow] = []
    for line, cells in rows:
        row = ChartRow(line, tuple(zip(columns, cells + [""] * len(columns), strict=False)))
        filled = [cell for cell in cells if cell]
        if len(filled) == 1 and " " in filled[0] and not re.search(r"\d", filled[0]):
            continue  # a caption
        if not any(cell for column, cell in row.cells if column.holds):
            continue
        above = read[-1].cells if read else row.cells
        pairs = list(zip(row.cells, above, strict=True))
        if read and not any(map(row.text, NAMING)):
            longer = tuple((column, f"{old}, {new}" if new else old) for (column, new), (_, old) in pairs)
            read[-1] = replace(read[-1], cells=longer)
        else:
            ditto = ("", '"', "do", "-do-")
            whole = (
                old if new[0].holds == "entry" and new[1].lower() in ditto else new for new, old in pairs
            )
            read.append(ChartRow(line, tuple(whole)))
    return read
