"""Trains as rows of text, each cell with what is wrong with it."""

from collections.abc import Iterable, Iterator
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor

from app.base.text import say, tr
from app.layout.ids import HERE
from app.layout.station import Station
from app.layout.timetables.days import Days, days_of, days_shown, share_a_day
from app.layout.timetables.ends import HERE_WORD
from app.layout.timetables.sheet import DAYS, DIRECTION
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
    DAYS: say("Days"),
}
WRONG = "#7a2e28"
Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
Role = Qt.ItemDataRole


def _days(row: dict[str, Any], faults: dict[str, str]) -> Days:
    return days_of(row[DAYS]) if row.get(DAYS) and DAYS not in faults else ()


class TrainModel(QAbstractTableModel):
    changed = Signal()

    def __init__(self, station: Station, columns: tuple[str, ...] = COLUMNS) -> None:
        super().__init__()
        self.station = station
        self.columns = columns  # a timetable adds the days; a drill has only the one
        self.rows: list[dict[str, Any]] = []
        self._faults: list[dict[str, str]] = []
        self._days: dict[str, list[Days]] = {}  # of each train's rows
        self._marked: tuple[int, str, str] | None = None
        self._choices = {column: choices(column, station) or {} for column in HEADINGS}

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
        typed = {column: " ".join(str(row.get(column, "")).split()) for column in self.columns}
        values, faults = read_cells(typed | {DIRECTION: row.get(DIRECTION, "")}, self.station)
        if DAYS in values:
            values[DAYS] = days_shown(values[DAYS])
        values |= {end: HERE_WORD for end in ("from", "to") if values.get(end) == HERE}
        plain = {
            name: clock_face(v) if isinstance(v, int) else v or ""
            for name, v in values.items()
            if name in typed
        }
        texts = {c: str(fault) if typed[c] else tr("This must be filled in.") for c, fault in faults.items()}
        others = {key: value for key, value in row.items() if key not in (DAYS, DIRECTION)}
        return others | typed | plain, texts

    def _count(self) -> None:
        self._days, self._marked = {}, None
        for row, faults in zip(self.rows, self._faults, strict=True):
            self._days.setdefault(row["train"], []).append(_days(row, faults))

    def mark(self, fault: tuple[int, str, str] | None) -> None:
        """A row, a column and a cause, for a fault that only the whole drill shows."""
        self._marked = fault
        self._repaint()

    def _repaint(self) -> None:
        if self.rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, len(self.columns) - 1))

    def faults_of(self, number: int) -> dict[str, str]:
        faults, train = dict(self._faults[number]), self.rows[number]["train"]
        own = _days(self.rows[number], faults)
        if train and sum(share_a_day(own, each) for each in self._days[train]) > 1:
            faults["train"] = tr("train {train} is in the timetable twice", train=train)
        if self._marked and self._marked[0] == number and not faults:
            faults[self._marked[1]] = self._marked[2]
        return faults

    def faults(self) -> Iterator[tuple[int, str, str]]:
        for number in range(len(self.rows)):
            faults = self.faults_of(number)
            yield from ((number, column, faults[column]) for column in self.columns if column in faults)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if role != Role.DisplayRole:
            return None
        return str(
            HEADINGS[self.columns[section]] if orientation == Qt.Orientation.Horizontal else section + 1
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        column = self.columns[index.column()]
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
        row = self.rows[number] | {self.columns[index.column()]: value}
        self.rows[number], self._faults[number] = self._understood(row)
        self._count()
        self._repaint()
        self.changed.emit()
        return True
