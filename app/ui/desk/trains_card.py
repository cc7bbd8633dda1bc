"""The trains that are here or coming, with the guide below them."""

from html import escape

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QTableWidget, QTableWidgetItem

from app.base.text import tr
from app.shift.view import TrainView
from app.ui import theme
from app.ui.desk.guide import Guide
from app.ui.desk.watch import Watch
from app.ui.widgets import Card, label, tool_button


class TrainsCard(Card):
    menu_requested = Signal(str, str, QPoint)

    def __init__(self, watch: Watch) -> None:
        super().__init__()
        self._watch = watch
        self._trains: list[TrainView] = []
        self.list = QTableWidget(0, 4)
        self.list.setObjectName("trains")
        self.list.setAccessibleName(tr("Trains"))
        self.list.setHorizontalHeaderLabels([tr("Train"), tr("Due"), tr("Line"), tr("Where")])
        self.list.setShowGrid(False)
        self.list.setTabKeyNavigation(False)
        self.list.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.list.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.list.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.list.setMinimumHeight(60)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        across, down = self.list.horizontalHeader(), self.list.verticalHeader()
        down.hide()
        for header in (across, down):
            header.setMinimumSectionSize(16)
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        across.setSectionResizeMode(3, QHeaderView.ResizeMode.Stretch)
        across.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        across.sectionResized.connect(self.list.resizeRowsToContents)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.list.customContextMenuRequested.connect(self._ask_for_menu)
        self.guide = Guide(watch)
        self.guide_switch = tool_button(
            tr("Guide"), "guide_switch", tip=tr("Show the next duty, and how to do it")
        )
        self.guide_switch.setCheckable(True)

        top = QHBoxLayout()
        top.addWidget(label(tr("Trains and duties"), "heading"), 1)
        top.addWidget(self.guide_switch)
        self.column.addLayout(top)
        self.column.addWidget(self.list, 1)
        self.column.addWidget(self.guide)

    def refresh(self) -> None:
        before, self._trains = self._trains, self._watch.sight.trains
        self.list.setRowCount(len(self._trains))
        for row, train in enumerate(self._trains):
            if before[row : row + 1] != [train]:
                self._show(row, train)

    def _show(self, row: int, train: TrainView) -> None:
        due, away = self._clock_face(train.due), self._clock_face(train.departs) if train.stops else ""
        times = f"{due}–{away}" if due and away else due
        colour = theme.FAINT if train.stage == "expected" else theme.AMBER if train.held else theme.INK
        tip = escape(f"{train.train} {train.name} ({train.direction} {train.kind})")
        for column, text in enumerate(
            (f"{train.train}\u00a0{train.direction}", times, train.line, train.state)
        ):
            item = QTableWidgetItem(str(text or ""))
            item.setToolTip(f"<p>{tip}</p>")
            item.setForeground(QColor(theme.ALERT if train.stage == "wrecked" else colour))
            self.list.setItem(row, column, item)

    def _clock_face(self, moment: int | None) -> str:
        return "" if moment is None else f"{self._watch.shift.scene.time_at(moment):%H:%M}"

    def _ask_for_menu(self, place: QPoint) -> None:
        row = self.list.indexAt(place).row()
        if row >= 0 and self._trains[row].here:
            self.menu_requested.emit(
                "train", self._trains[row].train, self.list.viewport().mapToGlobal(place)
            )
