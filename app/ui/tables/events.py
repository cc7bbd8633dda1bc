"""A drill's events: the list, and beside it the one that is chosen."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Signal
from PySide6.QtGui import QBrush, QColor
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QTreeWidgetItem, QVBoxLayout, QWidget

from app.base.text import tr
from app.layout.station import Station
from app.railway.faults import failable_gear
from app.training.drills.draft import Rows
from app.ui.common import theme
from app.ui.common.widgets import listing, push_button
from app.ui.tables.event_form import EventForm
from app.ui.tables.happenings import action_of, in_words


class EventsEditor(QWidget):
    changed = Signal()

    def __init__(self, station: Station, rows: Rows, trains: Callable[[], Sequence[str]]) -> None:
        super().__init__()
        self._station, self.rows = station, rows
        self.form = EventForm(station, lambda: [*trains(), *self._extra_trains()])
        self.list = listing(tr("Events"), [tr("When"), tr("What happens")], widest=1)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.list.addTopLevelItems([QTreeWidgetItem(in_words(row, station)) for row in rows])
        self._remove = push_button(tr("Remove the event"), "remove_event", self._remove_chosen)
        buttons = QHBoxLayout()
        buttons.addWidget(push_button(tr("Add an event"), "add_event", self._add))
        buttons.addWidget(self._remove)
        buttons.addStretch()
        left = QVBoxLayout()
        left.addLayout(buttons)
        left.addWidget(self.list)
        whole = QHBoxLayout(self)
        whole.addLayout(left, 2)
        whole.addWidget(self.form, 1)
        self.list.currentItemChanged.connect(self.show_chosen)
        self.form.changed.connect(self._take)
        self.choose(0)
        self.show_chosen()

    def _extra_trains(self) -> list[str]:
        return [number for row in self.rows if (number := action_of(row, self._station)[1].get("number"))]

    def choose(self, number: int) -> None:
        if item := self.list.topLevelItem(number):
            self.list.setCurrentItem(item)

    def mark(self, wrong: int | None) -> None:
        for number in range(len(self.rows)):
            if item := self.list.topLevelItem(number):
                for column in (0, 1):
                    item.setForeground(column, QColor(theme.ALERT) if number == wrong else QBrush())

    def show_chosen(self) -> None:
        number = self.list.currentIndex().row()
        chosen = 0 <= number < len(self.rows)
        self.form.setVisible(chosen)
        self._remove.setEnabled(chosen)
        if chosen:
            self.form.show_event(self.rows[number])

    def _take(self) -> None:
        number, item = self.list.currentIndex().row(), self.list.currentItem()
        if item:
            self.rows[number] = self.rows[number] | self.form.written
            for column, text in enumerate(in_words(self.rows[number], self._station)):
                item.setText(column, text)
            self.changed.emit()

    def _add(self) -> None:
        self.rows.append({"do": f"fail {failable_gear(self._station)[0]}"})
        self.list.addTopLevelItem(QTreeWidgetItem(in_words(self.rows[-1], self._station)))
        self.choose(len(self.rows) - 1)
        self.changed.emit()

    def _remove_chosen(self) -> None:
        number = self.list.currentIndex().row()
        self.list.takeTopLevelItem(number)
        del self.rows[number]
        self.show_chosen()
        self.changed.emit()
