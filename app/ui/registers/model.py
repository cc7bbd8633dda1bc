"""A register's entries, newest first, fetched a page at a time as the table is scrolled."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from app.base.errors import BadInput
from app.office.office import Office
from app.office.records import EVERYTHING, Cell, Entry, Filter
from app.rules.registers import Register

PAGE = 15
MOST_COUNTED = 1000  # of a search's matches: counting them all would hold up each letter typed
Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class RegisterModel(QAbstractTableModel):
    unreadable = Signal(str)

    def __init__(self, office: Office, register: Register, parent: QObject) -> None:
        super().__init__(parent)
        self.register = register
        self.entries: list[Entry] = []
        self.matching = 0
        self.has_more = False  # than were counted
        self._office = office
        self._wanted = EVERYTHING

    def load(self, wanted: Filter) -> None:
        """Under the same filter, as many rows are loaded as before, so that the reader keeps the place."""
        rows = max(PAGE, len(self.entries)) if wanted == self._wanted else PAGE
        self._wanted = wanted
        try:
            entries = self._page(0, rows)
            more = len(entries) == rows
            most = None if wanted == EVERYTHING else MOST_COUNTED + 1
            matching = self._office.count_entries(self.register.name, wanted, most) if more else len(entries)
        except BadInput as error:
            self.unreadable.emit(str(error))
            return
        self.has_more = matching == most
        self.matching = matching - self.has_more
        if entries != self.entries:
            self.beginResetModel()
            self.entries = entries
            self.endResetModel()

    def cell(self, index: Index) -> Cell:
        return self.entries[index.row()].cells[self.register.columns[index.column()].name]

    def canFetchMore(self, parent: Index) -> bool:
        return not parent.isValid() and (self.has_more or len(self.entries) < self.matching)

    def fetchMore(self, parent: Index) -> None:
        if not self.canFetchMore(parent):
            return
        first = len(self.entries)
        try:
            more = self._page(first, PAGE)
        except BadInput as error:
            more = []
            self.unreadable.emit(str(error))
        if not more:
            self.matching, self.has_more = first, False
            return
        self.beginInsertRows(_ROOT, first, first + len(more) - 1)
        self.entries += more
        self.endInsertRows()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.entries)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.register.columns)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        return self.cell(index).text if index.isValid() and role == Qt.ItemDataRole.DisplayRole else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        if orientation == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole:
            return str(self.register.columns[section].heading)
        return None

    def _page(self, offset: int, limit: int) -> list[Entry]:
        return self._office.entries(
            self.register.name, self._wanted, offset=offset, limit=limit, newest_first=True
        )
