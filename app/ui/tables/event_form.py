"""One event of a drill, made by picking from lists."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from app.base.text import tr
from app.layout.station import Station
from app.layout.timetables.timetable import DAY
from app.ui.common.widgets import label
from app.ui.tables import happenings as h
from app.ui.tables.choices import picker


class PatternForm(QWidget):
    """A list of patterns, and under it a field for each gap of the one that is chosen."""

    changed = Signal()

    def __init__(self, patterns: h.Patterns, station: Station, trains: Callable[[], Sequence[str]]) -> None:
        super().__init__()
        self._station, self._trains = station, trains
        self.kind = picker({pattern: str(text) for pattern, text in patterns.items()})
        self.fields: dict[str, QComboBox | QLineEdit] = {}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow(self.kind)
        self.kind.activated.connect(self._choose)

    @property
    def values(self) -> dict[str, str]:
        def value(field: QComboBox | QLineEdit) -> str:
            if isinstance(field, QLineEdit):
                return field.text().strip()
            return field.currentText().strip() if field.isEditable() else field.currentData() or ""

        return {gap: value(field) for gap, field in self.fields.items()}

    @property
    def line(self) -> str:
        return str(self.kind.currentData()).format_map(self.values)

    def show_pattern(self, pattern: str, values: Mapping[str, str]) -> None:
        self.kind.setCurrentIndex(self.kind.findData(pattern))
        self._lay_fields(0, values)

    def _choose(self) -> None:
        self._lay_fields(0, self.values)
        self.changed.emit()

    def _gear_chosen(self) -> None:
        """Each piece of gear has its own ways to fail."""
        self._lay_fields(1, self.values)
        self.changed.emit()

    def _lay_fields(self, kept: int, values: Mapping[str, str]) -> None:
        while len(self.fields) > kept:
            self._form.removeRow(self.fields.popitem()[1])
        for gap in h.gaps_of(self.kind.currentData())[kept:]:
            self.fields[gap] = self._field(gap, values.get(gap, ""))
            self._form.addRow(str(h.GAPS.get(gap, gap)), self.fields[gap])

    def _field(self, gap: str, value: str) -> QComboBox | QLineEdit:
        if gap == "train":
            box = picker({train: train for train in self._trains()}, value)
            box.setEditable(True)  # a light engine that is sent for is in no list
            box.setCurrentText(value or box.currentText())
            box.currentTextChanged.connect(self.changed)
            return box
        offered = h.choices_for(gap, self._station, self.values)
        if offered is None:
            field = QLineEdit(value)
            field.textEdited.connect(self.changed)
            return field
        box = picker(offered, value)
        box.activated.connect(self._gear_chosen if gap == "gear" else self.changed)
        return box


class EventForm(QWidget):
    changed = Signal()

    def __init__(self, station: Station, trains: Callable[[], Sequence[str]]) -> None:
        super().__init__()
        self._station = station
        self.action = PatternForm(h.ACTIONS, station, trains)
        self.moment = PatternForm(h.MOMENTS, station, trains)
        self.after = QDoubleSpinBox(decimals=1, maximum=DAY, singleStep=10)
        delay = QFormLayout()
        delay.addRow(tr("And then wait, seconds"), self.after)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(label(tr("What happens"), "heading"))
        column.addWidget(self.action)
        column.addSpacing(12)
        column.addWidget(label(tr("When"), "heading"))
        column.addWidget(self.moment)
        column.addLayout(delay)
        column.addStretch()
        for signal in (self.action.changed, self.moment.changed, self.after.valueChanged):
            signal.connect(self.changed)

    def show_event(self, event: Mapping[str, Any]) -> None:
        self.blockSignals(True)
        self.action.show_pattern(*h.action_of(event, self._station))
        self.moment.show_pattern(*h.moment_of(event, self._station))
        self.after.setValue(event.get("after") or 0)
        self.blockSignals(False)

    @property
    def written(self) -> dict[str, Any]:
        """An empty value is left out of the file."""
        after, at_a_time = self.after.value(), self.moment.kind.currentData() == h.AT_A_TIME
        return {
            "do": self.action.line,
            "at": (self.moment.line or "?") if at_a_time else "",  # no time is a mistake, not the start
            "when": "" if at_a_time else self.moment.line,
            "after": int(after) or "" if after.is_integer() else after,
        }
