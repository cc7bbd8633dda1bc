"""Trains as rows of text, each cell with what is wrong with it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor

from app.base.text import say, tr
from app.layout.ids import HERE
from app.layout.station import Station
from app.layout.timetables.ends import HERE_WORD
from app.layout.timetables.timetable import COLUMNS, clock_face, read_cells
from app.ui.tables.choices import choices

HEADINGS = {
    "train": say("Train"),
    "name": say("Name"),
    "type": say("Type"),
    "from": say("Comes from"),
    "to": say("Goes to"),
    "arrive": say("Arrival"),
    "depart": say("Departure"),
    "line": say("Line"),
}
WRONG = "#7a2e28"
Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
Role = Qt.ItemDataRole


class TrainModel(QAbstractTableModel):
    changed = Signal()

    def __init__(self, station: Station) -> None:
        super().__init__()
        self.station = station
        self.rows: list[dict[str, Any]] = []
        self._faults: list[dict[str, str]] = []
        self._numbers: Counter[str] = Counter()
        self._marked: tuple[int, str, str] | None = None
        self._choices = {column: choices(column, station) or {} for column in COLUMNS}

    def replace(self, first: int, last: int, rows: Iterable[dict[str, Any]]) -> None:
        """As a slice is replaced."""
        read = [self._understood(row) for row in rows]
        self.beginResetModel()
        self.rows[first:last], self._faults[first:last] = [each[0] for each in read], [e[1] for e in read]
        self._count()
        self.endResetModel()
        self.changed.emit()

    def _understood(self, row: dict[str, Any]) -> tuple[dict[str, Any], dict[str, str]]:
        """A good cell is shown as it was understood, so that a misreading can be seen."""
        typed = {column: " ".join(str(row.get(column, "")).split()) for column in COLUMNS}
        values, faults = read_cells(typed, self.station)
        values |= {end: HERE_WORD for end in ("from", "to") if values.get(end) == HERE}
        plain = {name: clock_face(v) if isinstance(v, int) else v or "" for name, v in values.items()}
        texts = {c: str(fault) if typed[c] else tr("This must be filled in.") for c, fault in faults.items()}
        return row | typed | plain, texts

    def _count(self) -> None:
        self._numbers, self._marked = Counter(row["train"] for row in self.rows), None

    def mark(self, fault: tuple[int, str, str] | None) -> None:
        """A row, a column and a cause, for a fault that only the whole drill shows."""
        self._marked = fault
        self._repaint()

    def _repaint(self) -> None:
        if self.rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, len(COLUMNS) - 1))

    def faults_of(self, number: int) -> dict[str, str]:
        faults, train = dict(self._faults[number]), self.rows[number]["train"]
        if train and self._numbers[train] > 1:
            faults["train"] = tr("train {train} is in the timetable twice", train=train)
        if self._marked and self._marked[0] == number and not faults:
            faults[self._marked[1]] = self._marked[2]
        return faults

    def faults(self) -> Iterator[tuple[int, str, str]]:
        for number in range(len(self.rows)):
            faults = self.faults_of(number)
            yield from ((number, column, faults[column]) for column in COLUMNS if column in faults)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(COLUMNS)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if role != Role.DisplayRole:
            return None
        return str(HEADINGS[COLUMNS[section]] if orientation == Qt.Orientation.Horizontal else section + 1)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        column = COLUMNS[index.column()]
        text = self.rows[index.row()][column]
        if role == Role.EditRole:
            return text
        if role == Role.DisplayRole:
            return self._choices[column].get(text, text) or "–" * (column == "arrive")
        if role == Role.BackgroundRole and column in self.faults_of(index.row()):
            return QColor(WRONG)
        return None

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        number = index.row()
        row = self.rows[number] | {COLUMNS[index.column()]: value}
        self.rows[number], self._faults[number] = self._understood(row)
        self._count()
        self._repaint()
        self.changed.emit()
        return True
