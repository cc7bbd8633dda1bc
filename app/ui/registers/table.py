"""The register's page: wrapped cells, each with its corrections struck through above it."""

import math
from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
)
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from app.base.text import tr
from app.office.records import Cell, Entry
from app.ui.common import theme
from app.ui.common.widgets import reporting_errors
from app.ui.registers.model import PAGE, Index, RegisterModel
from forms.columns import LONGEST_WORD, Need, share

CHARACTER = 0.51  # of the type's height; in a narrower window the table scrolls sideways
MARGIN = 3
HEADING_LINES = 3
BLANK = Cell()
CELLS_KEPT = 500  # laid out once to be measured, and then painted many times


class RegisterTable(QTableView):
    def __init__(self, model: RegisterModel) -> None:
        super().__init__()
        self.setObjectName("entries")
        self.page = model
        self._unmeasured = False
        self._laid_out = lru_cache(CELLS_KEPT)(self._lay_out)
        self.setModel(model)
        self.setItemDelegate(CellDelegate(self))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self._type = self.font().pixelSize() - 1
        self.setStyleSheet(
            f"QTableView, QHeaderView {{ font-size: {self._type}px; gridline-color: {theme.EDGE}; }}"
            f"QHeaderView::section {{ background: {theme.CARD}; color: {theme.FAINT}; padding: 0 2px;"
            f" border: 0; border-right: 1px solid {theme.EDGE}; border-bottom: 2px solid {theme.EDGE}; }}"
        )
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSectionsClickable(False)
        header.setMinimumSectionSize(0)
        wrapped = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        header.setDefaultAlignment(Qt.AlignmentFlag(wrapped))
        header.setFixedHeight(HEADING_LINES * self.fontMetrics().height() + 2 * MARGIN)
        model.modelReset.connect(self._fit_columns)
        model.modelReset.connect(self._fit_all_rows)
        model.rowsInserted.connect(self._fit_rows)

    def chosen(self) -> Entry | None:
        rows = self.selectionModel().selectedRows()
        return self.page.entries[rows[0].row()] if rows else None

    def choose(self, serial: int) -> None:
        for row, entry in enumerate(self.page.entries):
            if entry.serial == serial:
                self.selectRow(row)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fit_columns()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._unmeasured:
            self._fit_all_rows()
        super().paintEvent(event)

    def _fit_columns(self) -> None:
        shares = [column.width for column in self.page.register.columns]
        # Room is always left for the scroll bar: its coming and going would change the wrapping, without end.
        room = self.contentsRect().width() - self.verticalScrollBar().sizeHint().width()
        needs = [self._need(column) for column in range(len(shares))]
        room = max(
            room,
            math.ceil(CHARACTER * self._type * sum(shares)),
            math.ceil(sum(each.least for each in needs)) + 1,
        )
        widths = [int(each) for each in share(needs, room, shares)]
        if widths != [self.columnWidth(column) for column in range(len(widths))]:
            for column, width in enumerate(widths):
                self.setColumnWidth(column, width)
            self._unmeasured = True  # until it is painted: the width may change again before then

    def _need(self, column: int) -> Need:
        """Wide enough that no ordinary word of the newest entries is broken."""
        about = self.page.register.columns[column]
        texts = [str(about.heading), *(each.cells[about.name].text for each in self.page.entries[:PAGE])]
        words = {word[:LONGEST_WORD] for text in texts for word in text.split()}
        least = max(map(self.fontMetrics().horizontalAdvance, words), default=0) + 2 * MARGIN + 3
        return Need(least, least)

    def _fit_all_rows(self) -> None:
        self._unmeasured = not self.isVisible()
        if not self._unmeasured:
            self.resizeRowsToContents()

    def _fit_rows(self, _parent: Index, first: int, last: int) -> None:
        for row in range(first, last + 1):
            self.resizeRowToContents(row)

    def sizeHintForRow(self, row: int) -> int:
        # Qt would measure only the columns in view.
        indexes = (self.page.index(row, column) for column in range(self.page.columnCount()))
        written = (each for each in indexes if self.page.cell(each) != BLANK)
        return max(math.ceil(self.document(index).size().height()) for index in written)

    def document(self, index: Index, selected: bool = False) -> QTextDocument:
        cell = self.page.cell(index)
        lines = [(text, "#d5dedc" if selected else theme.FAINT, True) for text in cell.struck]
        register = self.page.register
        if cell.text:
            in_red = self.page.entries[index.row()].values.get(register.red_ink or "") and not selected
            lines.append((cell.text, theme.ALERT if in_red else theme.INK, False))
        if register.columns[index.column()].kind == "serial" and not self.page.entries[index.row()].closed:
            lines.append((tr("Open"), theme.AMBER, False))
        return self._laid_out(tuple(lines), self.columnWidth(index.column()), self.font())

    @staticmethod
    def _lay_out(lines: tuple[tuple[str, str, bool], ...], width: int, font: QFont) -> QTextDocument:
        """Built from plain text and formats, never from markup, so that whatever was written stays text."""
        document = QTextDocument(undoRedoEnabled=False, layoutEnabled=False)  # or each step lays it out
        document.setDefaultFont(font)
        document.setDocumentMargin(MARGIN)
        document.setTextWidth(width - 1)
        cursor = QTextCursor(document)
        for number, (text, colour, struck) in enumerate(lines):
            ink = QTextCharFormat()
            ink.setForeground(QColor(colour))
            ink.setFontStrikeOut(struck)
            if number:
                cursor.insertBlock()
            cursor.insertText(text, ink)
        document.setLayoutEnabled(True)
        return document


class CellDelegate(QStyledItemDelegate):
    def __init__(self, table: RegisterTable) -> None:
        super().__init__(table)
        self._table = table

    @reporting_errors()
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        selected = bool(option.state & QStyle.StateFlag.State_Selected)
        painter.save()
        if selected:
            painter.fillRect(option.rect, QColor(theme.ACCENT))
        painter.setClipRect(option.rect)
        painter.translate(option.rect.topLeft())
        if self._table.page.cell(index) != BLANK:
            self._table.document(index, selected).drawContents(painter)
        painter.restore()
