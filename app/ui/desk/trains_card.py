"""The trains that are here or coming, with the guide below them."""

import math
from html import escape

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from app.base.text import Text, say, tr
from app.rules.authorities import PASS_AT_ON
from app.shift.view import TrainView
from app.ui.common import theme
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import Card, OneLine, label, tool_button
from app.ui.desk.guide import Guide
from app.ui.desk.notices import notices

LINE_COLUMN, BOUND_COLUMN = 2, 4
DUE_COLUMN = 1
NARROW = 28  # type sizes


class TrainsCard(Card):
    menu_requested = Signal(str, str, QPoint)

    def __init__(self, controller: ShiftController) -> None:
        super().__init__()
        self._controller = controller
        self._trains: list[TrainView] = []
        self.list = QTableWidget(0, 5)
        self.list.setObjectName("trains")
        self.list.setAccessibleName(tr("Trains"))
        self.list.setHorizontalHeaderLabels(
            [tr("Train"), tr("Due"), tr("Line"), tr("Where"), tr("Bound for")]
        )
        self.list.setShowGrid(False)
        self.list.setTabKeyNavigation(False)
        self.list.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.list.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.list.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.list.setMinimumHeight(60)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        across, down = self.list.horizontalHeader(), self.list.verticalHeader()
        down.hide()
        across.moveSection(BOUND_COLUMN, 1)
        across.setMinimumSectionSize(16)
        for header in (across, down):
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        down.setMinimumSectionSize(self.fontMetrics().height() + 4)
        across.setSectionResizeMode(3, QHeaderView.ResizeMode.Stretch)
        across.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        across.sectionResized.connect(self.list.resizeRowsToContents)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(self._ask_for_menu)
        self.notices = label(name="problem", wrap=True)
        self.guide = Guide(controller)
        self.guide_switch = tool_button(
            tr("Guide"), "guide_switch", tip=tr("Show the next duty, and how to do it")
        )
        self.hint = tool_button(tr("Hint"), "hint", tip=tr("Show the next duty, and how to do it"))
        self.show_me = tool_button(
            tr("Show me"), "show_me", tip=tr("The model Station Master takes the next step")
        )
        self.take_over = tool_button(
            tr("Take over"),
            "take_over",
            tip=tr("The model Station Master works until you take the desk back"),
        )
        for button in (self.guide_switch, self.take_over):
            button.setCheckable(True)

        self._top = QWidget()
        top, mode = QHBoxLayout(self._top), controller.mode
        top.setContentsMargins(0, 0, 0, 0)
        top.setSpacing(3)
        top.addWidget(OneLine(tr("Trains and duties"), "heading"), 1)
        offered = {
            self.guide_switch: controller.duty.drill is None,
            self.hint: mode.hints,
            self.show_me: mode.helps,
            self.take_over: mode.helps,
        }
        for button, is_offered in offered.items():
            top.addWidget(button)
            if not is_offered:
                button.hide()
        self.column.addWidget(self._top)
        self.column.addWidget(self.notices)
        self.column.addWidget(self.list, 1)
        self.notices.hide()
        self.column.addWidget(self.guide)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Beside a form, the times give their room to where each train is."""
        super().resizeEvent(event)
        self.list.setColumnHidden(DUE_COLUMN, self.width() < NARROW * self.fontInfo().pixelSize())

    def make_room_for(self, lesson: QWidget) -> None:
        """Its card stands in for the guide and its buttons."""
        self._top.hide()
        self.column.addWidget(lesson, 3)

    def refresh(self) -> None:
        self.notices.setText(" · ".join(notices(self._controller.sight)))
        self.notices.setVisible(bool(self.notices.text()))
        before, drill = self._trains, self._controller.duty.drill
        ends = drill.minutes * 60_000 if drill else math.inf  # its trains are booked for the next day too
        self._trains = [each for each in self._controller.sight.trains if (each.due or 0) < ends]
        self.list.setRowCount(len(self._trains))
        for row, train in enumerate(self._trains):
            if before[row : row + 1] != [train]:
                self._show(row, train)

    def _show(self, row: int, train: TrainView) -> None:
        due, away = self._clock_face(train.due), self._clock_face(train.departs) if train.stops else ""
        times = f"{due}–{away}" if due and away and not (train.starts_here or train.ends_here) else due
        colour = theme.FAINT if train.stage == "expected" else theme.AMBER if train.held else theme.INK
        tip = escape(f"{train.train} {train.name} ({train.direction} {train.kind})")
        for column, text in enumerate(
            (
                f"{train.train}\u00a0{train.direction}",
                times,
                train.line,
                self._state(train),
                self._bound_for(train),
            )
        ):
            item = QTableWidgetItem(str(text or ""))
            item.setToolTip(f"<p>{tip}</p>")
            item.setForeground(QColor(theme.ALERT if train.stage == "wrecked" else colour))
            if column == LINE_COLUMN:
                item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            self.list.setItem(row, column, item)

    def _bound_for(self, train: TrainView) -> str:
        if train.is_for is None:
            return tr("Ends here")
        return str(self._controller.shift.station.yard.neighbours[train.is_for].name)

    def _state(self, train: TrainView) -> Text:
        if (
            not self._controller.mode.helps and PASS_AT_ON in train.state.template
        ):  # it names the form to give
            return say("Stopped beyond {signal}", signal=train.state.values.get("signal", ""))
        return train.state

    def _clock_face(self, moment: int | None) -> str:
        return "" if moment is None else f"{self._controller.shift.scene.time_at(moment):%H:%M}"

    def _ask_for_menu(self, place: QPoint) -> None:
        row = self.list.indexAt(place).row()
        if row >= 0 and self._trains[row].here:
            self.menu_requested.emit(
                "train", self._trains[row].train, self.list.viewport().mapToGlobal(place)
            )
