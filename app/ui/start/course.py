"""The list of drills: the course in teaching order, then each station's own."""

import random
from collections.abc import Mapping
from contextlib import suppress

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTreeWidgetItem

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.reader import load_station, shipped_layouts
from app.training.drills.catalogue import course, written_drills
from app.training.drills.drill import Drill
from app.training.drills.generated import generated_drills, surprise
from app.ui import theme
from app.ui.widgets import Card, label, listing

SURPRISES = 10_000
Scores = Mapping[str, tuple[int, bool]]


class CourseCard(Card):
    chosen = Signal()
    activated = Signal()
    unreadable = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._drills: dict[QTreeWidgetItem, Drill] = {}
        self._surprises: dict[QTreeWidgetItem, Drill] = {}
        self._layouts: set[str] = set()
        self._progress = label(name="heading")
        self.list = listing(tr("Drills"), [tr("Drill"), tr("Station"), tr("Best score")], widest=0)
        self.list.setRootIsDecorated(True)
        self.list.setWordWrap(False)
        self.list.setIndentation(16)
        self.list.currentItemChanged.connect(self.chosen)
        self.list.itemActivated.connect(self._activate)
        self.column.addWidget(self._progress)
        self.column.addWidget(self.list, 1)
        group = self._group(tr("The course, in teaching order"))
        self._course = [self._add(group, drill, f"{n}. {drill.title}") for n, drill in enumerate(course(), 1)]
        group.setExpanded(True)
        for layout in shipped_layouts():
            self.add_station(layout)

    @property
    def drill(self) -> Drill | None:
        item = self.list.currentItem()
        return self._drills.get(item) if item else None

    def add_station(self, layout: str) -> None:
        if layout.lower() in self._layouts:
            return
        with suppress(BadInput):  # it has been moved or broken since it was last opened
            station = load_station(layout)
            self._layouts.add(layout.lower())
            group = self._group(tr("{station}: surprises, and each failure", station=station.name))
            drill = surprise(station, layout, 1)
            self._surprises[self._add(group, drill, tr("A surprise shift, new each time"))] = drill
            own = []
            try:
                own = [] if layout.lower() in shipped_layouts() else written_drills(layout)
            except BadInput as error:
                self.unreadable.emit(str(error))
            for drill in (*own, *generated_drills(station, layout)[:-1]):
                self._add(group, drill, str(drill.title))

    def add_file(self, drill: Drill) -> None:
        group = self._group(drill.id)
        self.list.setCurrentItem(self._add(group, drill, str(drill.title)))

    def show_scores(self, scores: Scores) -> None:
        for item, drill in self._surprises.items():
            self._drills[item] = surprise(drill.station, drill.layout, random.randrange(1, SURPRISES))
        for item, drill in self._drills.items():
            score, passed = scores.get(drill.id, (None, False))
            text = (
                tr("{score}, passed", score=score or 0)
                if passed
                else tr("{score}, not passed", score=score or 0)
            )
            item.setText(2, "" if score is None else text)
            item.setForeground(2, QColor(theme.GOOD if passed else theme.ALERT))
        to_pass = [item for item in self._course if not scores.get(self._drills[item].id, (0, False))[1]]
        done = len(self._course) - len(to_pass)
        self._progress.setText(
            tr("Drills: {passed} of the course's {all} passed", passed=done, all=len(self._course))
        )
        current = self.list.currentItem()
        if to_pass and current in (None, *self._course):
            # The one after the last that was chosen, unless that has still to be passed.
            place = self._course.index(current) if current else 0
            self.list.setCurrentItem(
                next((each for each in self._course[place:] if each in to_pass), to_pass[0])
            )
        self.chosen.emit()

    def _group(self, title: str) -> QTreeWidgetItem:
        group = QTreeWidgetItem(self.list, [title])
        font = group.font(0)
        font.setBold(True)
        group.setFont(0, font)
        group.setFirstColumnSpanned(True)
        return group

    def _add(self, group: QTreeWidgetItem, drill: Drill, title: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(group, [title, str(drill.station.name)])
        self._drills[item] = drill
        return item

    def _activate(self, item: QTreeWidgetItem) -> None:
        if item in self._drills:
            self.activated.emit()
