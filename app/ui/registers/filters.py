"""The row of search and filters above a register."""

from collections.abc import Callable, Sequence
from datetime import date, datetime

from PySide6.QtCore import QDate, Signal
from PySide6.QtWidgets import QComboBox, QDateEdit, QHBoxLayout, QLabel, QLineEdit, QWidget

from app.base.text import tr
from app.office.records import Filter
from app.ui.common.widgets import push_button


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self, gear: Sequence[str], now: Callable[[], datetime], can_be_open: bool = True) -> None:
        super().__init__()
        self._search = QLineEdit(placeholderText=tr("Search every column"), clearButtonEnabled=True)
        self._search.setObjectName("search")
        self._search.setMaxLength(200)
        self._search.textChanged.connect(self.changed)

        self._state = self._choice("state_filter", [tr("Open and closed"), tr("Open"), tr("Closed")])
        self._gear = self._choice("gear_filter", [tr("All gear"), *gear])

        self._dated = push_button(tr("Between dates"), "date_filter")
        self._dated.setCheckable(True)
        self._dated.toggled.connect(self.changed)
        self._since, self._until = self._day("since", now()), self._day("until", now())

        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._search, 1)
        for widget in (self._state, self._gear, self._dated, self._since, QLabel("–"), self._until):
            row.addWidget(widget)
        if not gear:
            self._gear.hide()
        if not can_be_open:
            self._state.hide()

    def wanted(self) -> Filter:
        dated = self._dated.isChecked()
        return Filter(
            text=self._search.text().strip(),
            closed=(None, False, True)[self._state.currentIndex()],
            gear=self._gear.currentText() if self._gear.currentIndex() else "",
            since=_date(self._since) if dated else None,
            until=_date(self._until) if dated else None,
        )

    def copy(self, other: "FilterBar") -> None:
        self._search.setText(other._search.text())
        self._state.setCurrentIndex(other._state.currentIndex())
        self._gear.setCurrentIndex(other._gear.currentIndex())
        self._since.setDate(other._since.date())
        self._until.setDate(other._until.date())
        self._dated.setChecked(other._dated.isChecked())

    def clear(self) -> None:
        self._search.clear()
        self._state.setCurrentIndex(0)
        self._gear.setCurrentIndex(0)
        self._dated.setChecked(False)

    def _choice(self, name: str, items: Sequence[str]) -> QComboBox:
        box = QComboBox()
        box.setObjectName(name)
        box.addItems(items)
        box.currentIndexChanged.connect(self.changed)
        return box

    def _day(self, name: str, today: datetime) -> QDateEdit:
        edit = QDateEdit(QDate(today.year, today.month, today.day))
        edit.setObjectName(name)
        edit.setDisplayFormat("dd-MM-yyyy")
        edit.setCalendarPopup(True)
        edit.setEnabled(False)
        edit.dateChanged.connect(self.changed)
        self._dated.toggled.connect(edit.setEnabled)
        return edit


def _date(edit: QDateEdit) -> date:
    day = edit.date()
    return date(day.year(), day.month(), day.day())
