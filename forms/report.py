"""A drill's report as a PDF: portrait A4, with tables, a picture, lines to sign on, and forms annexed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QMarginsF, QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPdfWriter, QPen

from forms.columns import PADDING, Type
from forms.form import Form
from forms.paper import PORTRAIT, painting, pdf_file
from forms.render import draw_foil
from forms.tables import INK, RULING, SHADE

AREA = QRectF(QPointF(), PORTRAIT).marginsRemoved(QMarginsF(48, 44, 44, 60))
GAP = 10
ROOM_TO_SIGN = 56
ANNEX_SCALE = 0.93  # leaves a line for its caption, and the footer


@dataclass(frozen=True)
class Table:
    title: str
    headings: Sequence[str]
    widths: Sequence[float]  # relative
    rows: Sequence[Sequence[str]]
    if_empty: str  # stands in place of a table with no rows


@dataclass(frozen=True)
class Annex:
    """A filled form, on a page of its own."""

    caption: str
    form: Form
    values: Mapping[str, str]
    unlike: Mapping[str, str] | None = None  # what differs from these is marked


@dataclass(frozen=True)
class Report:
    title: str
    outcome: str
    lines: Sequence[str]
    tables: Sequence[Table]
    picture: QImage
    caption: str
    signatures: Sequence[str]
    annexes: Sequence[Annex]
    footer: str
    signed_for: Sequence[str] = ()  # stands over the signatures, which may be on a page of their own


def report_pdf(path: Path | str, report: Report) -> None:
    with pdf_file(path, report.title, PORTRAIT) as writer, painting(writer, PORTRAIT) as painter:
        pages = _Pages(writer, painter, report.footer)
        pages.paragraph(report.title, Type(20, bold=True))
        pages.paragraph(report.outcome, Type(16, bold=True))
        for line in report.lines:
            pages.paragraph(line, Type(13))
        for table in report.tables:
            pages.table(table)
        pages.ending(report.picture, report.caption, report.signed_for, report.signatures)
        for annex in report.annexes:
            pages.annex(annex)


class _Pages:
    def __init__(self, writer: QPdfWriter, painter: QPainter, footer: str) -> None:
        self._writer, self._painter, self._footer = writer, painter, footer
        self._widths: list[float] = []
        self._head, self._body = Type(12, bold=True), Type(12)
        self._page = 0
        self.y = AREA.top()
        self._turn()

    def paragraph(self, text: str, face: Type) -> None:
        for line in face.wrap(text, AREA.width()):
            self._make_room(face.line_height)
            self._write(face, AREA.left(), self.y, line)
            self.y += face.line_height

    def ending(
        self, image: QImage, caption: str, signed_for: Sequence[str], signatures: Sequence[str]
    ) -> None:
        """Kept together, so that nobody signs an empty page."""
        height, small = AREA.width() * image.height() / image.width(), Type(11)
        lines = sum(len(self._head.wrap(each, AREA.width())) for each in signed_for)
        words = len(signed_for) * GAP + lines * self._head.line_height
        self._make_room(GAP + height + words + ROOM_TO_SIGN + 4 * small.line_height)
        self._painter.drawImage(QRectF(AREA.left(), self.y + GAP, AREA.width(), height), image)
        self.y += height + GAP
        self.paragraph(caption, small)
        for line in signed_for:
            self.y += GAP
            self.paragraph(line, self._head)
        self.y += ROOM_TO_SIGN
        across = AREA.width() / len(signatures)
        for place, whose in enumerate(signatures):
            x = AREA.left() + place * across
            self._painter.setPen(QPen(QColor(INK), 0.8))
            self._painter.drawLine(QPointF(x, self.y), QPointF(x + across - 4 * GAP, self.y))
            self._write(self._body, x, self.y, whose)

    def annex(self, annex: Annex) -> None:
        self._writer.newPage()
        self._turn()
        self._write(self._head, AREA.left(), self.y - GAP, annex.caption)
        self._painter.save()
        self._painter.translate(PORTRAIT.width() * (1 - ANNEX_SCALE) / 2, 2.5 * GAP)
        self._painter.scale(ANNEX_SCALE, ANNEX_SCALE)
        draw_foil(self._painter, annex.form, annex.values, 0, annex.unlike)
        self._painter.restore()

    def table(self, table: Table) -> None:
        self._widths = [each * AREA.width() / sum(table.widths) for each in table.widths]
        headings, title = self._wrapped(table.headings, self._head), Type(14, bold=True)
        first = _height(self._wrapped(table.rows[0], self._body), self._body) if table.rows else 0
        self.y += GAP
        self._make_room(title.line_height + _height(headings, self._head) + first)
        self.paragraph(table.title, title)
        if not table.rows:
            self.paragraph(table.if_empty, self._body)
        for number, cells in enumerate(table.rows):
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
        self._write(
            small, AREA.left(), AREA.bottom() + GAP, small.wrap(self._footer, AREA.width() - 4 * GAP)[0]
        )
        self._write(small, AREA.right() - small.width(str(self._page)), AREA.bottom() + GAP, str(self._page))

    def _write(self, face: Type, x: float, top: float, text: str) -> None:
        self._painter.setFont(face.font)
        self._painter.setPen(QColor(INK))
        self._painter.drawText(QPointF(x, top + 0.73 * face.line_height), text)


def _height(row: list[list[str]], face: Type) -> float:
    return max(1, *map(len, row)) * face.line_height + 2 * PADDING
