"""A drill's title and times, and its own settings."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt, QTime, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QPlainTextEdit,
    QScrollArea,
    QSpinBox,
    QTimeEdit,
    QWidget,
)

from app.base.text import tr
from app.layout.settings import Settings
from app.layout.timetables.timetable import DAY
from app.training.drills.reader import DrillFile
from app.ui.common.captions import KEYS, KEYS_IN
from app.ui.common.widgets import label

ACROSS = 3
MOST_SEED = 2**31 - 1


def _both(english: str, hindi: str) -> str | list[str]:
    english, hindi = english.strip(), hindi.strip()
    return [english or hindi, hindi] if hindi else english


class AboutPage(QWidget):
    changed = Signal()

    def __init__(self, file: DrillFile) -> None:
        super().__init__()
        self.titles = QLineEdit(file.title.en), QLineEdit(file.title.hi)
        self.briefings = [
            QPlainTextEdit(e, tabChangesFocus=True) for e in (file.briefing.en, file.briefing.hi)
        ]
        self.start = QTimeEdit(QTime(file.start.hour, file.start.minute, file.start.second))
        self.start.setDisplayFormat("HH:mm:ss" if file.start.second else "HH:mm")
        self.minutes = QSpinBox(minimum=1, maximum=DAY // 60, value=file.minutes)
        self.fog = QCheckBox(tr("It begins in fog"))
        self.fog.setChecked(file.weather == "fog")
        self.seed = QSpinBox(maximum=MOST_SEED, value=max(0, min(file.seed, MOST_SEED)))
        form = QFormLayout(self)
        form.addRow(tr("Title in English"), self.titles[0])
        form.addRow(tr("Title in Hindi"), self.titles[1])
        form.addRow(tr("Briefing in English"), self.briefings[0])
        form.addRow(tr("Briefing in Hindi"), self.briefings[1])
        for caption, field in (
            (tr("It begins at"), self.start),
            (tr("Minutes allowed"), self.minutes),
            (tr("Sheet of private numbers"), self.seed),
        ):
            field.setFixedWidth(10 * self.fontInfo().pixelSize())
            form.addRow(caption, field)
        form.addRow("", self.fog)
        for signal in (
            self.start.timeChanged,
            self.minutes.valueChanged,
            *(e.textEdited for e in self.titles),
        ):
            signal.connect(self.changed)

    @property
    def title(self) -> str:
        return self.titles[0].text().strip() or self.titles[1].text().strip()

    @property
    def values(self) -> dict[str, Any]:
        return {
            "title": _both(*(each.text() for each in self.titles)),
            "briefing": _both(*(each.toPlainText() for each in self.briefings)),
            "start": self.start.time().toString(self.start.displayFormat()),
            "minutes": self.minutes.value(),
            "weather": "fog" if self.fog.isChecked() else None,
            "seed": self.seed.value(),
        }


class SettingsPage(QScrollArea):
    changed = Signal()

    def __init__(self, usual: Settings, own: Mapping[str, Any]) -> None:
        super().__init__(widgetResizable=True)
        self._usual, self._own = usual.model_dump(), own
        self.fields: dict[str, QCheckBox | QDoubleSpinBox] = {}
        page = QWidget()
        grid = QGridLayout(page)
        about = tr("These are the station's own values. What you change here holds in this drill only.")
        grid.addWidget(label(about, "faint", wrap=True), 0, 0, 1, 2 * ACROSS)
        deep = -(-len(self._usual) // ACROSS)
        for number, key in enumerate(self._usual):
            column, row = divmod(number, deep)
            caption = str(KEYS_IN.get(("settings", key)) or KEYS.get(key) or key)
            self.fields[key] = self._field(key)
            self.fields[key].setAccessibleName(caption)
            words = label(caption, wrap=True)
            words.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            grid.addWidget(words, row + 1, 2 * column)
            grid.addWidget(self.fields[key], row + 1, 2 * column + 1)
            grid.setColumnStretch(2 * column, 1)
        grid.setRowStretch(deep + 1, 1)
        self.setWidget(page)

    def _field(self, key: str) -> QCheckBox | QDoubleSpinBox:
        usual, own = self._usual[key], self._own.get(key)
        value = own if isinstance(own, int | float) else usual
        if isinstance(usual, bool):
            tick = QCheckBox()
            tick.setChecked(bool(value))
            tick.toggled.connect(self.changed)
            return tick
        box = QDoubleSpinBox(decimals=2 if value % 1 else 0, maximum=100_000)
        box.setValue(max(0, min(value, box.maximum())))
        box.valueChanged.connect(self.changed)
        return box

    @property
    def values(self) -> dict[str, Any]:
        shown = {k: f.isChecked() if isinstance(f, QCheckBox) else f.value() for k, f in self.fields.items()}
        return {
            key: int(value) if isinstance(value, float) and value.is_integer() else value
            for key, value in shown.items()
            if key in self._own or abs(value - self._usual[key]) > 0.005
        }
