"""A titled table that follows the shift."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from app.ui.common import theme
from app.ui.common.widgets import Card, label
from app.ui.instructor.truth import Row


class Table(Card):
    def __init__(self, title: str, headings: list[str], widest: int) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.title = label(title, "heading")
        self._list = table = QTableWidget(0, len(headings))
        table.setObjectName("trains")  # it looks like the desk's list of trains
        table.setAccessibleName(title)
        table.setHorizontalHeaderLabels(headings)
        table.setShowGrid(False)
        table.setTabKeyNavigation(False)
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        across, down = table.horizontalHeader(), table.verticalHeader()
        down.hide()
        for header in (across, down):
            header.setMinimumSectionSize(22)
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        across.setSectionResizeMode(widest, QHeaderView.ResizeMode.Stretch)
        across.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        across.sectionResized.connect(table.resizeRowsToContents)
        self.column.addWidget(self.title)
        self.column.addWidget(table, 1)

    def show_rows(self, rows: Iterable[Row]) -> None:
        before, self.rows = self.rows, list(rows)
        self._list.setRowCount(len(self.rows))
        for number, row in enumerate(self.rows):
            if before[number : number + 1] == [row]:
                continue
            for column, text in enumerate(row.cells):
                item = QTableWidgetItem(text)
                item.setForeground(QColor(theme.AMBER if row.amiss else theme.INK))
                self._list.setItem(number, column, item)
