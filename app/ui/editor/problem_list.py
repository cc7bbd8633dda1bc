"""The problems of the drawing, as a list that leads to each."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from app.base.text import tr
from app.layout.checks.findings import Finding
from app.layout.drafting.problems import remedy_for
from app.ui.common import theme
from app.ui.editor.document import Document


class ProblemList(QListWidget):
    pointed_at = Signal(object)  # a place on the grid

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setWordWrap(True)
        self._document, self._findings = document, tuple[Finding, ...]()
        self.setAccessibleName(tr("Problems"))
        self.currentRowChanged.connect(self._go_to)
        document.reviewed.connect(self._refresh)

    def _refresh(self) -> None:
        self._findings = ()
        self.blockSignals(True)
        self.clear()
        self.blockSignals(False)
        self._findings = self._document.review.findings
        for each in self._findings:
            remedy = remedy_for(each)
            text = f"{each.text} — {remedy}" if remedy else str(each.text)
            QListWidgetItem(text[:1].upper() + text[1:], self).setForeground(QColor(theme.AMBER))
        if not self._findings:
            text = tr("The drawing has no problems. Choose Check to try its locking, or Rehearse to work it.")
            QListWidgetItem(text, self).setForeground(QColor(theme.GOOD))

    def _go_to(self, row: int) -> None:
        if not 0 <= row < len(self._findings):
            return
        key, place = self._findings[row].key, self._findings[row].place
        if key:
            item = str(key[0]), "" if key[0] in ("station", "settings") else str(key[min(1, len(key) - 1)])
            if self._document.drawing.has(item):
                self._document.select(item)
        if place:
            self.pointed_at.emit(place)
