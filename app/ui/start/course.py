"""The list: the course in chapters, each with its lessons and drills; then each station's own drills."""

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
from app.training.lessons.chapters import chapters
from app.training.lessons.lesson import Lesson
from app.ui.common import theme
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
        self._lessons: dict[QTreeWidgetItem, Lesson] = {}
        self._chapters: list[QTreeWidgetItem] = []
        self._course: list[QTreeWidgetItem] = []
        self._surprises: dict[QTreeWidgetItem, Drill] = {}
        self._stations: dict[Path, tuple[QTreeWidgetItem, list[str]]] = {}
        self._progress = label(name="heading")
        self.list = listing(tr("Drills"), [tr("Course"), tr("Station"), tr("Progress")], widest=0)
        self.list.setRootIsDecorated(True)
        self.list.setWordWrap(False)
        self.list.setIndentation(16)
        self.list.currentItemChanged.connect(self.chosen)
        self.list.setExpandsOnDoubleClick(False)
        self.list.itemClicked.connect(lambda item: item.setExpanded(not item.isExpanded()))
        self.list.itemActivated.connect(self._activate)
        self.column.addWidget(self._progress)
        self.column.addWidget(self.list, 1)
        for number, chapter in enumerate(chapters(course()), 1):
            group = self._group(f"{number}. {chapter.title}")
            group.setFirstColumnSpanned(False)
            group.setData(0, TITLE, group.text(0))
            self._chapters.append(group)
            for lesson in chapter.lessons:
                item = QTreeWidgetItem(group, [tr("Lesson: {title}", title=lesson.title)])
                item.setForeground(0, QColor(theme.LINK))
                self._lessons[item] = lesson
                self._course.append(item)
            self._course += [self._add(group, drill, str(drill.title)) for drill in chapter.drills]

    @property
    def choice(self) -> Lesson | Drill | None:
        item = self.list.currentItem()
        return (self._lessons.get(item) or self._drills.get(item)) if item else None

    @property
    def drill(self) -> Drill | None:
        """For a lesson, the scene that it begins in."""
        choice = self.choice
        return choice.pages[0].scene if isinstance(choice, Lesson) else choice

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

    def choose(self, wanted: Lesson | Drill | None) -> None:
        listed: dict[QTreeWidgetItem, Lesson | Drill] = {**self._lessons, **self._drills}
        for item, each in listed.items():
            if wanted and each.id == wanted.id:
                self._go_to(item)

    def lead_to(self, lesson: str, drill: str) -> None:
        """Unless he is working outside the course. Exams are listed without the lessons."""
        if self.list.currentItem() in (None, *self._course):
            self.choose(next((each for each in self._drills.values() if each.id == drill), None))
            if not self._for_exam:
                self.choose(next((each for each in self._lessons.values() if each.id == lesson), None))

    def _go_to(self, item: QTreeWidgetItem) -> None:
        if group := item.parent():
            group.setExpanded(True)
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
        for number, group in enumerate(self._chapters, 1):
            group.setText(0, tr("Chapter {number}", number=number) if for_exam else group.data(0, TITLE))
        for item in self._lessons:
            item.setHidden(for_exam)
        if for_exam and (current := self.list.currentItem()) in self._lessons:
            self._go_to(
                next(each for each in self._course[self._course.index(current) :] if each in self._drills)
            )

    def _name(self, item: QTreeWidgetItem, title: str) -> None:
        item.setData(0, TITLE, title)
        if self._for_exam and (group := item.parent()):
            in_course = [each for each in self._course if each in self._drills]
            place = in_course.index(item) if group in self._chapters else group.indexOfChild(item)
            title = tr("Exam {number}", number=place + 1)
        item.setText(0, title)

    def _remove(self, group: QTreeWidgetItem) -> None:
        for item in group.takeChildren():
            del self._drills[item]
            self._surprises.pop(item, None)
        self.list.takeTopLevelItem(self.list.indexOfTopLevelItem(group))

    def show_scores(self, scores: Scores, finished: Mapping[str, int]) -> None:
        """`finished` has his right answers in each lesson that he has finished."""
        for item, drill in self._surprises.items():
            self._drills[item] = surprise(drill.station, drill.layout, random.randrange(1, SURPRISES))
        for item, drill in self._drills.items():
            best = scores.get(drill.id)
            item.setText(2, _score(best) if best else "")
            if best:
                item.setForeground(2, QColor(verdict_colour(best)))
        for item, lesson in self._lessons.items():
            item.setText(2, _answers(lesson, finished[lesson.id]) if lesson.id in finished else "")
            item.setForeground(2, QColor(theme.GOOD))
        complete = {drill for drill, best in scores.items() if best.completes}
        passed = {item for item in self._course if item in self._drills and self._drills[item].id in complete}
        done = passed | {item for item, lesson in self._lessons.items() if lesson.id in finished}
        self._show_progress(done, len(passed))
        self._lead_on([item for item in self._course if item not in done and not item.isHidden()])
        self.chosen.emit()

    def _show_progress(self, done: set[QTreeWidgetItem], passed: int) -> None:
        for group in self._chapters:
            count = sum(item.parent() is group for item in done)
            group.setText(2, tr("{done} of {all} done", done=count, all=group.childCount()))
            group.setForeground(2, QColor(theme.GOOD if count == group.childCount() else theme.FAINT))
        self._progress.setText(
            tr(
                "Lessons: {finished} of {lessons} finished. Drills: {passed} of {drills} passed.",
                finished=len(done) - passed,
                lessons=len(self._lessons),
                passed=passed,
                drills=len(self._course) - len(self._lessons),
            )
        )

    def _lead_on(self, to_do: list[QTreeWidgetItem]) -> None:
        """To the one after the last that was chosen, unless that has still to be done."""
        current = self.list.currentItem()
        if to_do and current in (None, *self._course):
            place = self._course.index(current) if current else 0
            self._go_to(next((each for each in self._course[place:] if each in to_do), to_do[0]))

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
        if item in self._drills or item in self._lessons:
            self.activated.emit()


def _score(best: Attempt) -> str:
    if best.completes:
        return tr("{score}, passed", score=best.score)
    if best.passed:
        return tr("{score}, with help", score=best.score)
    return tr("{score}, not passed", score=best.score)


def _answers(lesson: Lesson, right: int) -> str:
    asked = len(lesson.questions)
    return tr("{right} of {all} right", right=right, all=asked) if asked else tr("finished")
