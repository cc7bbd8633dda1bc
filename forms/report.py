"""A drill's report as a PDF: portrait A4, a picture, and a table over as many pages as it takes."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QMarginsF, QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPdfWriter, QPen

from forms.columns import PADDING, Type
from forms.paper import PORTRAIT, painting, pdf_file
from forms.tables import INK, RULING, SHADE

AREA = QRectF(QPointF(), PORTRAIT).marginsRemoved(QMarginsF(48, 44, 44, 60))
GAP = 10


@dataclass(frozen=True)
class Report:
    title: str
    outcome: str
    lines: Sequence[str]
    picture: QImage
    caption: str
    headings: Sequence[str]
    widths: Sequence[float]  # relative
    rows: Sequence[Sequence[str]]
    if_empty: str  # stands in place of a table with no rows
    footer: str


def report_pdf(path: Path | str, report: Report) -> None:
    with pdf_file(path, report.title, PORTRAIT) as writer, painting(writer, PORTRAIT) as painter:
        pages = _Pages(writer, painter, report)
        pages.paragraph(report.title, Type(20, bold=True))
        pages.paragraph(report.outcome, Type(16, bold=True))
        for line in report.lines:
            pages.paragraph(line, Type(13))
        pages.picture(report.picture)
        pages.paragraph(report.caption, Type(11))
        pages.y += GAP
        if report.rows:
            pages.table()
        else:
            pages.paragraph(report.if_empty, Type(13))


class _Pages:
    def __init__(self, writer: QPdfWriter, painter: QPainter, report: Report) -> None:
        self._writer, self._painter, self._report = writer, painter, report
        self._widths = [each * AREA.width() / sum(report.widths) for each in report.widths]
        self._head, self._body = Type(12, bold=True), Type(12)
        self._page = 0
        self.y = AREA.top()
        self._turn()

    def paragraph(self, text: str, face: Type) -> None:
        for line in face.wrap(text, AREA.width()):
            self._make_room(face.line_height)
            self._write(face, AREA.left(), self.y, line)
            self.y += face.line_height

    def picture(self, image: QImage) -> None:
        height = AREA.width() * image.height() / image.width()
        self._make_room(height + GAP)
        self._painter.drawImage(QRectF(AREA.left(), self.y + GAP, AREA.width(), height), image)
        self.y += height + GAP

    def table(self) -> None:
        headings = self._wrapped(self._report.headings, self._head)
        for number, cells in enumerate(self._report.rows):
            row = self._wrapped(cells, self._body)
            needed = _height(row, self._body) + (0 if number else _height(headings, self._head))
            if self._make_room(needed) or not number:
                area = QRectF(AREA.left(), self.y, AREA.width(), _height(headings, self._head))
                self._painter.fillRect(area, QColor(SHADE))
                self._row(headings, self._head)
            self._row(row, self._body)

    def _wrapped(self, cells: Sequence[str], face: Type) -> list[list[str]]:
        return [
            list(face.wrap(text, width - 2 * PADDING))
            for text, width in zip(cells, self._widths, strict=True)
        ]

    def _row(self, row: list[list[str]], face: Type) -> None:
        x, height = AREA.left(), _height(row, face)
        for lines, width in zip(row, self._widths, strict=True):
            self._painter.setPen(QPen(QColor(RULING), 0.6))
            self._painter.drawRect(QRectF(x, self.y, width, height))
            for index, line in enumerate(lines):
                self._write(face, x + PADDING, self.y + PADDING + index * face.line_height, line)
            x += width
        self.y += height

    def _make_room(self, height: float) -> bool:
        """Whether it took a new page."""
        full = self.y + height > AREA.bottom()
        if full:
            self._writer.newPage()
            self._turn()
        return full

    def _turn(self) -> None:
        self._page, self.y, small = self._page + 1, AREA.top(), Type(11)
        self._write(small, AREA.left(), AREA.bottom() + GAP, self._report.footer)
        self._write(small, AREA.right() - small.width(str(self._page)), AREA.bottom() + GAP, str(self._page))

    def _write(self, face: Type, x: float, top: float, text: str) -> None:
        self._painter.setFont(face.font)
        self._painter.setPen(QColor(INK))
        self._painter.drawText(QPointF(x, top + 0.73 * face.line_height), text)


def _height(row: list[list[str]], face: Type) -> float:
    return max(1, *map(len, row)) * face.line_height + 2 * PADDING
