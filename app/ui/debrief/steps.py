"""His steps beside the model's."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.base.errors import BadInput
from app.base.text import say, tr
from app.office.comparison import Pair, models_actions, side_by_side
from app.office.debrief import Debrief
from app.ui.common import theme
from app.ui.common.widgets import label, named

MATCHES = {
    "same": (say("The same"), theme.FAINT),
    "moved": (say("In another order"), theme.INK),
    "his_only": (say("Only yours"), theme.AMBER),
    "models_only": (say("Only the model's"), theme.AMBER),
    "worked_for_him": (say("Done for you"), theme.LINK),
}


class StepsPage(QWidget):
    chosen = Signal(int)

    def __init__(self, debrief: Debrief) -> None:
        super().__init__()
        self._debrief = debrief
        self.pairs: list[Pair] | None = None
        self._note = label(
            tr("There is often more than one right way. Only a finding marks a mistake."), "faint", wrap=True
        )
        self._only = named(QCheckBox(tr("Only the differences")), "only_differences")
        self._only.toggled.connect(self._filter)
        self.table = table = named(QTableWidget(0, 5), "trains", tr("Steps"))
        table.setHorizontalHeaderLabels([tr("Time"), tr("Your step"), "", tr("Time"), tr("The model's step")])
        table.verticalHeader().hide()
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        for wide in (1, 4):
            table.horizontalHeader().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        table.setTabKeyNavigation(False)
        table.setAlternatingRowColors(True)
        table.setShowGrid(False)
        table.cellActivated.connect(self._go)
        top = QHBoxLayout()
        top.addWidget(self._note, 1)
        top.addWidget(self._only)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.addLayout(top)
        column.addWidget(table, 1)

    def showEvent(self, event: QShowEvent) -> None:
        """The model works the drill only when somebody wants to see it."""
        if self.pairs is not None:
            return
        debrief = self._debrief
        try:
            models = models_actions(debrief.record, debrief.actions)
        except BadInput:
            self.pairs = []
            self._note.setText(
                tr("This release cannot work that drill again, so the model's steps cannot be shown.")
            )
            return
        self.pairs = side_by_side(debrief.actions, models, debrief.attempt.handed_over)
        self.table.setRowCount(len(self.pairs))
        for row, pair in enumerate(self.pairs):
            self._fill(row, pair)

    def _fill(self, row: int, pair: Pair) -> None:
        clock, (match, colour) = self._debrief.attempt.clock, MATCHES[pair.match]
        his, models = (
            [clock(each.time), str(each.text)] if each else ["", ""] for each in (pair.his, pair.models)
        )
        if pair.his and pair.his.by_model:
            his[1] = tr("The model: {deed}", deed=pair.his.text)
        said = str(match)
        if self._has_a_finding(pair):
            said, colour = tr("{match}; a finding here", match=match), theme.ALERT
        for column, text in enumerate([*his, said, *models]):
            item = QTableWidgetItem(text)
            item.setForeground(QColor(theme.INK if colour == theme.FAINT and column in (1, 4) else colour))
            self.table.setItem(row, column, item)

    def _has_a_finding(self, pair: Pair) -> bool:
        return pair.his is not None and pair.his.is_faulted

    def _filter(self, only: bool) -> None:
        for row, pair in enumerate(self.pairs or ()):
            self.table.setRowHidden(
                row, only and pair.match in ("same", "worked_for_him") and not self._has_a_finding(pair)
            )

    def _go(self, row: int, _column: int) -> None:
        """For a step that he left out, to his last before it."""
        earlier = [each.his.time for each in (self.pairs or [])[: row + 1] if each.his]
        self.chosen.emit(earlier[-1] if earlier else self._debrief.attempt.handed_over)
