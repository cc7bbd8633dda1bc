"""The trainees, and for the one chosen: history, progress and weak rules."""

from functools import partial
from html import escape

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QDialog,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from app.base.errors import BadInput
from app.base.text import tr
from app.office.class_summary import export_class_summary
from app.office.office import Office
from app.office.results import MODES, Attempt, weak_rules
from app.rules.summaries import title_of
from app.ui.common.saving import save_as
from app.ui.common.verdicts import verdict_colour
from app.ui.common.widgets import Card, label, listing, push_button
from app.ui.trainees.progress import Progress

ID = Qt.ItemDataRole.UserRole


class TraineesWindow(QDialog):
    debrief_requested = Signal(int)
    rule_requested = Signal(str)
    changed = Signal()  # a trainee was added or renamed

    def __init__(self, office: Office, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._office = office
        self.setObjectName("trainees_window")
        self.setWindowTitle(tr("Trainees"))
        self.people = listing(tr("Trainees"), [tr("Name")], 0)
        self.people.setHeaderHidden(True)
        self.name = QLineEdit(placeholderText=tr("Type a name"))
        self.history = listing(
            tr("History"),
            [tr("Date"), tr("Drill"), tr("Station"), tr("Mode"), tr("Score"), tr("Result"), tr("Help")],
            1,
        )
        self.weak = listing(
            tr("Weak rules"), [tr("Rule"), tr("Subject"), tr("Findings"), tr("Marks lost")], 1
        )
        self.progress = Progress()
        self.message = label(name="problem", wrap=True)
        self._rename = push_button(tr("Rename"), "rename", self._rename_chosen)
        self._open = push_button(tr("Open the debrief"), "open_debrief", self._open_chosen)
        self._lay_out()

        self.people.currentItemChanged.connect(self._show_chosen)
        self.name.returnPressed.connect(self._add)
        self.history.itemActivated.connect(self._open_chosen)
        self.weak.itemActivated.connect(self._ask_for_rule)
        self.resize(1280, 640)
        self.refresh()

    @property
    def trainee(self) -> int | None:
        return _chosen(self.people)

    def refresh(self, choose: int | None = None) -> None:
        """Reads the records again, and shows this trainee, or else the one who was showing."""
        choose = choose or self.trainee
        try:
            people: list[tuple[int | None, str]] = [(each.id, each.name) for each in self._office.trainees()]
            if self._office.history(None):
                people.append((None, tr("(no name given)")))
        except BadInput as error:
            self.message.setText(str(error))
            return
        self.people.clear()
        for number, name in people:
            item = QTreeWidgetItem(self.people, [name])
            item.setData(0, ID, number)
            if self.people.topLevelItemCount() == 1 or (choose and number == choose):
                self.people.setCurrentItem(item)
        self._show_chosen()

    def _lay_out(self) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(push_button(tr("Add"), "add", self._add))
        buttons.addWidget(self._rename)
        people = _card(tr("Trainees"), self.people, self.name)
        people.column.addLayout(buttons)
        people.setFixedWidth(self.fontMetrics().averageCharWidth() * 32)
        key = tr("Each attempt at a drill. The dashed line is the pass mark; a hollow dot had help.")
        foot = QHBoxLayout()
        foot.addWidget(push_button(tr("Save the class summary"), "class_summary", self._save))
        foot.addWidget(self.message, 1)
        foot.addWidget(self._open)
        foot.addWidget(push_button(tr("Close"), "close", self.close))
        grid = QGridLayout(self)
        grid.addWidget(people, 0, 0, 2, 1)
        grid.addWidget(_card(tr("Progress"), self.progress, label(key, "faint", wrap=True)), 0, 1)
        grid.addWidget(_card(tr("Weak rules"), self.weak), 0, 2)
        grid.addWidget(_card(tr("History"), self.history), 1, 1, 1, 2)
        grid.addLayout(foot, 2, 0, 1, 3)
        for index in (0, 1):
            grid.setRowStretch(index, 1)
            grid.setColumnStretch(index + 1, 1)

    def _show_chosen(self) -> None:
        try:
            history = self._office.history(self.trainee) if self.people.currentItem() else []
        except BadInput as error:
            self.message.setText(str(error))
            history = []
        self.history.clear()
        items = [_row(each) for each in reversed(history)]
        self.history.addTopLevelItems(items)
        if items:
            self.history.setCurrentItem(items[0])
        self.weak.clear()
        for each in weak_rules(history):
            item = QTreeWidgetItem(
                self.weak, [each.rule, title_of(each.page), str(each.findings), str(each.marks)]
            )
            item.setData(0, Qt.ItemDataRole.UserRole, each.page)
        self.progress.show_history(history)
        self._open.setEnabled(bool(history))
        self._rename.setEnabled(self.trainee is not None)

    def _add(self) -> None:
        self._give_name(None)

    def _rename_chosen(self) -> None:
        self._give_name(self.trainee)

    def _give_name(self, trainee: int | None) -> None:
        try:
            if trainee is None:
                trainee = self._office.add_trainee(self.name.text()).id
            else:
                self._office.rename_trainee(trainee, self.name.text())
        except BadInput as error:
            self.message.setText(str(error))
            self.name.setFocus()
            return
        self.name.clear()
        self.message.clear()
        self.refresh(trainee)
        self.changed.emit()

    def _open_chosen(self) -> None:
        if result := _chosen(self.history):
            self.debrief_requested.emit(result)

    def _ask_for_rule(self, item: QTreeWidgetItem) -> None:
        self.rule_requested.emit(item.data(0, Qt.ItemDataRole.UserRole))

    def _save(self) -> None:
        write = partial(export_class_summary, self._office)
        self.message.setText(save_as(self, tr("Save the class summary"), "class-summary.xlsx", write))


def _chosen(tree: QTreeWidget) -> int | None:
    item = tree.currentItem()
    number: int | None = item.data(0, ID) if item else None
    return number


def _card(heading: str, body: QWidget, *below: QWidget) -> Card:
    card = Card()
    card.column.addWidget(label(heading, "heading"))
    card.column.addWidget(body, 1)
    for part in below:
        card.column.addWidget(part)
    return card


def _row(attempt: Attempt) -> QTreeWidgetItem:
    item = QTreeWidgetItem(
        [
            f"{attempt.taken:%d-%m-%Y %H:%M}",
            str(attempt.heading),
            str(attempt.station),
            str(MODES[attempt.mode]),
            str(attempt.score) if attempt.drill else "",
            attempt.verdict if attempt.is_own else tr("Not counted"),
            attempt.help_given,
        ]
    )
    item.setData(0, ID, attempt.id)
    if attempt.variant is not None:
        item.setToolTip(1, f"<qt>{escape(tr('Set from the drill “{title}”.', title=attempt.title))}</qt>")
    if attempt.counts:
        item.setForeground(5, QColor(verdict_colour(attempt)))
    return item
