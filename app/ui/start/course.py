"""The list of drills: the course in teaching order, then each station's own."""

import random
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTreeWidgetItem

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.reader import find_layout, load_station
from app.office.results import Attempt
from app.training.drills.catalogue import course, own_drills
from app.training.drills.drill import Drill
from app.training.drills.generated import generated_drills, surprise
from app.ui.common.verdicts import verdict_colour
from app.ui.common.widgets import Card, label, listing

SURPRISES = 10_000
Scores = Mapping[str, Attempt]
TITLE = Qt.ItemDataRole.UserRole


class CourseCard(Card):
    chosen = Signal()
    activated = Signal()
    unreadable = Signal(str)

    def __init__(self, data: Path) -> None:
        super().__init__()
        self._data, self._for_exam = data, False
        self._drills: dict[QTreeWidgetItem, Drill] = {}
        self._surprises: dict[QTreeWidgetItem, Drill] = {}
        self._stations: dict[Path, tuple[QTreeWidgetItem, list[str]]] = {}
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

    @property
    def drill(self) -> Drill | None:
        item = self.list.currentItem()
        return self._drills.get(item) if item else None

    def show_station(self, layout: str) -> None:
        """Lists its drills, afresh if it or they have been edited since."""
        try:
            station = load_station(layout)
        except BadInput:  # it has been moved or broken, or is still being drawn
            return
        own, trouble = [], ""
        try:
            own = own_drills(layout, self._data)
        except BadInput as error:
            trouble = str(error)
        key, texts = find_layout(layout).resolve(), [station.text, trouble, *(each.text for each in own)]
        if key in self._stations:
            if self._stations[key][1] == texts:
                return
            self._remove(self._stations[key][0])
        group = self._group(tr("{station}: surprises, and each failure", station=station.name))
        self._stations[key] = group, texts
        drill = surprise(station, layout, 1)
        self._surprises[self._add(group, drill, tr("A surprise shift, new each time"))] = drill
        for drill in (*own, *generated_drills(station, layout)[:-1]):
            self._add(group, drill, str(drill.title))
        if trouble:
            self.unreadable.emit(trouble)

    def choose(self, drill: Drill | None) -> None:
        for item, each in self._drills.items():
            if drill and each.id == drill.id:
                self.list.setCurrentItem(item)

    def add_file(self, drill: Drill) -> None:
        listed = next((item for item, each in self._drills.items() if each.id == drill.id), None)
        item = listed or self._add(self._group(drill.id), drill, "")
        self._drills[item] = drill
        self._name(item, str(drill.title))
        self.list.setCurrentItem(item)
        self.chosen.emit()

    def hide_titles(self, for_exam: bool) -> None:
        """A title names the answer."""
        self._for_exam = for_exam
        for item in self._drills:
            self._name(item, item.data(0, TITLE))

    def _name(self, item: QTreeWidgetItem, title: str) -> None:
        item.setData(0, TITLE, title)
        if self._for_exam and (group := item.parent()):
            title = tr("Exam {number}", number=group.indexOfChild(item) + 1)
        item.setText(0, title)

    def _remove(self, group: QTreeWidgetItem) -> None:
        for item in group.takeChildren():
            del self._drills[item]
            self._surprises.pop(item, None)
        self.list.takeTopLevelItem(self.list.indexOfTopLevelItem(group))

    def show_scores(self, scores: Scores) -> None:
        for item, drill in self._surprises.items():
            self._drills[item] = surprise(drill.station, drill.layout, random.randrange(1, SURPRISES))
        for item, drill in self._drills.items():
            best = scores.get(drill.id)
            item.setText(2, _score(best) if best else "")
            if best:
                item.setForeground(2, QColor(verdict_colour(best)))
        complete = {drill for drill, best in scores.items() if best.completes}
        to_pass = [item for item in self._course if self._drills[item].id not in complete]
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
        item = QTreeWidgetItem(group, ["", str(drill.station.name)])
        self._name(item, title)
        self._drills[item] = drill
        return item

    def _activate(self, item: QTreeWidgetItem) -> None:
        if item in self._drills:
            self.activated.emit()


def _score(best: Attempt) -> str:
    if best.completes:
        return tr("{score}, passed", score=best.score)
    if best.passed:
        return tr("{score}, with help", score=best.score)
    return tr("{score}, not passed", score=best.score)
