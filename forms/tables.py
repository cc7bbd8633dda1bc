"""A register or a control table as a PDF: landscape A4, over as many pages as it takes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLineF, QMarginsF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from forms.columns import PADDING, Type, measure, share
from forms.paper import LANDSCAPE, painting, pdf_file

AREA = QRectF(QPointF(), LANDSCAPE).marginsRemoved(QMarginsF(30, 30, 30, 44))
SIZES = (12, 11, 10, 9)  # pixels: 9 point down to just under 7
INK, RED_INK, STRUCK_INK, RULING, SHADE = "#111111", "#c00000", "#555555", "#777777", "#e8ecf2"


@dataclass(frozen=True)
class Cell:
    """A corrected entry. What it said before is printed above it, with a line through."""

    text: str
    struck: tuple[str, ...] = ()
    red: bool = False


Line = tuple[str, str]  # its text and its ink
Row = list[list[Line]]


def table_pdf(
    path: Path | str,
    title: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str | Cell]],
    note: str = "",
    widths: Sequence[float] | None = None,
) -> None:
    """The title, the note and the headings stand on every page. `widths` are relative."""
    cells = [[each if isinstance(each, Cell) else Cell(each) for each in row] for row in rows]
    if not headings or any(len(row) != len(headings) for row in cells):
        raise ValueError("every row needs one cell for each heading")
    if widths is not None and (len(widths) != len(headings) or min(widths) <= 0):
        raise ValueError("every heading needs one width, above zero")
    sheet = _Sheet(title, note, headings, cells, widths)
    pages = list(sheet.pages(cells))
    with pdf_file(path, title, LANDSCAPE) as writer, painting(writer, LANDSCAPE) as painter:
        for number, page in enumerate(pages, start=1):
            if number > 1:
                writer.newPage()
            sheet.draw(painter, page, f"{number} / {len(pages)}")


def _depth(row: Row) -> int:
    return max(1, *map(len, row))


class _Sheet:
    """What every page of one table has in common."""

    def __init__(
        self,
        title: str,
        note: str,
        headings: Sequence[str],
        rows: Sequence[Sequence[Cell]],
        widths: Sequence[float] | None,
    ) -> None:
        for size in SIZES:
            self.head, self.body = Type(size, bold=True), Type(size)
            needs = [
                measure(
                    name, (t for row in rows for t in (row[n].text, *row[n].struck)), self.head, self.body
                )
                for n, name in enumerate(headings)
            ]
            # A tenth is kept spare, so that a column of sentences gets more than one word to a line.
            if sum(need.least for need in needs) <= 0.9 * AREA.width():
                break
        self.widths = share(needs, AREA.width(), widths)
        self.headings = self._wrapped([Cell(each) for each in headings], self.head)
        self.small = Type(11)
        captions = ((Type(17, bold=True), title), (self.small, note))
        self.caption = [(face, line) for face, text in captions for line in face.wrap(text, AREA.width())]
        self.top = AREA.top() + sum(face.line_height for face, _ in self.caption) + 6

    def pages(self, rows: Iterable[Sequence[Cell]]) -> Iterator[list[Row]]:
        """A row stays in one piece, unless it is taller than a whole page."""
        full = max(AREA.bottom() - self.top - self._height(self.headings), self._height([[]]))
        page: list[Row] = []
        room = full
        for cells in rows:
            row = self._wrapped(cells, self.body)
            while self._height(row) > room:
                fits = int((room - 2 * PADDING) / self.body.line_height)
                if self._height(row) > full and fits > 0:
                    page.append([lines[:fits] for lines in row])
                    row = [lines[fits:] for lines in row]
                yield page
                page, room = [], full
            page.append(row)
            room -= self._height(row)
        yield page

    def draw(self, painter: QPainter, rows: Sequence[Row], number: str) -> None:
        y = AREA.top()
        for face, text in self.caption:
            _write(painter, face, AREA.left(), y, (text, INK))
            y += face.line_height
        y = self.top
        painter.fillRect(QRectF(AREA.left(), y, AREA.width(), self._height(self.headings)), QColor(SHADE))
        y = self._draw_row(painter, self.headings, self.head, y)
        for row in rows:
            y = self._draw_row(painter, row, self.body, y)
        _write(painter, self.small, AREA.right() - self.small.width(number), AREA.bottom() + 4, (number, INK))

    def _draw_row(self, painter: QPainter, row: Row, face: Type, y: float) -> float:
        x, height = AREA.left(), self._height(row)
        for lines, width in zip(row, self.widths, strict=True):
            painter.setPen(QPen(QColor(RULING), 0.6))
            painter.drawRect(QRectF(x, y, width, height))
            for index, line in enumerate(lines):
                _write(painter, face, x + PADDING, y + PADDING + index * face.line_height, line)
            x += width
        return y + height

    def _wrapped(self, cells: Sequence[Cell], face: Type) -> Row:
        row = []
        for cell, width in zip(cells, self.widths, strict=True):
            texts = [*((old, STRUCK_INK) for old in cell.struck), (cell.text, RED_INK if cell.red else INK)]
            row.append([(line, ink) for text, ink in texts for line in face.wrap(text, width - 2 * PADDING)])
        return row

    def _height(self, row: Row) -> float:
        return _depth(row) * self.body.line_height + 2 * PADDING


def _write(painter: QPainter, face: Type, x: float, top: float, line: Line) -> None:
    text, ink = line
    painter.setFont(face.font)
    painter.setPen(QPen(QColor(ink), 0.8))
    painter.drawText(QPointF(x, top + 0.73 * face.line_height), text)
    if ink == STRUCK_INK:
        middle = top + 0.53 * face.line_height
        painter.drawLine(QLineF(x, middle, x + face.width(text), middle))
