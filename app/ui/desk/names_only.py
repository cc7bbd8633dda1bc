"""Tooltips for an exam."""

from html import escape
from typing import Any

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QToolTip

from app.ui.hardware.display import Display


class NamesOnly(QObject):
    """Cuts a board's tooltips down to the name of the thing: not what it means, nor how it is worked."""

    def __init__(self, board: Display[Any]) -> None:
        super().__init__(board)
        self._board = board
        board.viewport().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip):
            return False
        name = "".join(f"<nobr>{escape(each)}</nobr>" for each in self._board.explanation(event.pos())[:1])
        QToolTip.showText(event.globalPos(), name, self._board)
        return True
